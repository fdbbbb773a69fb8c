#include "ui/cause_grid/scenario_actions.h"

#include "core/edits/decisions.h"
#include "core/edits/enabler_edits.h"
#include "core/edits/layer_edits.h"
#include "core/edits/record_edits.h"
#include "core/edits/removal.h"
#include "core/edits/scenario_edits.h"
#include "core/schema/names.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/cause_grid/cause_grid_entries.h"
#include "ui/grid/completion.h"
#include "ui/grid/field_cells.h"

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

void ScenarioActions::addDecisionActions()
{
    const auto needs = [this](const std::function<bool()>& holds, const QString& otherwise) {
        return [this, holds, otherwise] {
            if (!holds()) {
                m_context.document.tell(otherwise, true);
            }
            return holds();
        };
    };
    const auto onSafeguard = needs([this] { return m_focus.spot().safeguard != Id::None; },
                                   Tr::tr("Put the cursor on a safeguard first."));
    const auto onEnabler = needs([this] { return m_focus.enabler() && m_focus.cause(); },
                                 Tr::tr("Put the cursor on an enabler first."));
    const auto onItem = needs([this] { return m_focus.spot().item != Id::None; },
                              Tr::tr("Put the cursor on a safeguard or an enabler first."));
    library = add(
        {Tr::tr("Pick from the library"), Qt::CTRL | Qt::Key_L, "library", Tr::tr("Library")},
        [] { return true; },
        [this] {
            CauseGridView& view = m_activePage().causeGrid();
            const Part::Kind kind = view.causes().part(std::max(0, view.currentIndex().column())).kind;
            if (m_focus.spot().safeguard != Id::None) {
                const Id id = m_focus.spot().safeguard;
                view.ask(*fieldEntry(m_context.document, m_context.document.study(),
                                     {Table::Safeguards, id, id},
                                     schemaOf<Safeguard>().field(&Safeguard::library)));
                return;
            }
            if (kind != Part::Kind::Enabler && kind != Part::Kind::Layer && kind != Part::Kind::NewLayer) {
                view.goToPart(Part::Kind::Frequency);
            }
            view.startEditing(CellEditor::Start::Browse);
        });
    credit = add({Tr::tr("Credit"), Qt::Key_F7, "credit"}, onSafeguard, [this] { creditSafeguard(); });
    exclude = add({Tr::tr("Exclude"), Qt::Key_F8, "exclude"}, onSafeguard, [this] {
        m_activePage().causeGrid().ask(
            exclusionQuestion(m_context.document, row(), m_focus.spot().safeguard));
    });
    decisionKeys = {
        {Qt::Key_C, credit},
        {Qt::Key_X, exclude},
        {Qt::Key_U, add({Tr::tr("Leave undecided"), Qt::SHIFT | Qt::Key_F8}, onSafeguard,
                        [this] {
                            editLayer(Tr::tr("Leave undecided"),
                                      [](Layer& layer) { setStatus(layer, LayerStatus::Undecided); });
                        })},
        {Qt::Key_Y, add({Tr::tr("Confirm independent, effective and auditable"), Qt::SHIFT | Qt::Key_F7},
                        onSafeguard, [this] { editLayer(Tr::tr("Confirm layer"), confirmLayer); })},
    };
    QAction* limit =
        add({Tr::tr("Limit to receptors"), Qt::CTRL | Qt::Key_R}, onItem, [this] { askForReceptors(); });
    QAction* share = add(
        {Tr::tr("Enabler on all causes, or on one"), Qt::CTRL | Qt::SHIFT | Qt::Key_A}, onEnabler, [this] {
            const bool all = !findById(m_focus.scenario()->enablers, m_focus.spot().item);
            m_context.document.edit(
                all ? Tr::tr("Put enabler on all causes") : Tr::tr("Put enabler on one cause"),
                [&](Draft& draft) { setOnAllCauses(draft, row(), m_focus.spot().item, all); });
        });
    decisions = {credit, decisionKeys[Qt::Key_Y], exclude, decisionKeys[Qt::Key_U], limit, share, library};
}

void ScenarioActions::editLayer(const QString& name, const std::function<void(Layer&)>& work)
{
    m_context.document.edit(name, [&](Draft& draft) {
        work(draft.editNested<Layer>(layerFor(draft, row(), m_focus.spot().safeguard)));
    });
}

void ScenarioActions::creditSafeguard()
{
    const Study& study = m_context.document.study();
    const Id id = m_focus.spot().safeguard;
    m_context.document.edit(Tr::tr("Credit %1").arg(study.get<Safeguard>(id).tag),
                            [&](Draft& draft) { creditLayer(draft, row(), id); });
    if (creditedPfd(study.get<Safeguard>(id), m_focus.layer()).value) {
        return;
    }
    CellEntry question = decisionEntry(study, row(), id);
    question.text.clear();
    question.stays = true;
    question.hint =
        Tr::tr("%1 has no PFD yet, so it counts as 1. What is its PFD?").arg(study.get<Safeguard>(id).tag);
    m_activePage().causeGrid().ask(question);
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

void ScenarioActions::askForReceptors()
{
    const Field& field = m_focus.layer() ? fieldOf<&Layer::receptors>() : fieldOf<&Enabler::receptors>();
    CellEntry question =
        *fieldEntry(m_context.document, m_context.document.study(), row().child(m_focus.spot().item), field);
    question.stays = true;
    m_activePage().causeGrid().ask(question);
}

} // namespace lopa
