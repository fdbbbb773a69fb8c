#include "db/import/words/figure_text.h"

#include "core/text/tag_text.h"
#include "db/import/words/vocabulary.h"

namespace lopa {

FigureAndWords figureBeforeWords(const QString& text)
{
    static const QRegularExpression form(R"(^(\d[^(\n]{0,15}?)\s*\((\p{L}[^()]*)\)$)");
    const auto match = text.endsWith(u')') ? form.match(text) : QRegularExpressionMatch();
    return match.hasMatch() && saysAFigure(match.captured(1))
               ? FigureAndWords{match.captured(1), match.captured(2)}
               : FigureAndWords();
}

QString takeFrequency(QString& text)
{
    static const QRegularExpression ending(R"(\s*[(\[]([^()\[\]]{1,30})[)\]]$)");
    const auto match = ending.match(text);
    if (match.capturedStart() <= 0 || !saysAFigure(match.captured(1))) {
        return {};
    }
    const QString figure = match.captured(1);
    text.chop(match.capturedLength());
    return figure;
}

bool namesAUnit(const QString& text)
{
    const Meaning meaning = meaningOf(text);
    return (meaning.unit.perYear && !meaning.hasSubject()) ||
           (!meaning.unit.unknown.isEmpty() && plainWords(text).startsWith(plainWords(meaning.unit.unknown)));
}

bool statesItsUnit(const QString& figure)
{
    static const QRegularExpression word(R"((?<!\p{L})(?!(in|to|e|x|once)(?!\p{L}))\p{L})", anyCase);
    return figure.contains(word);
}

} // namespace lopa
