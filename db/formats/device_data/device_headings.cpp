#include "db/formats/device_data/device_headings.h"

#include "core/text/quantity.h"
#include <QRegularExpression>

namespace lopa {
namespace {

QRegularExpression phrase(const QString& pattern)
{
    return QRegularExpression("(?<!\\S)(" + pattern + ")(?!\\S)");
}

QRegularExpression whole(const QString& pattern)
{
    return QRegularExpression(QRegularExpression::anchoredPattern(pattern));
}

/// In lower case, with one space between words and figures, and a minus kept only in an exponent.
QString wordsOfHeading(const QString& text)
{
    static const QRegularExpression signs(R"([^\p{L}\d-]|-(?!\d))");
    static const QRegularExpression power(R"((10\s*\^?|1?\s*e)\s*\+?(-?)0?([69])(?!\d))");
    QString words = text.normalized(QString::NormalizationForm_KC)
                        .toLower()
                        .replace(u'−', u'-')
                        .replace(u'%', " percent ");
    words.replace(u'λ', " lambda ").replace("lambda", " lambda ").replace(power, " e\\2\\3 ");
    return words.replace(signs, " ").simplified();
}

DeviceHeading rateHeading(DeviceFigure figure, QString rest)
{
    static const QRegularExpression filler = phrase("lambda|failures?|rates?|in|per|1|x");
    static const QString hours = "(h|hr|hrs|hour|hours|h-1|hr-1)";
    static const QList<std::pair<QRegularExpression, double>> units{
        {whole("fits?( e-?9 " + hours + ")?|(e-?9|billion) " + hours), 1e-9},
        {whole("fpmh|(e-?6|million) " + hours), 1e-6},
        {whole(hours), 1},
        {whole("y|yr|year|a|yr-1"), 1 / hoursPerYear}};
    rest = rest.remove(filler).simplified();
    for (const auto& [form, scale] : units) {
        if (rest.contains(form)) {
            return {figure, scale};
        }
    }
    return {figure, {}, rest.split(u' ', Qt::SkipEmptyParts)};
}

} // namespace

DeviceHeading deviceHeadingOf(const QString& text)
{
    using enum DeviceFigure;
    static const QList<std::pair<QRegularExpression, DeviceFigure>> rates{
        {phrase("du|ldu|dangerous undetected|undetected dangerous"), LambdaDu},
        {phrase("dd|ldd|dangerous detected|detected dangerous"), LambdaDd},
        {phrase("sd|lsd|safe detected"), LambdaSd},
        {phrase("su|lsu|safe undetected"), LambdaSu},
        {phrase("lambda s|ls|safe(?= (failure )?rate| failures| fit|$)"), LambdaS}};
    static const QList<std::pair<QRegularExpression, DeviceFigure>> others{
        {whole("(pst|pvst|partial( stroke)?( test)?)( coverage)?( percent)?"), PartialCoverage},
        {whole("(ptc|cpt|((proof|full) )?(test )?coverage)( ptc)?( percent)?"), Coverage},
        {whole("sc|systematic capability( sc)?|sil capability"), Capability},
        {whole("((device|element) )?type a b|a b"), Type},
        {whole("((device|element) )?type"), TypeOrKind},
        {whole("device( name)?|name|equipment|component|element|item|model|make|manufacturer|vendor"), Name},
        {whole("description|service|application|notes?|remarks?|comments?"), Description},
        {whole("prior use|proven in use"), PriorUse},
        {whole("(data )?source|reference|certificate|report"), Source}};
    QString words = wordsOfHeading(text);
    for (const auto& [form, figure] : others) {
        if (words.contains(form)) {
            return {figure, words.endsWith(u"percent") ? std::optional(0.01) : std::nullopt};
        }
    }
    for (const auto& [form, figure] : rates) {
        if (words.contains(form)) {
            return rateHeading(figure, words.remove(form));
        }
    }
    return {};
}

} // namespace lopa
