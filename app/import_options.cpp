#include "app/import_options.h"

#include "app/console.h"
#include "core/schema/choices.h"
#include "core/text/tr.h"
#include "db/io/author.h"

#include <QRegularExpression>

namespace lopa {
namespace {

/// A heading may itself hold an equals sign, so the last one counts.
std::pair<QString, QString> sidesOf(const QString& text, const QString& example)
{
    if (!text.contains(u'=')) {
        throw Error(Tr::tr("“%1” is not of the form %2.").arg(text, example));
    }
    return {text.section(u'=', 0, -2).trimmed(), text.section(u'=', -1).trimmed()};
}

} // namespace

ImportChoices importChoicesFrom(const ImportArguments& given)
{
    ImportChoices choices{.sheet = given.sheet, .encoding = given.encoding, .author = authorName()};
    for (const QString& each : given.map) {
        option("--map", [&] {
            const auto [heading, field] = sidesOf(each, "\"Heading=field\"");
            choices.mapping.byName.insert(heading,
                                          static_cast<Role>(choiceByKey(roles(), field.toLower()).index));
        });
    }
    for (const QString& each : given.severities) {
        if (each == "same") {
            choices.severities.sameAsStudy = true;
        } else {
            const auto [severity, meaning] =
                option("--severity", [&] { return sidesOf(each, "S3=2, S3=1E-4 or same"); });
            choices.severities.meanings.insert(plainWords(severity), meaning);
        }
    }
    choices.mapping.headingRow = given.headingRow > 0 ? std::optional(given.headingRow - 1) : std::nullopt;
    if (!given.credits.isEmpty()) {
        choices.credits = static_cast<CreditStyle>(QStringList{"pfd", "log", "rrf"}.indexOf(given.credits));
    }
    choices.decimalMark = static_cast<DecimalMark>(QStringList{{}, "point", "comma"}.indexOf(given.decimal));
    choices.mapping.confirmed = {given.confirmed.begin(), given.confirmed.end()};
    choices.rows = {given.onlySeverities, given.onlyRankings, given.allRows};
    return choices;
}

QStringList optionsFor(const Imported& imported, const ImportChoices& choices)
{
    if (!imported.refusal.isEmpty()) {
        return {Tr::tr("See the options --sheet, --heading-row and --map.")};
    }
    QStringList options;
    if (imported.lines->creditsUnsettled) {
        options << Tr::tr("Say what the credits are with --credits pfd, log or rrf.");
    }
    if (imported.severitiesUnsettled) {
        options << Tr::tr("Say what the severities mean with --severity.");
    }
    QSet<QString> unused = choices.mapping.confirmed;
    for (const GuessMade& each : imported.guesses) {
        if (!unused.remove(each.doubt.key)) {
            options << Tr::tr("Once you have checked %1, confirm that guess with --confirm %2")
                           .arg(placesOf(each), each.doubt.key);
        }
    }
    for (const QString& key : std::as_const(unused)) {
        options << Tr::tr("--confirm %1 matches no guess.").arg(key);
    }
    return options;
}

} // namespace lopa
