#pragma once

#include "core/study/record.h"

#include <QDate>

namespace lopa {

// The record of the study itself: what it is for, who made it, and from what.

struct About : Record {
    static constexpr Table table = Table::About;

    QString title;
    QString facility;
    QString process;
    QString purpose;
    QString scope;
    QString objectives;
    QString description;
    QString assumptions;
    QString identity; ///< the same in all its copies; blank in a study that was not started in the window

    bool operator==(const About&) const = default;
};

struct Member : Record {
    static constexpr Table table = Table::Team;

    QString name;
    QString role;
    QString organisation;
    QString qualifications;

    bool operator==(const Member&) const = default;
};

struct Meeting : Record {
    static constexpr Table table = Table::Meetings;

    QDate date;
    QString place;
    QString topics;
    IdList attendance;

    bool operator==(const Meeting&) const = default;
};

struct Reference : Record {
    static constexpr Table table = Table::References;

    QString number;
    QString title;
    QString revision;
    QString location;

    bool operator==(const Reference&) const = default;
};

/// A question put aside so that the meeting can go on.
struct ParkedItem : Record {
    static constexpr Table table = Table::ParkingLot;

    QString text;
    Id scenario = Id::None;
    QString owner;
    QString answer;
    bool closed = false;

    bool operator==(const ParkedItem&) const = default;
};

} // namespace lopa
