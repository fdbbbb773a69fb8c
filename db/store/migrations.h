#pragma once

#include "db/store/connection.h"

namespace lopa {

/// "LOPA" in ASCII.
inline constexpr int applicationId = 0x4C4F5041;

/// SQL scripts; the nth takes a file from format version n − 1 to n.
using Migrations = QStringList;

const Migrations& migrations();

/// Throws Error unless the file is a study of a version that these migrations know.
int formatVersion(Connection& connection, const Migrations& known = migrations());

/// Runs the scripts after `fromVersion` in one transaction.
void migrate(Connection& connection, int fromVersion, const Migrations& known = migrations());

/// Brings an older file up to date, after copying it to "NAME.v1.bak" beside it.
void upgradeFile(const QString& path, const Migrations& known = migrations());

/// A study is untrusted input, and the program makes no triggers, so any that a file has must not run.
void dropTriggers(Connection& connection);

} // namespace lopa
