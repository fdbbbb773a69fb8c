#pragma once

#include "core/change/history.h"
#include "core/schema/schema.h"

namespace lopa {

// A file's digests are sums of these, so an edit takes out the old record's and adds the new one's. They are
// part of the file's format. They find damage and edits by hand, and are no defence against a forger.

/// Of a record that is there, at its place among its owner's. A top-level one has neither.
quint64 checksumOfPlace(Id record, Id owner = Id::None, int index = 0);

/// Of one field of a record. A blank adds nothing, so a later format may add fields that can be blank.
quint64 checksumOf(Id record, const Field& field, const Value& value);

/// The same for one value, in any number of records.
class FieldChecksum {
public:
    void prepare(const Field& field, const Value& value);
    quint64 in(Id record);

private:
    std::string m_bytes; ///< the record's id comes first; empty for a blank
};

/// The sum of those for a top-level record, with all that is nested in it.
quint64 checksumOf(const Schema& schema, const Record& record);
quint64 checksumOf(const Study& study);
quint64 checksumOf(const History& history, const QList<Revision>& revisions);
quint64 checksumOf(const QByteArray& bytes);

} // namespace lopa
