#pragma once

#include "core/study/equipment.h"
#include "core/study/scenario.h"

#include "core/text/tag_text.h"
#include <QRegularExpression>
#include <bitset>

namespace lopa {

// The words of headings and cells, as resources/import/vocabulary.json lists them.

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
    Required,
    Proposed,
    Uncredited,
    Sil,
    Receptor,
    Unit,
    Other,
    Filler,
};

/// What a heading says.
struct Meaning {
    std::bitset<64> terms;
    std::optional<EnablerKind> enabler;
    std::optional<SafeguardType> safeguard;
    QString receptor;
    QString ordinal; ///< the 2 of "IPL 2"
    int known = 0;
    int unknown = 0;

    bool has(Term term) const { return terms.test(static_cast<size_t>(term)); }
    bool hasAny(std::initializer_list<Term> any) const
    {
        return std::ranges::any_of(any, [this](Term term) { return has(term); });
    }
    void add(Term term) { terms.set(static_cast<size_t>(term)); }
    bool hasSubject() const
    {
        return (terms << (terms.size() - static_cast<size_t>(Term::Description))).any();
    }
};

Meaning meaningOf(const QString& heading);
/// Lower case, with only letters and digits, a space between words.
QString plainWords(const QString& text);

/// The key of the receptor that a cell names, such as "safety" for "S"; empty if it is not a known name.
QString receptorNamed(const QString& text);
std::optional<bool> yesOrNo(const QString& text);
/// The names in "S/E" or "Safety and environment"; nothing if any is not a known name.
QStringList receptorsNamed(const QString& text);
/// "All", or "both".
bool saysEvery(const QString& text);
/// "None", "N/A" or a dash.
bool saysNothing(const QString& text);
/// "As above", or a ditto mark.
bool saysAsAbove(const QString& text);
/// What a cell says in place of a PFD, such as "no credit".
std::optional<LayerStatus> statusNamed(const QString& text);

} // namespace lopa
