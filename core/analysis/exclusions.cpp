#include "core/analysis/exclusions.h"

#include "core/risk/exposure.h"
#include "core/schema/ipl_criteria.h"
#include "core/schema/names.h"
#include "core/schema/schema.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {

QList<Exclusion> exclusionsOf(const Study& study)
{
    QList<Exclusion> found;
    for (const Scenario& scenario : study.all<Scenario>()) {
        for (const Cause& cause : scenario.causes) {
            for (const Layer& layer : cause.layers) {
                if (layer.status == LayerStatus::Excluded) {
                    found.append({&scenario, &cause, &layer, &study.get<Safeguard>(layer.safeguard)});
                }
            }
        }
    }
    return found;
}

QStringList failedCriteria(const Layer& layer)
{
    return keysOf(criteriaAnswered(layer, false));
}

QString failedCriteriaText(const Layer& layer)
{
    const QString text = wordsOf(criteriaAnswered(layer, false), Tr::tr("not %1")).join(", ");
    return text.left(1).toUpper() + text.mid(1);
}

QString justificationText(const Layer& layer)
{
    return layer.justification.trimmed().isEmpty() ? Tr::tr("No reason given") : layer.justification;
}

std::optional<double> gapIfCredited(const Study& study, const Exclusion& exclusion)
{
    if (!creditedPfd(*exclusion.safeguard, exclusion.layer).value) {
        return std::nullopt;
    }
    Scenario supposed = *exclusion.scenario;
    findById(findById(supposed.causes, exclusion.cause->id)->layers, exclusion.layer->id)->status =
        LayerStatus::Credited;
    return assess(study, supposed).gap;
}

QStringList creditedIn(const Study& study, const Results& results, Id safeguard)
{
    return namesOf(study, schemaOf<Scenario>(),
                   inStudyOrder(study, Table::Scenarios, scenariosRelyingOn(study, results, safeguard)));
}

TextRows exclusionRows(const Study& study, const Results& results, const QList<Exclusion>& exclusions)
{
    TextRows rows{{Tr::tr("Safeguard"), Tr::tr("Scenario"), Tr::tr("Cause"), Tr::tr("Fails"),
                   Tr::tr("Justification"), Tr::tr("By and when"), Tr::tr("Gap"), Tr::tr("If credited"),
                   Tr::tr("Credited in")}};
    for (const Exclusion& each : exclusions) {
        const Layer& layer = *each.layer;
        rows.append({each.safeguard->tag, each.scenario->number, each.cause->description,
                     failedCriteriaText(layer), justificationText(layer),
                     joinFilled({layer.excludedBy, layer.excludedOn.toString(Qt::ISODate)}, ", "),
                     orDash(results.of(each.scenario->id).gap, ratioText),
                     orDash(gapIfCredited(study, each), ratioText),
                     firstFew(creditedIn(study, results, each.safeguard->id))});
    }
    return rows;
}

} // namespace lopa
