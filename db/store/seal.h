#pragma once

#include "db/store/connection.h"

namespace lopa {

struct StudyFile;

/// Which file this is, and what it should hold.
struct Seal {
    QString fileId;        ///< it stays through moves and copies
    bool digested = false; ///< false until an older file is first edited
    quint64 study = 0;
    quint64 past = 0; ///< of the history and the revisions, so every commit changes it

    /// A file with no id yet is known by its bytes. Not during a transaction. Throws Error.
    static Seal of(Connection& connection, const QString& path);

    /// Of a file of the present format.
    static Seal storedIn(Connection& connection);
    void storeIn(Connection& connection) const;

    static Seal newFor(const StudyFile& file);

    bool operator==(const Seal&) const = default;
};

} // namespace lopa
