#include "core/edits/design_edits.h"

#include "core/schema/choices.h"
#include "core/sif/channels.h"
#include "core/sif/device_data.h"
#include "core/sif/terms.h"
#include "core/sif/votes.h"
#include "core/text/error.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include <ranges>

namespace lopa {
namespace {

Subsystem& subsystemHolding(Draft& draft, const Address& part)
{
    for (Subsystem& each : draft.edit<Safeguard>(part.top).design) {
        if (findWithin(schemaOf<Subsystem>(), each, part.id)) {
            return each;
        }
    }
    throw Error(Tr::tr("Select a subsystem or an element first."));
}

/// For the subsystem itself, that of its first channel.
std::vector<Element>& listHolding(Subsystem& subsystem, Id element)
{
    for (Channel& channel : subsystem.channels) {
        if (findById(channel.elements, element)) {
            return channel.elements;
        }
    }
    return subsystem.channels.empty() ? subsystem.elements : subsystem.channels.front().elements;
}

/// The coverages stay with the subsystem, so that a further element does not start with a perfect test.
void listOwnElement(Draft& draft, Subsystem& subsystem)
{
    if (subsystem.listsElements()) {
        return;
    }
    Element& own = subsystem;
    Element first = own;
    Element rest;
    rest.id = std::exchange(first.id, draft.newId());
    rest.name = first.name;
    if (subsystem.role && first.name == labelOf(*subsystem.role)) {
        first.name.clear();
    }
    rest.coverage = std::exchange(first.coverage, {});
    rest.partialCoverage = std::exchange(first.partialCoverage, {});
    own = rest;
    subsystem.elements.push_back(std::move(first));
}

int weakestChannel(const Subsystem& subsystem)
{
    return std::ranges::max(std::views::iota(0, static_cast<int>(subsystem.channels.size())), {},
                            [&subsystem](int i) { return ratesOf(subsystem, i).du; });
}

} // namespace

Address startDesign(Draft& draft, Id sif)
{
    auto& safeguard = draft.edit<Safeguard>(sif);
    for (const SubsystemRole role :
         {SubsystemRole::Sensor, SubsystemRole::Logic, SubsystemRole::FinalElement}) {
        Subsystem& added = safeguard.design.emplace_back();
        added.id = draft.newId();
        added.name = labelOf(role);
        added.role = role;
    }
    return Address::of(safeguard).child(safeguard.design.front().id);
}

Address addElement(Draft& draft, const Address& part)
{
    Subsystem& subsystem = subsystemHolding(draft, part);
    if (subsystem.pfd) {
        throw Error(Tr::tr("It has a fixed PFD, which stands for all its elements. Clear that first."));
    }
    listOwnElement(draft, subsystem);
    std::vector<Element>& list = listHolding(subsystem, part.id);
    const int index = indexById(list, part.id);
    return part.child(list.emplace(index < 0 ? list.end() : list.begin() + index + 1)->id = draft.newId());
}

void removeElement(Draft& draft, const Address& element)
{
    Subsystem& subsystem = subsystemHolding(draft, element);
    if (elementsOf(subsystem).size() == 1) {
        throw Error(Tr::tr("It is the only element. Delete the subsystem instead."));
    }
    std::erase_if(listHolding(subsystem, element.id),
                  [&element](const Element& each) { return each.id == element.id; });
    if (std::erase_if(subsystem.channels, [](const Channel& each) { return each.elements.empty(); }) > 0) {
        const int left = subsystem.vote.channels - 1;
        changeVote(subsystem, {std::min(subsystem.vote.needed, left), left});
        draft.note(
            Tr::tr("Its channel has gone with it, and the vote is now %1.").arg(subsystem.vote.text()));
    }
}

void makeChannelsUnlike(Draft& draft, const Address& subsystem)
{
    auto& edited = draft.editNested<Subsystem>(subsystem);
    if (edited.vote.channels == 1 || edited.pfd) {
        throw Error(Tr::tr("Unlike channels need a vote with two or more, such as 1oo2, and no fixed PFD."));
    }
    listOwnElement(draft, edited);
    if (edited.channels.empty()) {
        edited.channels.push_back({{draft.newId()}, std::exchange(edited.elements, {})});
        setVote(draft, edited, edited.vote);
    }
}

void makeChannelsAlike(Draft& draft, const Address& subsystem)
{
    auto& edited = draft.editNested<Subsystem>(subsystem);
    if (!edited.channels.empty()) {
        const int kept = weakestChannel(edited);
        edited.elements = edited.channels[kept].elements;
        for (Element& element : edited.elements) {
            element.id = draft.newId();
        }
        edited.channels.clear();
        draft.note(
            Tr::tr("Every channel is now as channel %1 was, which had the highest λDU.").arg(kept + 1));
    }
}

void setVote(Draft& draft, Subsystem& subsystem, Vote vote)
{
    if (std::ssize(subsystem.channels) > vote.channels) {
        throw Error(Tr::tr("It has %1 unlike channels. Remove the elements of the one that is to go.")
                        .arg(subsystem.channels.size()));
    }
    while (!subsystem.channels.empty() && std::ssize(subsystem.channels) < vote.channels) {
        Channel copy{{draft.newId()}, subsystem.channels[weakestChannel(subsystem)].elements};
        for (Element& element : copy.elements) {
            element.id = draft.newId();
        }
        subsystem.channels.push_back(std::move(copy));
    }
    const auto factor = subsystem.betaFactor;
    changeVote(subsystem, vote);
    if (subsystem.betaFactor != factor) {
        draft.note(Tr::tr("The β factor has risen to %1, for a vote of %2.")
                       .arg(plainText(*subsystem.betaFactor), vote.text()));
    }
}

void pickDevice(Draft& draft, const Address& part, const Device& device)
{
    Subsystem& subsystem = subsystemHolding(draft, part);
    if (subsystem.id == part.id && subsystem.listsElements()) {
        throw Error(Tr::tr("It lists elements. Pick a device for each of those."));
    }
    pick(draft.editNested<Element>(part), device);
    subsystem.pfd = subsystem.pfh = subsystem.spuriousPerYear = std::nullopt;
    subsystem.certifiedSil.reset();
}

void specify(Draft& draft, Id sif, ClauseTopic topic, const QString& text)
{
    std::vector<Clause>& clauses = draft.edit<Safeguard>(sif).specification;
    const auto found = std::ranges::find(clauses, topic, &Clause::topic);
    if (text.trimmed().isEmpty()) {
        std::erase_if(clauses, [topic](const Clause& each) { return each.topic == topic; });
    } else if (found != clauses.end()) {
        found->text = text.trimmed();
    } else {
        clauses.push_back({{draft.newId()}, topic, text.trimmed()});
    }
}

} // namespace lopa
