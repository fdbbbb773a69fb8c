#pragma once

#include <QString>
#include <QStringList>

namespace lopa {

/// Tags and components match regardless of letter case, spaces, hyphens and underscores.
QString tagKey(QStringView tag);
/// Whether they have the same key.
bool sameTag(QStringView a, QStringView b);
/// Whether the tag stands in the text as a word, however it is spaced: "LIC 101 fails" has LIC-101, but not
/// LIC-10.
bool mentionsTag(QStringView text, QStringView tag);

/// For comparing words regardless of letter case and of how they are spaced.
QString folded(const QString& text);

/// Whether every word of the query occurs in the text, ignoring case.
bool containsWords(const QString& text, const QString& query);

/// The words of "CB FA, PA".
QStringList codesIn(const QString& text);

/// The parts that are not empty, joined.
QString joinFilled(const QStringList& parts, const QString& separator);

/// Adds to a list in one text, unless it is there already.
void addWords(QString& text, const QString& more, const QString& separator);

/// "a, b, c and 4 more".
QString firstFew(const QStringList& names, qsizetype most = 6);

/// One line of at most `length` characters, for messages that quote a user's text.
QString shortened(const QString& text, qsizetype length = 60);

/// "R9" gives "R10" and "1.2" gives "1.3"; text that ends in no number gains one.
QString successor(const QString& name);

} // namespace lopa
