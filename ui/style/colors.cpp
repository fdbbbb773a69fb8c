#include "ui/style/colors.h"

#include <array>

namespace lopa {
namespace {

Colors light()
{
    return {.window = 0xf3f5f8,
            .surface = 0xffffff,
            .derived = 0xf7f8fa,
            .line = 0xe1e5eb,
            .strongLine = 0xb7bfcb,
            .text = 0x1b2430,
            .muted = 0x586373,
            .faint = 0x8b95a3,
            .accent = 0x1b5cc7,
            .selection = 0xdfeafb,
            .good = 0x146c39,
            .goodFill = 0xe4f4e9,
            .bad = 0xb0231b,
            .badFill = 0xfdeae8,
            .warning = 0x845400,
            .warningFill = 0xfff3d6};
}

Colors dark()
{
    return {.window = 0x15191f,
            .surface = 0x1d222a,
            .derived = 0x222832,
            .line = 0x313945,
            .strongLine = 0x4e5968,
            .text = 0xe6eaf0,
            .muted = 0xa3adbb,
            .faint = 0x748091,
            .accent = 0x7db0ff,
            .selection = 0x253a5c,
            .good = 0x74d69b,
            .goodFill = 0x1a3326,
            .bad = 0xff958c,
            .badFill = 0x422423,
            .warning = 0xf0c263,
            .warningFill = 0x3a3019};
}

Colors contrasting(Colors colors, bool onDark)
{
    colors.text = onDark ? Qt::white : Qt::black;
    colors.surface = onDark ? Qt::black : Qt::white;
    colors.window = colors.surface;
    colors.line = colors.strongLine;
    colors.faint = colors.muted;
    colors.strongLine = colors.muted;
    for (QColor* ink : {&colors.muted, &colors.accent, &colors.good, &colors.bad, &colors.warning}) {
        *ink = onDark ? ink->lighter(120) : ink->darker(135);
    }
    return colors;
}

} // namespace

QColor Colors::ink(Tone tone) const
{
    return std::array{text, muted, accent, good, bad, warning}.at(static_cast<size_t>(tone));
}

QColor Colors::fill(Tone tone) const
{
    return std::array{surface, derived, selection, goodFill, badFill, warningFill}.at(
        static_cast<size_t>(tone));
}

const Colors& Colors::of(bool dark, bool highContrast)
{
    static const std::array all{light(), contrasting(light(), false), lopa::dark(),
                                contrasting(lopa::dark(), true)};
    return all.at((dark ? 2 : 0) + (highContrast ? 1 : 0));
}

} // namespace lopa
