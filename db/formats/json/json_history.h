#pragma once

#include "core/change/history.h"
#include "db/formats/json/json_place.h"

namespace lopa {

/// Only a snapshot's heading is checked here. It is validated when its revision is opened.
QList<Revision> readRevisions(const Json& json, UnknownKeys& unknown);
/// `scenarios` gives their ids by number.
History readHistory(const Json& json, const QHash<QString, Id>& scenarios, UnknownKeys& unknown);

} // namespace lopa
