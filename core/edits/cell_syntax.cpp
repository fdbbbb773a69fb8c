#include "core/edits/cell_syntax.h"

#include "core/schema/names.h"
#include "core/schema/value_text.h"

#include <QRegularExpression>

namespace lopa {

CellParts splitCell(const QString& text, qsizetype headLength)
{
    static const QRegularExpression shape(
        R"re(^((?:"(?:[^"]|"")*"|[^:])*?)\s*(?:\[([^\]]*)\]\s*)?(?::(.*))?$)re",
        QRegularExpression::DotMatchesEverythingOption);
    const auto match = shape.match(text.mid(headLength));
    CellParts parts{(text.left(headLength) + match.captured(1)).trimmed(), {}, {}};
    if (match.capturedStart(2) >= 0) {
        parts.scope = splitList(match.captured(2));
    }
    if (match.capturedStart(3) >= 0) {
        parts.tail = match.captured(3).trimmed();
    }
    return parts;
}

QString joinCell(const QString& head, const QStringList& scope, const QString& tail)
{
    return head + (scope.isEmpty() ? QString() : " [" + joinList(scope) + u']') +
           (tail.isEmpty() ? QString() : ": " + tail);
}

QStringList receptorKeys(const Study& study, const IdList& receptors)
{
    return namesOf(study, schemaOf<Receptor>(), receptors);
}

bool takeAllCauses(QString& text)
{
    static const QRegularExpression words(
        R"(\s*\[\s*all causes\s*\]|,\s*all causes\s*(?=\])|(?<=\[)\s*all causes\s*,|(?:\s*,\s*(?:on )?|\s+on )all causes\s*(?=$|:))",
        QRegularExpression::CaseInsensitiveOption);
    const auto match = words.match(text);
    text.remove(match.capturedStart(), match.capturedLength());
    return match.hasMatch();
}

} // namespace lopa
