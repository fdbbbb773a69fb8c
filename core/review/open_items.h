#pragma once

#include "core/standing/situation.h"

namespace lopa {

/// What should be settled before a revision is issued.
struct OpenItems {
    struct Item {
        Address address;
        QString place;
        QString text;
    };

    QList<Item> errors;
    QList<Item> comments;
    QList<Item> questions; ///< parked
    QList<Item> unapproved;

    bool isEmpty() const
    {
        return errors.isEmpty() && comments.isEmpty() && questions.isEmpty() && unapproved.isEmpty();
    }
    /// "5 open errors, 1 open comment and 12 scenarios not approved".
    QString countsText() const;
    /// The counts, and under them a line for each error and comment, and one for the scenarios.
    QString text() const;
};

OpenItems openItemsOf(const Situation& situation);

} // namespace lopa
