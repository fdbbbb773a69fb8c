#include "core/sif/channels.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

template <class E, class S>
std::vector<E*> elementsIn(S& subsystem)
{
    std::vector<E*> all;
    all.reserve(subsystem.elements.size());

    for (E& element : subsystem.elements) {
        all.push_back(&element);
    }
    for (auto& channel : subsystem.channels) {
        for (E& element : channel.elements) {
            all.push_back(&element);
        }
    }
    if (all.empty()) {
        all.push_back(&subsystem);
    }
    return all;
}

} // namespace

std::span<const Element> elementsOf(const Subsystem& subsystem, int channel)
{
    if (!subsystem.channels.empty()) {
        return subsystem.channels.at(channel).elements;
    }
    return subsystem.elements.empty() ? std::span(static_cast<const Element*>(&subsystem), 1)
                                      : std::span(subsystem.elements);
}

std::vector<const Element*> elementsOf(const Subsystem& subsystem)
{
    return elementsIn<const Element>(subsystem);
}

std::vector<Element*> editElements(Subsystem& subsystem)
{
    return elementsIn<Element>(subsystem);
}

QString elementName(const Subsystem& subsystem, const Element& element)
{
    for (int channel = 0; subsystem.listsElements() && channel < subsystem.vote.channels; ++channel) {
        const auto elements = elementsOf(subsystem, channel);
        if (const int index = indexById(elements, element.id); index >= 0) {
            const QString name = element.name.isEmpty() ? Tr::tr("element %1").arg(index + 1) : element.name;
            return subsystem.channels.empty()
                       ? name
                       : Tr::tr("channel %1, %2").arg(QString::number(channel + 1), name);
        }
    }
    return {};
}

QString partName(const Safeguard& safeguard, const Subsystem& subsystem, const Element& element)
{
    return joinFilled({subsystemName(safeguard, subsystem), elementName(subsystem, element)}, ", ");
}

const Subsystem& subsystemByName(const Safeguard& safeguard, const QString& name)
{
    QStringList names;
    QList<const Subsystem*> found;
    for (const Subsystem& each : safeguard.design) {
        names << subsystemName(safeguard, each);
        if (folded(names.back()) == folded(name)) {
            found << &each;
        }
    }
    if (found.size() > 1) {
        throw Error(Tr::tr("%1 has several subsystems named “%2”. Give each its own name.")
                        .arg(safeguard.tag, shortened(name)));
    }
    if (found.isEmpty()) {
        throw Error(Tr::tr("%1 has no subsystem “%2”. It has: %3.")
                        .arg(safeguard.tag, shortened(name),
                             names.isEmpty() ? Tr::tr("no design") : names.join(", ")));
    }
    return *found.front();
}

QList<SubsystemRole> missingRoles(const Safeguard& safeguard)
{
    QList<SubsystemRole> missing{SubsystemRole::Sensor, SubsystemRole::Logic, SubsystemRole::FinalElement};
    const qsizetype stated = missing.removeIf([&safeguard](SubsystemRole role) {
        return std::ranges::count(safeguard.design, role, &Subsystem::role) > 0;
    });
    return stated == 0 ? QList<SubsystemRole>() : missing;
}

bool isPartOfSif(const Safeguard& safeguard)
{
    return !safeguard.design.empty() && (safeguard.design.size() < 3 || !missingRoles(safeguard).isEmpty());
}

QString subsystemName(const Safeguard& safeguard, const Subsystem& subsystem)
{
    return subsystem.name.isEmpty()
               ? Tr::tr("subsystem %1").arg(indexById(safeguard.design, subsystem.id) + 1)
               : subsystem.name;
}

} // namespace lopa
