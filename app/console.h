#pragma once

#include "core/change/history.h"
#include "core/text/delimited.h"
#include "db/store/database_reader.h"

namespace lopa {

/// To standard output. Throws Error if that cannot be written.
void print(const QByteArray& bytes);
void printLine(const QString& text);
/// The first row is the headings. Columns whose index is listed are aligned right.
void printTable(const TextRows& rows, const QList<int>& numeric = {});

/// To standard error.
void warn(const QString& text);

/// Reads a study, or if one is named a revision of it, and prints its warnings.
StudyFile readForCommand(const QString& path, const QString& revision, Reading reading = Reading::StudyOnly);

} // namespace lopa
