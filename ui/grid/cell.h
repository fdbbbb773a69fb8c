#pragma once

#include "core/change/draft.h"
#include "ui/style/marks.h"

namespace lopa {

/// What a cell shows.
struct CellLook {
    QString text;
    QString detail; ///< a smaller second paragraph
    Mark mark = Mark::None;
    Tone tone = Tone::Plain; ///< of the mark and the text
    Tone fill = Tone::Plain;
    bool bold = false;
    bool numeric = false;
    bool prompt = false; ///< the text only says what could be entered here
    int mostDetailLines = 3;
    QString tip;
    StatusMark flag; ///< of a finding, in the corner

    bool operator==(const CellLook&) const = default;
    CellLook& with(StatusMark statusMark)
    {
        mark = statusMark.mark;
        tone = statusMark.tone;
        return *this;
    }
};

/// Stores text in a draft. Throws Error with the reason if it cannot.
using Enter = std::function<void(Draft&, const QString&)>;

struct Suggestion {
    QString label;
    QString detail;
    QString text;
    bool partial = false; ///< it only starts the text, which the user then finishes
    Enter enter;          ///< in place of the cell's own
};

using Suggestions = QList<Suggestion>;

/// How a cell is edited. Typing, pasting, filling and clearing all go through it. It names records by id,
/// so it stays good while rows come and go.
struct CellEntry {
    QString name; ///< of the undo step
    QString text;
    QString copyText; ///< if there is more to the cell than is edited
    QString hint;
    bool multiline = false;
    bool listsAll = false;          ///< suggestions show before anything is typed
    bool always = false;            ///< entered even if the text is unchanged
    bool stays = false;             ///< Enter does not move on
    bool deliberate = false;        ///< leaving it does not enter it; only a key does
    std::optional<QString> toggled; ///< what a click enters, and the space bar offers
    std::function<Suggestions(const QString& typed)> suggest;
    Enter enter;
    std::function<void()> then; ///< after a typed edit has been made
    /// What the text will record and what may follow it, given the study as it would then be.
    std::function<QString(const Study& after)> preview;

    const QString& wholeText() const { return copyText.isEmpty() ? text : copyText; }
};

} // namespace lopa
