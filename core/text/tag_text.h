#pragma once

#include <QRegularExpression>
#include <QString>

namespace lopa {

// Tags, as people write them among other words.

inline constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;

struct NamedSafeguard {
    QString tag; ///< empty if the text has none
    QString description;
};

/// The PSV of "23-psv-101A".
QString tagLetters(const QString& tag);

/// A tag at the start, or else the one tag in it that is not only where the safeguard is, as in "relief valve
/// on V-201" or "relief valve (V-201)": vessels and pumps have fewer letters than instruments.
NamedSafeguard safeguardIn(const QString& text);
/// Takes a PFD off the end of "PSV-1 (PFD 0.01)" or "PSV-1: 1E-2", and returns its text.
QString takePfd(QString& text);

/// Whether two tags that are not the same are likely to be one, mistyped: they have the same numbers and
/// first letter, and at most one other letter differs.
bool areNearTwins(const QString& a, const QString& b);

} // namespace lopa
