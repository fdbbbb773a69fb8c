#pragma once

#include "app/arguments.h"
#include "core/change/history.h"
#include "core/text/delimited.h"
#include "core/text/error.h"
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
StudyFile readForCommand(const Arguments& arguments, Reading reading = Reading::StudyOnly);

/// Throws Error if the output would replace an input, or anything without --force.
void checkOutput(const Arguments& arguments);
Exit reportWritten(const Arguments& arguments);

/// Runs `read`, putting the option's name in front of any Error.
template <class Read>
auto option(const QString& name, const Read& read)
{
    try {
        return read();
    } catch (const Error& error) {
        throw error.at(name);
    }
}

} // namespace lopa
