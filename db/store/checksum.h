#pragma once

#include "core/change/history.h"
#include "core/schema/schema.h"

namespace lopa {

// A file's digests are sums of these, so an edit takes out the old record's and adds the new one's. They are
// part of the file's format. They find damage and edits by hand, and are no defence against a forger.

/// With all that is nested in it. A blank field adds nothing, so a later format may add such fields.
quint64 checksumOf(const Schema& schema, const Record& record);
quint64 checksumOf(const Study& study);
quint64 checksumOf(const History& history, const QList<Revision>& revisions);
quint64 checksumOf(const QByteArray& bytes);

} // namespace lopa
