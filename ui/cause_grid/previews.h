#pragma once

#include "core/schema/walk.h"

namespace lopa {

// What the text in an editor will record, and on a second line what may follow it. `after` has it entered.

QString layerPreview(const Study& before, const Study& after, const Address& row);
QString enablerPreview(const Study& before, const Study& after, const Address& row);
QString frequencyPreview(const Study& after, const Address& row);
QString severityPreview(const Study& after, Id scenario, Id receptor);

} // namespace lopa
