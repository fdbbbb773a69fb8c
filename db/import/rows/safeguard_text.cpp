#include "db/import/rows/safeguard_text.h"

#include "core/schema/choices.h"
#include "db/import/mapping/vocabulary.h"

#include <QRegularExpression>

namespace lopa {

QStringList splitItems(const QString& text)
{
    static const QRegularExpression marker(
        R"(^(?:\(?\d{1,2}(?:\.\d+)*[.)](?=\s|\p{L})|\(?[a-z]\)|[•·▪*–-](?=\s))\s*)", anyCase);
    static const QRegularExpression breaks("[\n;•]");
    static const QRegularExpression laterNumbers(R"([\n;•]|\s(?=\(?\d{1,2}[.)]\s*\p{L}))");
    if (!text.isEmpty() && text.front().isLetter() && !text.left(2).endsWith(u')') && !text.contains(u';') &&
        !text.contains(u'\n') && !text.contains(u'•')) {
        return {text};
    }
    QStringList items;
    for (const QString& item : text.split(text.contains(marker) ? laterNumbers : breaks)) {
        if (const QString plain = item.trimmed().remove(marker); !saysNothing(plain)) {
            items << plain;
        }
    }
    return items;
}

SafeguardType typeNamed(const QString& text)
{
    const QList<Choice>& types = choicesOf<SafeguardType>();
    const auto exact = std::ranges::find(types, text.toLower(), &Choice::key);
    return exact != types.end() ? static_cast<SafeguardType>(exact - types.begin())
                                : meaningOf(text).safeguard.value_or(SafeguardType::Other);
}

} // namespace lopa
