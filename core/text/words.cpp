#include "core/text/words.h"

#include "core/text/tr.h"

#include <algorithm>
#include <functional>
#include <ranges>

namespace lopa {

namespace {

// Nearly all of a study is ASCII, for which Qt's tables are a slow way round.

bool isAscii(QChar c)
{
    return c.unicode() < 0x80;
}

bool isIgnoredInTags(QChar c)
{
    return c.isSpace() || c == u'_' || (isAscii(c) ? c == u'-' : c.category() == QChar::Punctuation_Dash);
}

QChar foldedLetter(QChar c)
{
    if (!isAscii(c)) {
        return c.toCaseFolded();
    }
    return c >= u'A' && c <= u'Z' ? QChar(c.unicode() - u'A' + u'a') : c;
}

} // namespace

QString tagKey(QStringView tag)
{
    QString key(tag.size(), Qt::Uninitialized);
    QChar* end = key.data();
    for (const QChar c : tag) {
        if (!isIgnoredInTags(c)) {
            *end++ = foldedLetter(c);
        }
    }
    key.truncate(end - key.constData());
    return key;
}

bool sameTag(QStringView a, QStringView b)
{
    const auto key = std::views::filter([](QChar c) { return !isIgnoredInTags(c); }) |
                     std::views::transform([](QChar c) { return foldedLetter(c); });
    return std::ranges::equal(a | key, b | key);
}

bool mentionsTag(QStringView text, QStringView tag)
{
    // One or two letters alone, such as "A", are more often an ordinary word.
    if (tag.size() < 3 && std::ranges::none_of(tag, [](QChar c) { return c.isDigit(); })) {
        return false;
    }
    const auto isWordAt = [text](qsizetype i) {
        return i >= 0 && i < text.size() && text[i].isLetterOrNumber();
    };
    const auto* first = std::ranges::find_if_not(tag, isIgnoredInTags);
    if (first == tag.end()) {
        return false;
    }
    const auto standsAt = [&](qsizetype i) {
        for (const QChar wanted : tag) {
            if (isIgnoredInTags(wanted)) {
                continue;
            }
            while (i < text.size() && isIgnoredInTags(text[i])) {
                ++i;
            }
            if (i == text.size() || foldedLetter(text[i]) != foldedLetter(wanted)) {
                return false;
            }
            ++i;
        }
        return !isWordAt(i);
    };
    // A digit is far rarer in a sentence than a letter is, so the search is for that if there is one.
    const auto* digit = std::ranges::find_if(tag, [](QChar c) { return c.isDigit(); });
    const auto* sought = digit == tag.end() ? first : digit;
    const qsizetype before = std::count_if(first, sought, std::not_fn(isIgnoredInTags));
    const auto standsAround = [&](QChar c) {
        for (qsizetype found = text.indexOf(c); found >= 0; found = text.indexOf(c, found + 1)) {
            qsizetype start = found;
            for (qsizetype left = before; left > 0 && start > 0;) {
                left -= isIgnoredInTags(text[--start]) ? 0 : 1;
            }
            if (!isWordAt(start - 1) && standsAt(start)) {
                return true;
            }
        }
        return false;
    };
    return standsAround(*sought) ||
           (sought->isLetter() && standsAround(sought->isUpper() ? sought->toLower() : sought->toUpper()));
}

QString folded(const QString& text)
{
    QString plain(text.size(), Qt::Uninitialized);
    QChar* end = plain.data();
    QChar last = u' ';
    for (const QChar c : text) {
        if (!isAscii(c) || c < u' ' || (c == u' ' && last == u' ')) {
            return text.simplified().toCaseFolded();
        }
        last = *end++ = foldedLetter(c);
    }
    plain.chop(last == u' ' ? 1 : 0);
    return plain;
}

bool containsWords(const QString& text, const QString& query)
{
    return std::ranges::all_of(query.tokenize(u' ', Qt::SkipEmptyParts).toContainer(),
                               [&](QStringView word) { return text.contains(word, Qt::CaseInsensitive); });
}

QString joinFilled(const QStringList& parts, const QString& separator)
{
    QString joined;
    for (const QString& part : parts) {
        if (joined.isEmpty()) {
            joined = part;
        } else if (!part.isEmpty()) {
            joined.append(separator).append(part);
        }
    }
    return joined;
}

void addWords(QString& text, const QString& more, const QString& separator)
{
    if (!more.isEmpty() && text != more && !text.split(separator).contains(more, Qt::CaseInsensitive)) {
        text = joinFilled({text, more}, separator);
    }
}

QString firstFew(const QStringList& names, qsizetype most)
{
    if (names.size() <= most) {
        return names.join(", ");
    }
    return Tr::tr("%1 and %2 more").arg(names.first(most).join(", "), QString::number(names.size() - most));
}

QString shortened(const QString& text, qsizetype length)
{
    // What is cut off need not be tidied, unless the start is mostly spaces.
    QString line = text.left(length + 2).simplified();
    if (line.size() <= length && text.size() > length + 2) {
        line = text.simplified();
    }
    if (line.size() <= length) {
        return line;
    }
    const bool splitsPair = line[length - 2].isHighSurrogate();
    return line.left(length - (splitsPair ? 2 : 1)) + u'…';
}

QString successor(const QString& name)
{
    constexpr qsizetype mostDigits = 9;
    qsizetype start = name.size();
    while (start > 0 && name[start - 1] >= u'0' && name[start - 1] <= u'9' &&
           name.size() - start < mostDigits) {
        --start;
    }
    if (start == name.size()) {
        return name.isEmpty() ? QString("1") : name + "-2";
    }
    const QString digits = name.mid(start);
    return name.left(start) + QString::number(digits.toLongLong() + 1).rightJustified(digits.size(), u'0');
}

QStringList codesIn(const QString& text)
{
    return QString(text).replace(u',', u' ').replace(u';', u' ').simplified().split(u' ', Qt::SkipEmptyParts);
}

} // namespace lopa
