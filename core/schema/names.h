#pragma once

#include "core/schema/schema.h"
#include "core/text/error.h"

namespace lopa {

// People and files refer to records by name: a tag, a number, a level's id, or "1.2#1" for a cause.

/// The text of a record's first field, for schemas that are named by text.
QString ownName(const Schema& schema, const Record& record);

/// What two names of this schema must share to be the same name.
QString nameKey(const Schema& schema, const QString& name);

/// The name of the record with this id, or nothing if there is none.
QString nameOf(const Study& study, const Schema& target, Id id);
QStringList namesOf(const Study& study, const Schema& target, const IdList& ids);

/// The top-level record or the cause with this name, or Id::None.
Id idByName(const Study& study, const Schema& target, const QString& name);

template <class R>
const R* findByName(const Study& study, const QString& name)
{
    return study.find<R>(idByName(study, schemaOf<R>(), name));
}

/// The first of `wanted` and its successors that no record of the table has.
QString freeName(const Study& study, Table table, const QString& wanted);

/// Throws Error, listing the receptor's levels.
Id levelByName(const Receptor& receptor, const QString& name);

Error unknownName(const Schema& target, const QString& name);

} // namespace lopa
