#pragma once

#include "core/change/draft.h"

namespace lopa {

struct Device;

/// Gives a SIF with no design a sensor, a logic solver and a final element. Returns the first.
Address startDesign(Draft& draft, Id sif);

/// Adds an element in series after `part`, which is an element or a subsystem. A subsystem's own figures
/// become its first element.
Address addElement(Draft& draft, const Address& part);
/// With its last element, an unlike channel goes too. Throws Error for the last element of all.
void removeElement(Draft& draft, const Address& element);
/// Gives each channel its own elements. Throws Error if there is only one.
void makeChannelsUnlike(Draft& draft, const Address& subsystem);
/// All take the elements of the channel with the highest λDU.
void makeChannelsAlike(Draft& draft, const Address& subsystem);
/// Unlike channels gain copies of the one with the highest λDU. Throws Error if one would have to go.
void setVote(Draft& draft, Subsystem& subsystem, Vote vote);
/// For an element, or a subsystem that lists none. Throws Error.
void pickDevice(Draft& draft, const Address& part, const Device& device);

/// Blank text takes the topic out of the specification.
void specify(Draft& draft, Id sif, ClauseTopic topic, const QString& text);

} // namespace lopa
