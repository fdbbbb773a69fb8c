#include "ui/pages/review/plan_panel.h"

#include "core/decisions/plan_trial.h"
#include "core/text/tr.h"
#include "ui/document/follow.h"
#include "ui/looks/decision_looks.h"
#include "ui/style/widgets.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QToolBar>

namespace lopa {

PlanPanel::PlanPanel(Context& context)
    : m_context(context), m_job(new JobBar), m_summary(plainLabel({}, "heading")), m_caveats(noteLabel({})),
      m_list(new ListView(context.document, nullptr, Tr::tr("Plan"), [this] { return choices(); }))
{
    m_summary->setWordWrap(true);
    m_list->setEmptyText(Tr::tr("No recommendation is open or accepted."));
    const auto forcing = [&](const QString& text, const QString& shortText, const char* icon,
                             std::optional<bool> inPlan) {
        QAction* action = makeAction(*this, context.document, {text, {}, icon, shortText},
                                     [this, inPlan] { force(inPlan); });
        enableWhileEditable(action, context);
        return action;
    };
    m_try = makeAction(*this, context.document,
                       {Tr::tr("Try the plan as a what-if"), {}, "arrow", Tr::tr("Try it as a what-if")},
                       [this] { tryIt(); });
    QVBoxLayout* layout = column(this, 6);
    layout->addWidget(m_summary);
    layout->addWidget(m_caveats);
    layout->addWidget(m_job);
    layout->addWidget(rowOf(
        {{toolBar(Tr::tr("Plan commands"),
                  {m_try, nullptr,
                   forcing(Tr::tr("Force it into the plan"), Tr::tr("Force in"), "credit", true),
                   forcing(Tr::tr("Force it out of the plan"), Tr::tr("Force out"), "exclude", false),
                   forcing(Tr::tr("Leave it to the search"), Tr::tr("Leave free"), "undo", std::nullopt)}),
          1},
         {m_list->exportButton(context.dialogs), 0}}));
    layout->addWidget(m_list, 1);
    setFocusProxy(m_list);
    connect(m_job, &JobBar::failed, m_summary, &QLabel::setText);
    connect(m_job, &JobBar::cancelled, this, [this] {
        m_summary->setText(Tr::tr("The search was stopped. It starts again with the next edit."));
    });
    // Even while it is hidden, a plan must not outlive the study that it was made for.
    connect(&context.document, &Document::changed, this, [this] {
        m_job->stop();
        m_plan.reset();
    });
    follow(*this, context.document, nullptr, [this] { seek(); });
}

void PlanPanel::seek()
{
    const Document& document = m_context.document;
    const auto found = std::make_shared<Plan>();
    m_plan.reset();
    m_job->start(
        Tr::tr("Searching"),
        [found, study = document.study(), results = document.results()](Progress& progress) {
            *found = cheapestPlan(study, results, progress);
        },
        [this, found] {
            m_plan = *found;
            present();
        });
    present();
}

void PlanPanel::present()
{
    const Situation situation = m_context.document.situation();
    m_summary->setText(m_plan ? planSummary(situation.study, *m_plan)
                              : Tr::tr("Looking for the cheapest set…"));
    if (m_plan) {
        m_caveats->setText(planCaveats(situation, *m_plan).join(u' '));
    }
    m_caveats->setEnabled(m_plan.has_value());
    m_caveats->setVisible(!m_caveats->text().isEmpty());
    m_try->setEnabled(m_plan && !m_plan->recommendations.isEmpty());
    m_list->grid().refresh();
}

/// In the study's order, so that a row stays under the cursor when it is forced.
Listing PlanPanel::choices() const
{
    const Study& study = m_context.document.study();
    Listing list = listingOf(TableColumns{{Tr::tr("Plan"), 8}} + planColumns());
    for (const Recommendation& each : study.all<Recommendation>()) {
        if (each.stillToCome()) {
            list.addRow(Address::of(each));
        }
    }
    list.look = cellsByRow([this, &study](const GridRow& row) {
        const auto& each = study.get<Recommendation>(row.address.id);
        CellLook part{.text = each.inPlan == false ? Tr::tr("Forced out") : Tr::tr("Not in it"),
                      .tone = Tone::Muted};
        if (!m_plan) {
            part.text = "…";
        } else if (m_plan->recommendations.contains(each.id)) {
            part = CellLook{.text = Tr::tr("Do it"), .bold = true}.with({Mark::TickedBox, Tone::Accent});
        } else if (m_plan->partial.contains(each.id)) {
            part = CellLook{Tr::tr("Not enough")}.with(markOf(Standing::Doubtful));
        }
        return QList{part} + planCells(study, m_plan.value_or(Plan()), each);
    });
    return list;
}

void PlanPanel::force(std::optional<bool> inPlan)
{
    if (!m_list->currentRow()) {
        throw Error(Tr::tr("Select a recommendation in the plan's list."));
    }
    m_context.document.edit(Tr::tr("Change the plan"),
                            [id = m_list->currentRow()->address.id, inPlan](Draft& draft) {
                                draft.edit<Recommendation>(id).inPlan = inPlan;
                            });
}

void PlanPanel::tryIt()
{
    if (!m_plan) {
        return;
    }
    m_context.document.suppose(
        Tr::tr("Try the plan"),
        Tr::tr("A plan gives no credit until it is carried out, so this what-if cannot be kept. Complete "
               "each recommendation when it is done."),
        [chosen = m_plan->recommendations](Draft& draft) { supposeDone(draft, chosen); });
}

} // namespace lopa
