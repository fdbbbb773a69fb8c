#include "ui/pages/safeguards/design_tab.h"

#include "core/sif/sif_design.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/charts/block_diagram.h"
#include "ui/charts/pfd_chart.h"
#include "ui/document/follow.h"
#include "ui/forms/design_forms.h"
#include "ui/pages/safeguards/equipment_register.h"
#include "ui/style/widgets.h"

#include <QTabWidget>

namespace lopa {
namespace {

RecordModel* subsystemModel(Document& document, const std::function<const Safeguard*()>& sif)
{
    auto* model = new RecordModel(document, Table::Safeguards, &Safeguard::design);
    const std::initializer_list<std::pair<RecordMember, double>> columns{
        {&Subsystem::name, 12},      {&Subsystem::role, 7.6},
        {&Subsystem::vote, 4.4},     {&Subsystem::lambdaDu, 6},
        {&Subsystem::lambdaDd, 6},   {&Subsystem::beta, 4.4},
        {&Subsystem::mttrHours, 6},  {&Subsystem::testIntervalYears, 7.8},
        {&Subsystem::coverage, 8.4}, {&Subsystem::lifetimeYears, 6}};
    for (const auto& [member, width] : columns) {
        model->addField(member, width).stretch = member == columns.begin()->first;
    }
    const auto addResult = [&](const QString& title, double width,
                               QString (*text)(const Safeguard&, const Subsystem&)) {
        model
            ->addDerived(title, width,
                         [sif, text](const Record& record) {
                             const auto& subsystem = static_cast<const Subsystem&>(record);
                             const QString why =
                                 sif() ? whyUnfinished(subsystem, sif()->testIntervalYears) : QString();
                             return CellLook{.text = sif() && why.isEmpty() ? text(*sif(), subsystem)
                                                                            : orDash({}),
                                             .numeric = true,
                                             .tip = why};
                         })
            .title.numeric = true;
    };
    addResult(Tr::tr("PFD"), 5.6, [](const Safeguard& whole, const Subsystem& part) {
        return statedScientific(evaluate(part, whole.testIntervalYears)->pfd);
    });
    addResult(Tr::tr("Share"), 4.8, [](const Safeguard& whole, const Subsystem& part) {
        return orDash(shareOf(whole, part),
                      [](double share) { return QString(plainText(100 * share, 2) + " %"); });
    });
    addResult(Tr::tr("Fault tolerance"), 8.8, [](const Safeguard& /*whole*/, const Subsystem& part) {
        return QString::number(part.vote.faultTolerance());
    });
    return model;
}

QTabWidget* tabsOf(const QString& name, const QList<std::pair<QWidget*, QString>>& tabs)
{
    auto* widget = new QTabWidget;
    widget->setAccessibleName(name);
    for (const auto& [tab, title] : tabs) {
        widget->addTab(tab, title);
    }
    return widget;
}

} // namespace

DesignTab::DesignTab(Context& context)
    : m_document(context.document), m_sifs(comboBox(Tr::tr("SIF"))),
      m_subsystems(new RecordTable(context, subsystemModel(m_document, [this] { return sif(); }),
                                   Tr::tr("Subsystems"), {}))
{
    const auto sifId = [this] { return sif() ? sif()->id : Id::None; };
    m_sifs->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_sifs->setMinimumContentsLength(34);
    m_subsystems->tools().insertWidget(m_subsystems->tools().actions().front(), m_sifs);

    auto* verification =
        new FormView(m_document, nullptr, Tr::tr("Required and achieved"), [this](Properties& properties) {
            if (sif()) {
                describeVerification(properties, m_document, *sif());
            }
        });
    auto* subsystem = new FormView(m_document, nullptr, Tr::tr("Subsystem"), [this](Properties& properties) {
        if (const Subsystem* chosen = sif() ? findById(sif()->design, m_subsystems->currentId()) : nullptr) {
            describeSubsystem(properties, *sif(), *chosen);
        }
    });
    verification->setRowTitleWidth(10);
    subsystem->setRowTitleWidth(11);
    ListView* scenarios = linkedList(context, Tr::tr("Scenarios protected"), Tr::tr("No scenario uses it."),
                                     [this, sifId] { return usesOf(m_document, sifId()); });
    auto* diagram =
        new PaintedChart(context, Tr::tr("Block diagram"),
                         [this](QPainter& painter, const QRectF& room, const Colors& colors) {
                             if (!sif() || sif()->design.empty()) {
                                 return Tr::tr("The block diagram shows here.");
                             }
                             paintBlockDiagram(painter, room, *sif(), m_subsystems->currentId(), colors);
                             return QString();
                         });
    diagram->clicked = [this](QPointF at, const QRectF& room) {
        m_subsystems->view().goTo(
            static_cast<int>((at.x() - room.left()) / room.width() * m_subsystems->records().rowCount()));
    };
    Chart* interval = pfdChart(context, sifId);
    Chart* life = sawToothChart(context, sifId);
    m_subsystems->whenCurrentChanges([=] {
        for (GridView* view : std::initializer_list<GridView*>{verification, subsystem, scenarios}) {
            view->grid().refresh();
        }
        for (Chart* chart : std::initializer_list<Chart*>{diagram, interval, life}) {
            chart->refresh();
        }
    });
    connect(m_sifs, &QComboBox::currentIndexChanged, this,
            [this] { choose(Id{m_sifs->currentData().toLongLong()}); });
    follow(*this, m_document, nullptr, [this] { listSifs(); });

    QWidget* charts =
        splitter(Qt::Vertical, {{diagram, 2},
                                {tabsOf(Tr::tr("Charts"), {{interval, Tr::tr("Against the interval")},
                                                           {life, Tr::tr("Over its life")}}),
                                 5}});
    QWidget* lower = splitter(
        Qt::Horizontal,
        {{verification, 6},
         {tabsOf(Tr::tr("Details"), {{subsystem, Tr::tr("Subsystem")}, {scenarios, Tr::tr("Scenarios")}}), 6},
         {charts, 8}});
    column(this)->addWidget(splitter(Qt::Vertical, {{m_subsystems, 3}, {lower, 7}}));
    setFocusProxy(m_subsystems);
}

const Safeguard* DesignTab::sif() const
{
    return m_document.study().find<Safeguard>(Id{m_sifs->currentData().toLongLong()});
}

void DesignTab::listSifs()
{
    const QSignalBlocker blocker(m_sifs);
    m_sifs->clear();
    for (const Safeguard& safeguard : m_document.study().all<Safeguard>()) {
        if (safeguard.isSif()) {
            m_sifs->addItem(shortened(joinFilled({safeguard.tag, safeguard.description}, ": ")),
                            static_cast<qint64>(safeguard.id));
        }
    }
    showChosen();
}

void DesignTab::choose(Id safeguard)
{
    if (const auto* wanted = m_document.study().find<Safeguard>(safeguard); wanted && wanted->isSif()) {
        m_chosen = safeguard;
    }
    if (isVisible()) {
        showChosen();
    }
}

void DesignTab::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    showChosen();
}

void DesignTab::showChosen()
{
    if (const int index = m_sifs->findData(static_cast<qint64>(m_chosen)); index >= 0) {
        const QSignalBlocker blocker(m_sifs);
        m_sifs->setCurrentIndex(index);
    }
    m_subsystems->view().setEmptyText(
        sif() ? Tr::tr("Add its subsystems: the sensors, the logic solver and the final elements.")
              : Tr::tr("The study has no SIF. Set a safeguard's type to SIF first."));
    m_subsystems->setOwner(sif() ? sif()->id : Id::None);
}

} // namespace lopa
