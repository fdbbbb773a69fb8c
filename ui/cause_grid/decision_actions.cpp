#include "ui/cause_grid/scenario_actions.h"

#include "core/edits/decisions.h"
#include "core/edits/determination_edits.h"
#include "core/edits/enabler_edits.h"
#include "core/edits/layer_edits.h"
#include "core/edits/scenario_edits.h"
#include "core/risk/exposure.h"
#include "core/risk/path.h"
#include "core/schema/ipl_criteria.h"
#include "core/text/tr.h"
#include "ui/grid/field_cells.h"

namespace lopa {
namespace {

/// The safeguard in focus if it is to be determined, else the scenario's first that is.
Id undeterminedIn(const Study& study, const Focus& focus)
{
    for (const Id id :
         IdList{focus.spot().safeguard} + (focus.scenario() ? equipmentOf(*focus.scenario()) : IdList())) {
        if (const auto* safeguard = study.find<Safeguard>(id); safeguard && safeguard->toBeDetermined) {
            return id;
        }
    }
    return Id::None;
}

} // namespace

// The commands on layers and enablers.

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
    const auto onSafeguards =
        needs([this] { return !selectedLayers().isEmpty(); }, Tr::tr("Put the cursor on a safeguard first."));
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
    credit = add({Tr::tr("Credit"), Qt::Key_F7, "credit"}, onSafeguards, [this] { creditLayers(); });
    exclude = add({Tr::tr("Exclude"), Qt::Key_F8, "exclude"}, onSafeguards, [this] {
        m_activePage().causeGrid().ask(exclusionQuestion(m_context.document, selectedLayers()));
    });
    const auto undetermined = [this] { return undeterminedIn(m_context.document.study(), m_focus); };
    adopt = add({Tr::tr("Adopt the required PFD"), Qt::CTRL | Qt::Key_F7, "safeguards", Tr::tr("Adopt SIL")},
                needs([undetermined] { return undetermined() != Id::None; },
                      Tr::tr("No SIF of this scenario is to be determined. Type ? for its PFD first.")),
                [this, undetermined] {
                    m_context.document.edit(Tr::tr("Adopt the required PFD"), [&](Draft& draft) {
                        adoptRequirement(draft, m_context.document.situation(), undetermined());
                    });
                });
    decisions = {
        credit,
        add({Tr::tr("Confirm independent, effective and auditable"), Qt::SHIFT | Qt::Key_F7}, onSafeguards,
            [this] { confirmLayers(); }),
        exclude,
        add({Tr::tr("Leave undecided"), Qt::SHIFT | Qt::Key_F8}, onSafeguards,
            [this] {
                editLayers(Tr::tr("Leave %1 undecided"), [](Draft& draft, const LayerPlace& place) {
                    setStatus(draft.editNested<Layer>(layerFor(draft, place.row, place.safeguard)),
                              LayerStatus::Undecided);
                });
            }),
        adopt,
        add({Tr::tr("Limit to receptors"), Qt::CTRL | Qt::Key_R}, onItem, [this] { askForReceptors(); }),
        add({Tr::tr("Put on all causes"), Qt::CTRL | Qt::SHIFT | Qt::Key_A}, onItem,
            [this] { toggleAllCauses(); }),
        library};
}

QList<LayerPlace> ScenarioActions::selectedLayers() const
{
    return m_activePage().causeGrid().selectedLayers();
}

void ScenarioActions::editLayers(const QString& verb,
                                 const std::function<void(Draft&, const LayerPlace&)>& work)
{
    const QList<LayerPlace> places = selectedLayers();
    m_context.document.edit(verb.arg(placesText(m_context.document.study(), places)), [&](Draft& draft) {
        for (const LayerPlace& each : places) {
            work(draft, each);
        }
    });
}

void ScenarioActions::creditLayers()
{
    const Study& study = m_context.document.study();
    const QList<LayerPlace> places = selectedLayers();
    const auto& safeguard = study.get<Safeguard>(places.front().safeguard);
    if (places.size() > 1 || creditedPfd(safeguard, m_focus.layer()).value) {
        // An exclusion was argued for, so it is undone only by selecting nothing but exclusions.
        const auto excluded = [&study](const LayerPlace& place) {
            const Layer* listed = layerIn(study, place.row, place.safeguard);
            return listed && listed->status == LayerStatus::Excluded;
        };
        editLayers(Tr::tr("Credit %1"), [&excluded, only = std::ranges::all_of(places, excluded)](
                                            Draft& draft, const LayerPlace& place) {
            if (only || !excluded(place)) {
                creditLayer(draft, place.row, place.safeguard);
            }
        });
        return;
    }
    CellEntry question = decisionEntry(m_context.document, study, places.front().row, safeguard.id);
    question.text.clear();
    question.hint = Tr::tr("%1 has no PFD yet. What is its PFD or its SIL? “?” leaves it to be determined.")
                        .arg(safeguard.tag);
    m_activePage().causeGrid().ask(question);
}

/// Of several, only those that are listed, not excluded and with no No, so that a whole grid can be confirmed
/// at once.
void ScenarioActions::confirmLayers()
{
    const bool several = selectedLayers().size() > 1;
    editLayers(Tr::tr("Confirm %1"), [several](Draft& draft, const LayerPlace& place) {
        if (const Layer* listed = layerIn(draft.study(), place.row, place.safeguard);
            !several || (listed && listed->status != LayerStatus::Excluded &&
                         criteriaAnswered(*listed, false).isEmpty())) {
            confirmLayer(draft.editNested<Layer>(layerFor(draft, place.row, place.safeguard)));
        }
    });
}

/// An enabler that is on all causes goes back to this one.
void ScenarioActions::toggleAllCauses()
{
    if (m_focus.layer()) {
        editLayers(Tr::tr("Put %1 on all causes"), [](Draft& draft, const LayerPlace& place) {
            if (const Layer* listed = layerIn(draft.study(), place.row, place.safeguard)) {
                putOnAllCauses(draft, place.row.child(listed->id));
            }
        });
    } else if (m_focus.cause()) {
        const bool all = !findById(m_focus.scenario()->enablers, m_focus.spot().item);
        m_context.document.edit(
            all ? Tr::tr("Put enabler on all causes") : Tr::tr("Put enabler on one cause"),
            [&](Draft& draft) { setOnAllCauses(draft, row(), m_focus.spot().item, all); });
    }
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
