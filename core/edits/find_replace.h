#pragma once

#include "core/change/draft.h"

namespace lopa {

struct Search {
    QString text;
    bool matchCase = false;
    bool wholeWords = false;
};

struct Hit {
    Address address;
    const Field* field = nullptr;

    bool operator==(const Hit&) const = default;
};

/// Every text field that holds the text. The library, and what someone has signed, are left out.
QList<Hit> findText(const Study& study, const Search& search);

/// Replaces each occurrence in these fields.
void replaceText(Draft& draft, const QList<Hit>& hits, const Search& search, const QString& replacement);

/// All the words that a scenario shows, the tags and descriptions of its safeguards included.
QString scenarioWords(const Study& study, const Scenario& scenario);

} // namespace lopa
