#pragma once

#include "core/study/record.h"
#include "core/study/rule.h"

#include <QDateTime>

#include <vector>

namespace lopa {

/// How often a receptor's harm could be tolerated when a finding was waived.
struct WaivedSeverity : Record {
    Id receptor = Id::None;
    double tolerable = 1;

    bool operator==(const WaivedSeverity&) const = default;
};

/// Sets one finding aside, for as long as the values that it was about stay as they were.
struct Waiver : Record {
    static constexpr Table table = Table::Waivers;

    Rule rule = Rule::Incomplete;
    Id scenario = Id::None;
    Id safeguard = Id::None;
    QString values;
    QString reason;
    QString name;
    QDate date;
    Id initiator = Id::None;
    QDate until; ///< its last day
    std::vector<WaivedSeverity> severities;

    bool operator==(const Waiver&) const = default;
};

struct Remark : Record {
    QString text;
    QString author;
    QDateTime time;

    bool operator==(const Remark&) const = default;
};

struct Comment : Remark {
    static constexpr Table table = Table::Comments;

    Id scenario = Id::None; ///< none for one on the study as a whole
    bool resolved = false;
    std::vector<Remark> replies;
    QString about;  ///< its subject in words, where the scenario alone does not say it
    QString digest; ///< of its subject as its author saw it
    QString key;    ///< by which one from a review copy is known again

    bool operator==(const Comment&) const = default;
};

} // namespace lopa
