#include "ui/cause_grid/scenario_actions.h"

#include "core/edits/record_edits.h"
#include "core/edits/removal.h"
#include "core/edits/scenario_edits.h"
#include "core/schema/names.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/cause_grid/cause_grid_entries.h"
#include "ui/grid/completion.h"

namespace lopa {

ScenarioActions::ScenarioActions(QWidget& owner, Context& context, std::function<CauseGridPage&()> activePage)
    : m_owner(owner), m_context(context), m_focus(context.focus), m_activePage(std::move(activePage))
{
    addStructureActions();
    addOrderActions();
    addDecisionActions();
    m_common = decisions + QList<QAction*>{nullptr} + m_common;
}

QAction* ScenarioActions::add(const Command& command, const std::function<bool()>& applies,
                              std::function<void()> work)
{
    QAction* action =
        makeAction(m_owner, m_context.document, command, [this, applies, work = std::move(work)] {
            // Nothing is changed out of sight: on another page, the first press only shows the scenario.
            const bool seen =
                std::ranges::any_of(m_owner.findChildren<GridView*>(), [](const GridView* view) {
                    return dynamic_cast<const CauseGridView*>(view) && view->isVisible() &&
                           view->focusPolicy() != Qt::NoFocus;
                });
            CauseGridView& view = m_activePage().causeGrid();
            // A filter's box would take the Ctrl+Z that is meant for this command.
            if (!qobject_cast<GridView*>(m_owner.window()->focusWidget())) {
                view.setFocus();
            }
            const bool inHand =
                view.currentRow() && view.currentRow()->address.top == m_focus.spot().scenario;
            if (!applies || (seen && inHand && applies())) {
                work();
            }
        });
    // Ctrl+Delete and Alt+Left mean something else to anyone who is typing text.
    if (const int key = command.shortcut.isEmpty() ? 0 : command.shortcut[0].key();
        key == Qt::Key_Delete || key == Qt::Key_Left || key == Qt::Key_Right) {
        action->setShortcutContext(Qt::WidgetShortcut);
    }
    // An open editor may be about to make the action apply, so `applies` is asked only on the press.
    enableWhileEditable(action, m_context, [this, needsScenario = static_cast<bool>(applies)] {
        return !needsScenario || m_focus.scenario();
    });
    return action;
}

void ScenarioActions::attachTo(CauseGridView& view) const
{
    view.setMenuActions(m_common);
    for (QAction* action : structure) {
        if (action && action->shortcutContext() == Qt::WidgetShortcut) {
            view.addAction(action);
        }
    }
}

Address ScenarioActions::row() const
{
    return scenarioAddress(m_focus.spot().scenario, m_focus.spot().cause);
}

void ScenarioActions::editAndFocus(const QString& name, const std::function<Address(Draft&)>& work)
{
    Address made;
    m_context.document.edit(name, [&](Draft& draft) { made = work(draft); });
    m_focus.moveTo(made);
}

void ScenarioActions::addStructureActions()
{
    const auto hasScenario = [this] { return m_focus.scenario() != nullptr; };
    const auto hasCause = [this] { return m_focus.cause() != nullptr; };
    newScenario = add({Tr::tr("New scenario"), Qt::CTRL | Qt::Key_N, "add", Tr::tr("Scenario")}, {}, [this] {
        editAndFocus(Tr::tr("New scenario"), [this](Draft& draft) { return addScenario(draft, row().top); });
        m_activePage().goToConsequence();
    });
    newCause =
        add({Tr::tr("New cause"), Qt::CTRL | Qt::Key_Return, "add", Tr::tr("Cause")}, hasScenario, [this] {
            editAndFocus(Tr::tr("New cause"),
                         [this](Draft& draft) { return addCause(draft, row().top, row().id); });
            m_activePage().causeGrid().goToPart(Part::Kind::Cause);
        });
    structure = {
        newScenario,
        newCause,
        add({Tr::tr("Start from a similar scenario…"), Qt::CTRL | Qt::SHIFT | Qt::Key_B}, hasScenario,
            [this] { askForSimilar(); }),
        add({Tr::tr("Duplicate scenario"), Qt::CTRL | Qt::SHIFT | Qt::Key_D}, hasScenario,
            [this] {
                editAndFocus(Tr::tr("Duplicate scenario"),
                             [this](Draft& draft) { return duplicateRecord(draft, scenario()); });
            }),
        add({Tr::tr("Duplicate cause"), Qt::CTRL | Qt::SHIFT | Qt::Key_Return}, hasCause,
            [this] {
                editAndFocus(Tr::tr("Duplicate cause"),
                             [this](Draft& draft) { return duplicateRecord(draft, row()); });
            }),
        add({Tr::tr("Delete scenario"), Qt::CTRL | Qt::SHIFT | Qt::Key_Delete}, hasScenario,
            [this] { removeSelected(true); }),
        add({Tr::tr("Delete cause"), Qt::CTRL | Qt::Key_Delete}, hasCause, [this] { removeSelected(false); }),
        nullptr};
    m_common = structure;
}

void ScenarioActions::addOrderActions()
{
    const auto hasScenario = [this] { return m_focus.scenario() != nullptr; };
    const auto hasCause = [this] { return m_focus.cause() != nullptr; };
    const auto shifter = [this](const QString& name, QKeyCombination keys,
                                const std::function<Address()>& what, int steps) {
        return add(
            {name, keys},
            [this, what] { return static_cast<bool>(locate(m_context.document.study(), what())); },
            [this, name, what, steps] {
                m_context.document.edit(name, [&](Draft& draft) { shiftRecord(draft, what(), steps); });
            });
    };
    const auto whole = [this] { return scenario(); };
    const auto cause = [this] { return row().child(m_focus.spot().cause); };
    const auto item = [this] { return row().child(m_focus.spot().item); };
    structure += {shifter(Tr::tr("Move scenario up"), Qt::ALT | Qt::SHIFT | Qt::Key_Up, whole, -1),
                  shifter(Tr::tr("Move scenario down"), Qt::ALT | Qt::SHIFT | Qt::Key_Down, whole, 1),
                  shifter(Tr::tr("Move cause up"), Qt::ALT | Qt::Key_Up, cause, -1),
                  shifter(Tr::tr("Move cause down"), Qt::ALT | Qt::Key_Down, cause, 1),
                  shifter(Tr::tr("Move layer earlier"), Qt::ALT | Qt::Key_Left, item, -1),
                  shifter(Tr::tr("Move layer later"), Qt::ALT | Qt::Key_Right, item, 1),
                  add({Tr::tr("Move cause to another scenario"), Qt::CTRL | Qt::Key_M}, hasCause,
                      [this] { askWhereToMoveCause(); }),
                  add({Tr::tr("Renumber scenarios")}, hasScenario,
                      [this] { m_context.document.edit(Tr::tr("Renumber scenarios"), renumberScenarios); })};
}

void ScenarioActions::removeSelected(bool wholeScenarios)
{
    QList<Address> addresses;
    for (const GridRow& selected : m_activePage().causeGrid().selectedRows()) {
        const Address address =
            wholeScenarios ? selected.address.child(selected.address.top) : selected.address;
        if ((wholeScenarios || address.id != address.top) &&
            (addresses.isEmpty() || addresses.back() != address)) {
            addresses << address;
        }
    }
    if (addresses.isEmpty()) {
        return;
    }
    QStringList numbers;
    for (const Address& address : std::as_const(addresses)) {
        numbers << m_context.document.study().get<Scenario>(address.top).number;
    }
    numbers.removeDuplicates();
    const QString name =
        wholeScenarios
            ? counted(addresses.size(), Tr::tr("Delete %1 scenario"), Tr::tr("Delete %1 scenarios"))
            : counted(addresses.size(), Tr::tr("Delete %1 cause"), Tr::tr("Delete %1 causes"));
    m_context.document.edit(name, [&](Draft& draft) {
        removeRecords(draft, addresses);
        draft.note((wholeScenarios ? Tr::tr("Deleted %1. Ctrl+Z undoes it.")
                                   : Tr::tr("Deleted from %1. Ctrl+Z undoes it."))
                       .arg(firstFew(numbers)));
    });
}

void ScenarioActions::askWhereToMoveCause()
{
    const Study& study = m_context.document.study();
    const auto moved = std::make_shared<Address>(row());
    m_activePage().causeGrid().ask(
        {.name = Tr::tr("Move cause"),
         .hint = Tr::tr("To which scenario?"),
         .listsAll = true,
         .stays = true,
         .suggest =
             [&study](const QString& typed) { return recordSuggestions(study, Table::Scenarios, typed); },
         .enter =
             [cause = row(), moved](Draft& draft, const QString& number) {
                 const auto* target = findByName<Scenario>(draft.study(), number);
                 if (!target) {
                     throw unknownName(schemaOf<Scenario>(), number);
                 }
                 moved->top = target->id;
                 moveCause(draft, cause, moved->top);
             },
         .then = [this, moved] { m_focus.moveTo(*moved); }});
}

void ScenarioActions::askForSimilar()
{
    const auto made = std::make_shared<Address>();
    m_activePage().causeGrid().ask(
        {.name = Tr::tr("Start from a similar scenario"),
         .hint = Tr::tr(
             "Which one? Its causes and safeguards are copied, but not its severity or its confirmations."),
         .listsAll = true,
         .stays = true,
         .suggest = [&study = m_context.document.study()](
                        const QString& typed) { return recordSuggestions(study, Table::Scenarios, typed); },
         .enter =
             [near = row().top, made](Draft& draft, const QString& number) {
                 const auto* model = findByName<Scenario>(draft.study(), number);
                 if (!model) {
                     throw unknownName(schemaOf<Scenario>(), number);
                 }
                 *made = startFromSimilar(draft, model->id, near);
             },
         .then =
             [this, made] {
                 m_focus.moveTo(*made);
                 QMetaObject::invokeMethod(
                     &m_owner, [this] { m_activePage().goToConsequence(); }, Qt::QueuedConnection);
             }});
}

} // namespace lopa
