#pragma once

#include <QStringList>

#include <cstdint>
#include <optional>

namespace lopa {

/// Scripts depend on these numbers.
enum class Exit : std::uint8_t { Done = 0, AnswerIsNo = 1, BadInput = 2 };

struct Arguments;
using Run = Exit (*)(const Arguments&);

struct Arguments {
    Run run = nullptr;
    QString study;
    QString revision;
    QString oldStudy;
    QString oldRevision;
    QString output;
    QStringList words;
    QString records;
    QString pfd;
    QString interval;
    bool failedFromStart = false;
    QString today;
    bool json = false;
    bool force = false;
    bool readOnly = false;
    bool present = false;
};

/// Nothing if help or the version was asked for, and has been printed. Throws Error for bad usage.
std::optional<Arguments> parseArguments(const QStringList& words);

} // namespace lopa
