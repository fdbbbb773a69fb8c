#include "core/text/words.h"

#include "core/text/tr.h"

#include <algorithm>

namespace lopa {

QString tagKey(QStringView tag)
{
    QString key;
    key.reserve(tag.size());
    for (const QChar c : tag) {
        if (!c.isSpace() && c != u'_' && c.category() != QChar::Punctuation_Dash) {
            key += c.toCaseFolded();
        }
    }
    return key;
}

bool containsWords(const QString& text, const QString& query)
{
    return std::ranges::all_of(query.tokenize(u' ', Qt::SkipEmptyParts).toContainer(),
                               [&](QStringView word) { return text.contains(word, Qt::CaseInsensitive); });
}

QString joinFilled(QStringList parts, const QString& separator)
{
    parts.removeAll(QString());
    return parts.join(separator);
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
    QString line = text.simplified();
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

} // namespace lopa
