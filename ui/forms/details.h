#pragma once

#include "ui/grid/form_view.h"
#include "ui/page/page.h"

namespace lopa {

/// All about the layer, enabler or cause that is in focus.
FormView* itemDetails(Context& context);

/// The focused safeguard's register entry, or else the scenario's record.
FormView* ownerDetails(Context& context);

/// A safeguard's fields, and what the study asks of it.
void describeSafeguard(Properties& properties, const Document& document, const Safeguard& safeguard);

/// The open findings of a scenario or a safeguard that concern one of its records.
void describeFindings(Properties& properties, const Document& document, Id subject, Id record);

} // namespace lopa
