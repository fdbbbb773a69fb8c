#include "ui/pages/safeguards/records_tab.h"

#include "core/edits/record_edits.h"
#include "core/edits/reliability_edits.h"
#include "core/reliability/most.h"
#include "core/risk/requirement.h"
#include "core/text/dates.h"
#include "core/text/error.h"
#include "core/text/number_format.h"
#include "core/text/number_parser.h"
#include "core/text/tr.h"
#include "db/formats/test_records/test_records.h"
#include "db/io/author.h"
#include "db/io/file_io.h"
#include "ui/charts/plot_chart.h"
#include "ui/grid/form_view.h"
#include "ui/page/record_table.h"
#include "ui/style/widgets.h"

namespace lopa {
namespace {

enum ModelChoice : std::uint8_t { Weibull, FromStart, WithTrend };

QString years(double value)
{
    return quantityText(value, Quantity::Years);
}

RecordModel* modelOf(Document& document, std::optional<RecordMember> children, const QList<double>& widths)
{
    auto* model = new RecordModel(document, Table::Populations, children);
    for (qsizetype i = 0; i < widths.size(); ++i) {
        model->addField(
            model->schema().fields.at(i).member, widths[i],
            !children || i > 0 ? RecordModel::Decorate() : [](const Record& record, CellLook& look) {
                const auto& test = static_cast<const TestRecord&>(record);
                if (!test.ageYears) {
                    look = {.text = ageOf(test) ? years(*ageOf(test)) : Tr::tr("No age"),
                            .tone = ageOf(test) ? Tone::Muted : Tone::Warning,
                            .numeric = true};
                }
            });
    }
    return model;
}

/// Asks, unless the file says. Nothing if the user cancels.
std::optional<double> unitOf(const RecordsFile& file, Dialogs& dialogs)
{
    if (file.unitYears || std::ranges::none_of(file.records, [](const TestRecord& record) {
            return record.ageYears.has_value();
        })) {
        return file.unitYears.value_or(1);
    }
    const QString unit =
        dialogs.askText(Tr::tr("In what unit are the file's ages: years, months, days or hours?"), "years")
            .trimmed();
    if (!unit.isEmpty() && !unit.front().isLetter()) {
        throw Error(Tr::tr("“%1” is not a unit of time.").arg(unit));
    }
    return unit.isEmpty() ? std::nullopt : parseNumber("1 " + unit, Quantity::Years).value;
}

} // namespace

RecordsTab::RecordsTab(Context& context)
    : m_context(context),
      m_populations(new RecordTable(
          context, modelOf(context.document, {}, {9, 12, 10}), Tr::tr("Populations"),
          Tr::tr(
              "Add a population: one safeguard, or several alike, whose test records are fitted together."))),
      m_records(new RecordTable(context,
                                modelOf(context.document, &Population::records, {6.6, 5, 5, 6, 9, 7}),
                                Tr::tr("Test records"),
                                Tr::tr("Type, paste or import the population's records: counts by age, or a "
                                       "row per test with its dates."))),
      m_model(comboBox(Tr::tr("Model"), {Tr::tr("Weibull"), Tr::tr("Weibull, some failed from the start"),
                                         Tr::tr("Weibull, beside a polynomial trend")}))
{
    Document& document = context.document;
    m_populations->addCommand({Tr::tr("Import test records…"), {}, "import", Tr::tr("Import…")},
                              [this] { importRecords(); });
    QAction* adoption =
        makeAction(*this, document, {Tr::tr("Adopt the proposed MDT"), {}, "credit", Tr::tr("Adopt MDT")},
                   [this] { adopt(); });
    auto* form = new FormView(document, nullptr, Tr::tr("Fit"), [this, adoption](Properties& properties) {
        m_proposals = proposals();
        adoption->setEnabled(
            m_context.document.editable() &&
            std::ranges::any_of(m_proposals, [](const MdtProposal& each) { return each.limit.has_value(); }));
        describe(properties);
    });
    Chart* chart =
        hoverChart(context, Tr::tr("Fitted test records"), std::bind_front(&RecordsTab::draw, this));
    const auto refresh = [form, chart] {
        form->grid().refresh();
        chart->refresh();
    };
    // The proposals point into the study, and are made afresh before they are next shown.
    connect(&document, &Document::changed, this, [this] { m_proposals.clear(); });
    m_populations->whenCurrentChanges([this] { m_records->setOwner(m_populations->currentId()); });
    connect(&m_records->records(), &GridModel::refreshed, this, refresh);
    connect(m_model, &QComboBox::currentIndexChanged, this, refresh);

    QWidget* fit = stackOf(rowOf({{m_model, 0},
                                  {nullptr, 1},
                                  {toolBar(Tr::tr("Fit commands"), {adoption, chart->exportAction()}), 0}}),
                           splitter(Qt::Vertical, {{chart, 1}, {form, 1}}));
    column(this)->addWidget(splitter(
        Qt::Horizontal, {{splitter(Qt::Vertical, {{m_populations, 1}, {m_records, 2}}), 1}, {fit, 1}}));
    setFocusProxy(m_populations);
}

void RecordsTab::reveal(const Address& address)
{
    m_populations->reveal(address.child(address.top));
    m_records->reveal(address);
}

const Population* RecordsTab::population() const
{
    return m_context.document.study().find<Population>(m_populations->currentId());
}

std::shared_ptr<const Fitted> RecordsTab::fitted() const
{
    return fittedOf(population() ? *population() : Population(), m_model->currentIndex() == FromStart
                                                                     ? WeibullFit::Model::FailedFromStart
                                                                     : WeibullFit::Model::Plain);
}

QList<MdtProposal> RecordsTab::proposals() const
{
    const Document& document = m_context.document;
    const auto curve = fitted();
    QList<MdtProposal> all;
    for (const Id id : curve->fit ? population()->safeguards : IdList()) {
        all << proposeMdt(document.study(), document.results(), document.study().get<Safeguard>(id),
                          *curve->fit);
    }
    return all;
}

void RecordsTab::describe(Properties& properties) const
{
    const auto curve = fitted();
    if (!curve->fit) {
        return;
    }
    for (const MdtProposal& each : m_proposals) {
        properties.heading(each.safeguard->tag);
        properties.fact(Tr::tr("No proposal"), {each.refusal});
        if (!each.limit) {
            continue;
        }
        properties.fact(
            Tr::tr("Proposed MDT"),
            {.text = daysText(wholeDays(each.limit->proposedMdt)),
             .detail =
                 Tr::tr("By the best estimate it would be %1").arg(daysText(wholeDays(each.limit->bestMdt))),
             .bold = true});
        properties.fact(Tr::tr("Age at the limit"),
                        {years(each.limit->limitAge),
                         Tr::tr("At 3.2 × %1. Its 95 % lower bound is %2")
                             .arg(statedScientific(each.pfd), years(each.limit->limitAgeLower))});
        if (each.limit->limitAgeLower > curve->oldest()) {
            properties.fact(
                Tr::tr("Caution"),
                {.text = Tr::tr("That is older than anything tested, %1.").arg(years(curve->oldest())),
                 .fill = Tone::Warning});
        }
        properties.fields(Address::of(*each.safeguard), {&Safeguard::mdtDays, &Safeguard::mdtBasis});
    }
    properties.heading(Tr::tr("The curve"));
    properties.fact(Tr::tr("Shape β"), {plainText(curve->fit->shape(), 3)});
    properties.fact(Tr::tr("Scale η"), {years(curve->fit->scale())});
    if (curve->model == WeibullFit::Model::FailedFromStart) {
        properties.fact(Tr::tr("Failed from the start"), {plainText(curve->fit->failedFromStart(), 2)});
    }
    properties.fact(Tr::tr("Log-likelihood"), {plainText(curve->fit->logLikelihood(), 5)});
    if (m_proposals.isEmpty()) {
        properties.fact(Tr::tr("MDT"), {Tr::tr("Name the population's safeguards to have one proposed.")});
    }
}

QString RecordsTab::draw(const LogPlotter& plotter, std::optional<double> hovered) const
{
    const auto curve = fitted();
    if (!curve->fit) {
        return curve->refusal;
    }
    const Colors& colors = plotter.colors();
    const auto shareAt = [&curve](double age) { return curve->fit->at(age); };
    const auto first =
        std::ranges::find_if(m_proposals, [](const MdtProposal& each) { return each.limit.has_value(); });
    const bool proposed = first != m_proposals.end();
    const double longest = 1.5 * curve->oldest();
    plotter.axes(Tr::tr("Age at test, years"), longest,
                 std::min(shareAt(curve->oldest() / 3), proposed ? first->pfd : 1) / 10,
                 4 * std::max(shareAt(longest), proposed ? first->pfd : 0));
    drawEvidence(plotter, *curve);
    plotter.curve(shareAt, longest / 200, curve->oldest(), colors.accent, 2.2);
    plotter.curve(shareAt, curve->oldest(), longest, colors.accent, 2.2, Qt::DashLine);
    if (m_model->currentIndex() == WithTrend && curve->observations.size() >= 3) {
        plotter.curve([&curve](double age) { return *polynomialTrend(curve->observations, age); },
                      curve->observations.front().age, curve->oldest(), colors.text, 1.2, Qt::DotLine,
                      Tr::tr("Trend, to compare only"));
    }
    if (proposed) {
        plotter.level(upperLimitFactor * first->pfd, Tr::tr("Limit of %1,").arg(first->safeguard->tag),
                      colors.warning, Qt::DotLine, 0, Qt::AlignLeft | Qt::AlignBottom);
        plotter.upright(*first->safeguard->testIntervalYears, Tr::tr("Interval"), Qt::SolidLine,
                        Qt::AlignRight);
        plotter.upright(first->limit->limitAgeLower, Tr::tr("Bound"), Qt::DashLine, Qt::AlignRight);
        plotter.upright(first->limit->limitAge, Tr::tr("Best estimate"), Qt::DotLine, Qt::AlignLeft);
    }
    if (hovered) {
        plotter.readout(Tr::tr("At %1: %2").arg(years(*hovered), scientific(shareAt(*hovered))));
    }
    return {};
}

void RecordsTab::importRecords()
{
    const QString path = m_context.dialogs.chooseExisting(Tr::tr("Import test records"),
                                                          Tr::tr("Records (*.csv *.tsv *.txt *.xlsx)"));
    if (path.isEmpty()) {
        return;
    }
    RecordsFile file;
    aboutFile(path, [&] { file = readTestRecords(readBytes(path)); });
    const auto unit = unitOf(file, m_context.dialogs);
    if (!unit) {
        return;
    }
    m_context.document.edit(Tr::tr("Import test records"), [&](Draft& draft) {
        auto& into =
            draft.edit<Population>(population() ? population()->id : addRecord(draft, Table::Populations).id);
        for (TestRecord& record : file.records) {
            record.id = draft.newId();
            record.ageYears = record.ageYears ? std::optional(*record.ageYears * *unit) : std::nullopt;
            into.records.push_back(record);
        }
        draft.note(Tr::tr("Records added to %1: %2. %3")
                       .arg(into.name, QString::number(file.records.size()), file.warnings.join(u' ')));
    });
}

void RecordsTab::adopt()
{
    const QString signature = authorName() + ", " + siteNow().date().toString(Qt::ISODate);
    m_context.document.edit(Tr::tr("Adopt MDT"), [&](Draft& draft) {
        for (const MdtProposal& each : proposals()) {
            adoptMdt(draft, each, *population(), *fitted()->fit, signature);
        }
    });
}

} // namespace lopa
