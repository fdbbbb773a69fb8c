#pragma once

#include <QStringList>

#include <cstdint>
#include <optional>

namespace lopa {

/// Scripts depend on these numbers.
enum class Exit : std::uint8_t { Done = 0, AnswerIsNo = 1, BadInput = 2 };

struct Arguments;
using Run = Exit (*)(const Arguments&);

/// Each that is not given leaves the study's own choice.
struct ReportArguments {
    QString preset;
    QStringList with;
    QStringList without;
    QString paper;
    QStringList nodes;
    QString status;
    QString filter;
    QString logo;
    QString confidentiality;
    bool sharePages = false;
};

struct ImportArguments {
    QString sheet;
    QString encoding;
    int headingRow = 0;
    QStringList map;
    QStringList confirmed;
    QString credits;
    QString decimal;
    QStringList severities;
    QStringList onlySeverities;
    QStringList onlyRankings;
    bool allRows = false;
};

struct Arguments {
    Run run = nullptr;
    QString study;
    QString revision;
    QString oldStudy;
    QString oldRevision;
    QString otherStudy;
    QStringList files;
    QString owner;
    bool skipUnknown = false;
    QString output;
    QStringList words;
    QString records;
    QString pfd;
    QString interval;
    bool failedFromStart = false;
    QString tag;
    bool initiator = false;
    QString start;
    QString hours;
    QString subsystem;
    QString channelOut;
    QString until;
    ReportArguments report;
    ImportArguments import;
    QString into;
    QString today;
    bool json = false;
    bool force = false;
    bool readOnly = false;
    bool present = false;
};

/// Nothing if help or the version was asked for, and has been printed. Throws Error for bad usage.
std::optional<Arguments> parseArguments(const QStringList& words);

} // namespace lopa
