#pragma once

#include <QColor>

#include <cstdint>

namespace lopa {

/// What a piece of text or a cell means, which a theme turns into colour.
enum class Tone : std::uint8_t { Plain, Muted, Accent, Good, Bad, Warning };

struct Colors {
    QColor window;
    QColor surface;
    QColor derived; ///< behind headings and calculated cells
    QColor line;
    QColor strongLine;
    QColor text;
    QColor muted;
    QColor faint;
    QColor accent;
    QColor selection;
    QColor good;
    QColor goodFill;
    QColor bad;
    QColor badFill;
    QColor warning;
    QColor warningFill;

    QColor ink(Tone tone) const;
    QColor fill(Tone tone) const;

    static const Colors& of(bool dark, bool highContrast);
    /// For paper, whatever the screen's theme.
    static const Colors& print() { return of(false, false); }
};

} // namespace lopa
