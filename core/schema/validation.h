#pragma once

#include "core/schema/schema.h"

namespace lopa {

/// Throws Error unless the record and those in it are in range, consistent, and refer to records that exist.
void validateRecord(const Study& study, const Schema& schema, const Record& record);

/// Throws Error if two records of the table have the same name.
void validateNames(const Study& study, Table table);

/// All of the above for a whole study. The message starts with the place, such as
/// "scenarios[3] (1.4).causes[0].frequency".
void validateStudy(const Study& study);

/// One step of such a place.
QString placeStep(const char* key, int index, const QString& name);

} // namespace lopa
