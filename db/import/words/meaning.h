#pragma once

#include "core/study/equipment.h"
#include "core/study/scenario.h"
#include "db/import/words/heading_unit.h"
#include <QStringList>
#include <bitset>

namespace lopa {

enum class Term : std::uint8_t {
    // What a column is about.
    Scenario,
    Consequence,
    Cause,
    Layer,
    Enabler,
    Target,
    Mitigated,
    Derived,
    Gap,
    Severity,
    Category,
    Node,
    Deviation,
    Guideword,
    Ranking,
    Hazop,
    Flag,
    Recommendation,
    Notes,
    Event,
    Mode,
    Initiator,
    Rules,
    // What it says about that.
    Description,
    Number,
    Tag,
    Type,
    Basis,
    Frequency,
    Pfd,
    Credit,
    Rrf,
    Probability,
    Interval,
    Independent,
    Effective,
    Auditable,
    Status,
    Fitted,
    Applies,
    Log,
    // What qualifies it.
    Total,
    Count,
    Before, ///< before the safeguards
    Chance, ///< a probability in so many words
    Vague,
    Equipment,
    Plant, ///< such as "high level", which only describes
    Required,
    Proposed,
    Uncredited,
    Sil,
    Receptor,
    Unit,
    Other,
    Filler,
};

using TermSet = std::bitset<64>;
TermSet termsOf(std::initializer_list<Term> terms);

/// What a heading says, word by word.
struct Meaning {
    struct Word {
        QString text;
        TermSet terms; ///< none if it is not known
    };
    TermSet terms;
    QList<Word> words; ///< but for its unit and its ordinal
    std::optional<EnablerKind> enabler;
    std::optional<SafeguardType> safeguard;
    QString receptor;
    QString ordinal; ///< the 2 of "IPL 2"
    HeadingUnit unit;
    int known = 0;
    int unknown = 0;

    bool has(Term term) const { return terms.test(static_cast<size_t>(term)); }
    bool hasAny(std::initializer_list<Term> any) const { return (terms & termsOf(any)).any(); }
    void add(Term term) { terms.set(static_cast<size_t>(term)); }
    bool hasSubject() const
    {
        return (terms << (terms.size() - static_cast<size_t>(Term::Description))).any();
    }
    /// The words that are unknown, or have none of these terms.
    QStringList wordsBeyond(const TermSet& allowed) const;
};

Meaning meaningOf(const QString& heading);

} // namespace lopa
