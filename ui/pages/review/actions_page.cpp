#include "ui/pages/review/actions_page.h"

#include "core/analysis/importance.h"
#include "core/edits/recommendation_edits.h"
#include "core/schema/choices.h"
#include "core/schema/names.h"
#include "core/schema/value_text.h"
#include "core/text/dates.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/looks/decision_looks.h"
#include "ui/looks/risk_lists.h"
#include "ui/page/questions.h"
#include "ui/page/record_table.h"
#include "ui/pages/review/owner_sheets.h"
#include "ui/pages/review/plan_panel.h"
#include "ui/pages/review/worth_panel.h"
#include "ui/style/widgets.h"
#include <QTabWidget>

namespace lopa {
namespace {

Benefit benefitOf(const Document& document, const Record& record)
{
    return benefitOf(document.study(), document.results(), static_cast<const Recommendation&>(record));
}

QString perCostText(double value)
{
    return std::isfinite(value) ? plainText(value * 1000, 2) : Tr::tr("Free");
}

/// The columns that it is ranked by show only then.
RecordModel* recommendationModel(Document& document, QStringList& rankingKeys)
{
    auto* model = new RecordModel(document, Table::Recommendations);
    const auto addFigure = [&](const QString& title, std::optional<double> Benefit::* figure,
                               QString (*format)(double), const QString& tip) {
        GridColumn& column = model->addDerived(
            title, figure == &Benefit::gapBefore || figure == &Benefit::gapAfter ? 4.8 : 6,
            [&document, figure, format](const Record& record) {
                return CellLook{.text = orDash(benefitOf(document, record).*figure, format), .numeric = true};
            });
        column.title = {.text = title, .numeric = true, .tip = tip};
        column.hidden = figure == &Benefit::riskRemoved || figure == &Benefit::perCost;
        if (column.hidden) {
            rankingKeys << column.key;
        }
    };
    model->addField(&Recommendation::number, 5.6);
    model->addField(&Recommendation::text, 18);
    model->addField(&Recommendation::scenarios, 6.6);
    model->addField(&Recommendation::improves, 6.6);
    model->addField(&Recommendation::pfd, 4.8);
    addFigure(Tr::tr("Gap before"), &Benefit::gapBefore, ratioText, Tr::tr("The largest over its scenarios"));
    addFigure(Tr::tr("Gap after"), &Benefit::gapAfter, ratioText, Tr::tr("With this recommendation alone"));
    addFigure(Tr::tr("Risk removed"), &Benefit::riskRemoved, ratioText,
              Tr::tr("The fall in gap, summed over its scenarios"));
    model->addField(&Recommendation::cost, 5);
    addFigure(Tr::tr("Per 1000 of cost"), &Benefit::perCost, perCostText,
              Tr::tr("Risk removed for each 1000 spent"));
    model->addDerived(Tr::tr("Worth doing?"), 12.5, [&document](const Record& record) {
        const auto& each = static_cast<const Recommendation&>(record);
        return worthLook(each, worthOf(document.situation(), each));
    });
    model->addField(&Recommendation::owner, 8);
    model->addField(&Recommendation::due, 8.4, [](const Record& record, CellLook& look) {
        if (static_cast<const Recommendation&>(record).overdue(siteNow().date())) {
            look.with({Mark::Triangle, Tone::Bad}).detail = Tr::tr("Overdue");
        }
    });
    model->addField(&Recommendation::priority, 5.2);
    model->addField(&Recommendation::status, 6.6);
    model->addField(&Recommendation::resolution, 10);
    model->addOtherFields(true);
    return model;
}

} // namespace

ActionsPage::ActionsPage(Context& context)
    : Page(context),
      m_records(new RecordTable(
          context, recommendationModel(context.document, m_rankingKeys), Tr::tr("Recommendations"),
          Tr::tr("No recommendations here. Add one, or press Ctrl+Shift+E on a scenario."),
          "recommendations"))
{
    m_records->tools().addSeparator();
    m_records->addCommand({Tr::tr("Complete the recommendation…"), {}, "credit", Tr::tr("Complete…")},
                          [this] { askWhatItBecomes(); });
    m_records->addCommand({Tr::tr("Reject the recommendation…"), {}, "exclude", Tr::tr("Reject…")},
                          [this] { askWhyRejected(); });
    addOwnerSheetCommands(*m_records, context);
    QComboBox* rank = comboBox(Tr::tr("Ranking"), {Tr::tr("In the study's order"), Tr::tr("By risk removed"),
                                                   Tr::tr("By risk removed per cost")});
    m_records->tools().addWidget(rank);
    connect(rank, &QComboBox::currentIndexChanged, this, [this](int choice) {
        const auto figure = choice == 1 ? &Benefit::riskRemoved : &Benefit::perCost;
        for (const QString& key : std::as_const(m_rankingKeys)) {
            m_records->view().columnLayout().setHidden(key, choice == 0);
        }
        m_records->records().rankBy(choice == 0 ? RecordModel::Score()
                                                : [this, figure](const Record& record) {
                                                      return benefitOf(document(), record).*figure;
                                                  });
    });
    connect(&document(), &Document::changed, this, &ActionsPage::offerIfCompleted);

    ListView* scenarios = linkedList(context, Tr::tr("Its scenarios"),
                                     Tr::tr("The selected recommendation's scenarios show here."), [this] {
                                         const auto* chosen =
                                             study().find<Recommendation>(m_records->currentId());
                                         return gapList(document(), chosen ? chosen->scenarios : IdList());
                                     });
    m_records->whenCurrentChanges([scenarios] { scenarios->grid().refresh(); });
    QTabWidget* lower = tabsOf(Tr::tr("About the recommendations"),
                               {{scenarios, Tr::tr("Its scenarios")},
                                {worthPanel(context, *m_records), Tr::tr("Is it worth doing?")},
                                {new PlanPanel(context), Tr::tr("Cheapest plan")}});
    column(this, 10)->addWidget(splitter(Qt::Vertical, {{m_records, 1}, {lower, 1}}));
    setFocusProxy(m_records);
}

bool ActionsPage::reveal(const Address& address)
{
    return address.table == Table::Recommendations && m_records->reveal(address);
}

void ActionsPage::askWhyRejected()
{
    const auto* chosen = study().find<Recommendation>(m_records->currentId());
    if (!chosen) {
        return;
    }
    m_records->view().ask({.name = Tr::tr("Reject %1").arg(chosen->number),
                           .text = chosen->resolution,
                           .hint = Tr::tr("Why is %1 rejected?").arg(chosen->number),
                           .multiline = true,
                           .always = true,
                           .stays = true,
                           .enter = [id = chosen->id](Draft& draft, const QString& reason) {
                               rejectRecommendation(draft, id, reason);
                           }});
}

void ActionsPage::askWhatItBecomes()
{
    const auto* chosen = study().find<Recommendation>(m_records->currentId());
    if (!chosen) {
        return;
    }
    if (const auto* improved = study().find<Safeguard>(chosen->improves)) {
        askOne(
            m_records->view(), Tr::tr("Complete %1").arg(chosen->number),
            {.hint = Tr::tr("What was done to %1? It becomes the basis of its PFD.").arg(improved->tag)},
            [id = chosen->id](Draft& draft, const QString& basis) { completeImprovement(draft, id, basis); });
        return;
    }
    const auto tag = std::make_shared<QString>();
    m_records->view().ask(
        {.name = Tr::tr("Complete %1").arg(chosen->number),
         .hint = Tr::tr("The tag of the new safeguard, to list it in the scenarios of %1. Leave it blank "
                        "if there is none.")
                     .arg(chosen->number),
         .always = true,
         .stays = true,
         .enter =
             [id = chosen->id, tag](Draft& draft, const QString& text) {
                 *tag = text.simplified();
                 if (tag->isEmpty()) {
                     draft.edit<Recommendation>(id).status = RecommendationStatus::Completed;
                     return;
                 }
                 // Only tried, so that a tag which will not do is refused here and not a question later.
                 Draft scratch(draft.study());
                 completeAsSafeguard(scratch, id, {*tag});
             },
         .then =
             [this, id = chosen->id, tag] {
                 if (!tag->isEmpty()) {
                     QMetaObject::invokeMethod(
                         this, [this, id, tag] { askAboutSafeguard(id, *tag); }, Qt::QueuedConnection);
                 }
             }});
}

void ActionsPage::askAboutSafeguard(Id recommendation, const QString& tag)
{
    const auto made = std::make_shared<NewSafeguard>(NewSafeguard{tag});
    const auto about = [this, &tag](const QString& question, const Field& field,
                                    const std::function<void(const Value&)>& keep) {
        return Question{.hint = Tr::tr("%1 A blank leaves it undecided.").arg(question.arg(tag)),
                        .mayBeBlank = true,
                        .choices = field.choices ? labelsOf(*field.choices) : QStringList(),
                        .take = [this, &field, keep](const QString& answer) {
                            if (!answer.isEmpty()) {
                                keep(parseValue(study(), field, answer).value);
                            }
                        }};
    };
    QList<Question> questions{
        about(Tr::tr("What type is %1?"), fieldOf<&Safeguard::type>(),
              [made](const Value& type) {
                  made->type = static_cast<SafeguardType>(std::get<ChoiceIndex>(type).index);
              }),
        about(Tr::tr("How often is %1 tested? In years, or with a unit."),
              schemaOf<Safeguard>().field(&Safeguard::testIntervalYears), [made](const Value& years) {
                  made->intervalYears =
                      isBlank(years) ? std::nullopt : std::optional(std::get<double>(years));
              })};
    for (size_t i = 0; i < iplCriteria.size(); ++i) {
        const Field& field = schemaOf<Layer>().field(iplCriteria.at(i));
        questions << about(Tr::tr("Is %1 %2? Yes or no.").replace("%2", field.label.toLower()), field,
                           [made, i](const Value& answer) { made->criteria.at(i) = answer == Value(true); });
    }
    questions.append({.hint = Tr::tr("Does %1 bring a hazard of its own, such as a spurious trip? Describe "
                                     "the consequence, which becomes a scenario, or type “no”.")
                                  .arg(tag),
                      .take = [made](const QString& answer) {
                          const bool none = QStringList{Tr::tr("no"), Tr::tr("none")}.contains(
                              QString(answer).remove(u'.'), Qt::CaseInsensitive);
                          made->hazard = none ? QString() : answer;
                      }});
    askInTurn(m_records->view(), Tr::tr("Complete as %1").arg(tag), questions,
              [recommendation, made](Draft& draft) { completeAsSafeguard(draft, recommendation, *made); });
}

/// Setting the status by hand takes the proposed credit away, and puts none in its place.
void ActionsPage::offerIfCompleted(const Update& update)
{
    if (!update.change || update.touches(Table::Safeguards) || !m_records->view().editor() ||
        m_records->records().columnOf("status") != m_records->view().currentIndex().column()) {
        return;
    }
    for (const Edit& edit : update.change->edits) {
        const auto* before = edit.table == Table::Recommendations
                                 ? static_cast<const Recommendation*>(edit.before.get())
                                 : nullptr;
        const auto* after = study().find<Recommendation>(edit.id());
        if (before && after && before->pending() && after->status == RecommendationStatus::Completed &&
            after->pfd) {
            QMetaObject::invokeMethod(
                this,
                [this, number = after->number] {
                    document().tell(
                        Tr::tr("%1 gives no credit until it is a safeguard: “Complete…” makes it one.")
                            .arg(number));
                },
                Qt::QueuedConnection);
        }
    }
}

} // namespace lopa
