#pragma once

#include "core/schema/schema.h"
#include "db/store/snapshot.h"

#include <QVariant>

namespace lopa {

// How a schema lies in SQL: a table for each kind of record, a column for each field, and a further
// table for each field that is a list.

QString columnOf(const Field& field);
QString listTableOf(const Schema& schema, const Field& field);
/// The column by which other tables name a record of this schema as their owner.
QString ownerColumnOf(const Schema& schema);
/// The quoted columns of the fields that are not lists, each after a comma.
QString columnList(const Schema& schema);

QVariant toSql(Id id);
QVariant toSql(const Field& field, const Value& value);

/// Throws Error for a value of the wrong type: SQLite stores whatever it is given.
Id idFromSql(const Stored& stored);
double numberFromSql(const Stored& stored);
QString textFromSql(const Stored& stored);
Value fromSql(const Field& field, const Stored& stored);

} // namespace lopa
