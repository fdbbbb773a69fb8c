#pragma once

#include "core/study/equipment.h"
#include <span>

namespace lopa {

// The pieces that a subsystem is made of.

/// Those in series in one of its channels, counted from 0.
std::span<const Element> elementsOf(const Subsystem& subsystem, int channel);
/// Each once, however many alike channels have it.
std::vector<const Element*> elementsOf(const Subsystem& subsystem);
/// The same, to be changed.
std::vector<Element*> editElements(Subsystem& subsystem);

/// Its name, or else its place in the design.
QString subsystemName(const Safeguard& safeguard, const Subsystem& subsystem);
/// Its name, or else its place; after its channel if those are unlike. Empty for the subsystem itself.
QString elementName(const Subsystem& subsystem, const Element& element);
/// "Valves, Solenoid".
QString partName(const Safeguard& safeguard, const Subsystem& subsystem, const Element& element);
/// Throws Error, listing the names, unless exactly one has it.
const Subsystem& subsystemByName(const Safeguard& safeguard, const QString& name);

/// The roles that no subsystem has. Empty too if none states one.
QList<SubsystemRole> missingRoles(const Safeguard& safeguard);
/// Whether its design lacks a role or, stating none, has under three subsystems.
bool isPartOfSif(const Safeguard& safeguard);

} // namespace lopa
