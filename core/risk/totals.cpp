#include "core/risk/totals.h"

#include "core/sif/tolerance.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"

#include "core/risk/status.h"
#include <set>

namespace lopa {
namespace {

/// `frequency` is unset for an incomplete scenario.
void count(Total& total, Id scenario, std::optional<double> frequency)
{
    if (!frequency) {
        ++total.leftOut;
        return;
    }
    total.frequency += *frequency;
    total.scenarios << scenario;
}

std::optional<double> summed(const ScenarioResult& result, Id receptor)
{
    return result.gap ? std::optional(result.of(receptor)->sumOfCauses()) : std::nullopt;
}

/// Whether the scenario can kill so many; and if it is complete, how often, by the likeliest receptor that
/// does.
std::pair<bool, std::optional<double>> deadly(const Study& study, const Scenario& scenario,
                                              const ScenarioResult& result, double fatalities)
{
    std::pair<bool, std::optional<double>> found;
    for (const Severity& severity : scenario.severities) {
        if (study.levelOf(scenario, severity.receptor)->fatalities >= fatalities) {
            found = {true, std::max(found.second, summed(result, severity.receptor))};
        }
    }
    return found;
}

/// `part` is the node or the event, if the total is split by one.
Total emptyTotal(const Receptor& receptor, const Level* level, const std::optional<QString>& part)
{
    QString title = level ? Tr::tr("%1 level %2").arg(receptor.title(), level->key)
                          : Tr::tr("%1 with its own target").arg(receptor.title());
    if (part) {
        title.prepend((part->isEmpty() ? Tr::tr("Not given") : *part) + ": ");
    }
    return {joinFilled({receptor.key, level ? level->key : QString(), part.value_or(QString())}, " "), title,
            0, level ? level->totalTolerable : std::nullopt};
}

QList<Total> societalOf(const Study& study, const Results& results)
{
    std::set<double> counts;
    for (const Receptor& receptor : study.all<Receptor>()) {
        for (const Level& level : receptor.levels) {
            if (level.fatalities > 0.0) {
                counts.insert(*level.fatalities);
            }
        }
    }
    QList<Total> points;
    for (const double n : counts) {
        Total point{.key = "fn " + exactText(n),
                    .title = Tr::tr("The frequency of %1 or more deaths").arg(plainText(n)),
                    .limit = fnLimit(study.rules(), n),
                    .fatalities = n};
        for (const Scenario& scenario : study.all<Scenario>()) {
            if (const auto [kills, frequency] = deadly(study, scenario, results.of(scenario.id), n); kills) {
                count(point, scenario.id, frequency);
            }
        }
        if (!point.scenarios.isEmpty() || point.leftOut > 0) {
            points << point;
        }
    }
    return points;
}

} // namespace

bool Total::overLimit() const
{
    return limit && !atMost(frequency, *limit);
}

QList<Total> totalsBy(const Study& study, const Results& results, QString Scenario::* field)
{
    QList<Total> totals;
    for (const Receptor& receptor : study.all<Receptor>()) {
        // By the level's place, with those that have only a target last.
        std::map<std::pair<QString, size_t>, Total> groups;
        for (const Scenario& scenario : study.all<Scenario>()) {
            const ScenarioResult& result = results.of(scenario.id);
            if (!result.of(receptor.id)) {
                continue;
            }
            const Level* level = findById(receptor.levels, scenario.levelFor(receptor.id));
            const QString part = field ? (scenario.*field).simplified() : QString();
            Total& total = groups[{part.toCaseFolded(),
                                   level ? level - receptor.levels.data() : receptor.levels.size()}];
            if (total.key.isEmpty()) {
                total = emptyTotal(receptor, level, field ? std::optional(part) : std::nullopt);
            }
            count(total, scenario.id, summed(result, receptor.id));
        }
        for (const auto& [key, total] : groups) {
            totals << total;
        }
    }
    return totals;
}

Totals totalsOf(const Study& study, const Results& results)
{
    Totals totals{totalsBy(study, results, nullptr), societalOf(study, results)};
    std::map<QString, Total> groups;
    Total anyone{"individual", Tr::tr("The individual risk to anyone exposed"), 0,
                 study.rules().individualLimit};
    for (const Scenario& scenario : study.all<Scenario>()) {
        const auto [kills, frequency] =
            deadly(study, scenario, results.of(scenario.id), std::numeric_limits<double>::min());
        if (!kills) {
            continue;
        }
        if (scenario.exposed.isEmpty()) {
            ++totals.fatalWithNoGroup;
            count(anyone, scenario.id, frequency);
        }
        QStringList seen;
        for (const QString& group : scenario.exposed) {
            const QString key = tagKey(group);
            if (seen.contains(key)) {
                continue;
            }
            seen << key;
            if (!groups.contains(key)) {
                groups[key] = {"individual " + key, Tr::tr("The individual risk to %1").arg(group), 0,
                               study.rules().individualLimit};
            }
            count(groups[key], scenario.id, frequency);
        }
    }
    // A scenario that names no group may kill a member of any.
    for (auto& [key, total] : groups) {
        total.frequency += anyone.frequency;
        total.scenarios += anyone.scenarios;
        total.leftOut += anyone.leftOut;
        totals.individual << total;
    }
    if (groups.empty() && totals.fatalWithNoGroup > 0) {
        totals.individual << anyone;
    }
    return totals;
}

std::optional<double> fnLimit(const Rules& rules, double fatalities)
{
    if (!rules.fnFrequencyAtOne) {
        return std::nullopt;
    }
    return *rules.fnFrequencyAtOne * std::pow(fatalities, -std::abs(rules.fnSlope.value_or(1)));
}

std::optional<Region> regionOf(const Study& study, const Scenario& scenario, const ScenarioResult& result)
{
    if (result.status != Status::Met) {
        return result.gap ? std::optional(Region::Unacceptable) : std::nullopt;
    }
    Region worst = Region::BroadlyAcceptable;
    for (const ReceptorResult& each : result.receptors) {
        const Level* level = study.levelOf(scenario, each.receptor);
        if (!level || !level->broadlyAcceptable) {
            worst = std::min(worst, Region::Tolerable);
        } else if (!atMost(*each.frequency, *level->broadlyAcceptable)) {
            worst = Region::Alarp;
        }
    }
    return worst;
}

QString regionText(Region region)
{
    const std::array texts{Tr::tr("Unacceptable"), Tr::tr("Tolerable if ALARP"), Tr::tr("Tolerable"),
                           Tr::tr("Broadly acceptable")};
    return texts.at(static_cast<size_t>(region));
}

int decadeOf(double frequency)
{
    return static_cast<int>(std::floor(std::log10(frequency) + 0.5));
}

RiskMatrix riskMatrix(const Study& study, const Results& results, Id receptor, bool mitigated)
{
    RiskMatrix matrix;
    for (const Scenario& scenario : study.all<Scenario>()) {
        const ScenarioResult& result = results.of(scenario.id);
        if (!result.of(receptor)) {
            continue;
        }
        double frequency = 0;
        for (size_t i = 0; i < scenario.causes.size(); ++i) {
            frequency += (mitigated ? result.of(receptor)->causes.at(i)
                                    : Path{study, scenario, scenario.causes[i], receptor}.frequency(
                                          {.layers = Overrides::Layers::None}))
                             .value_or(HUGE_VAL);
        }
        if (result.gap && std::isfinite(frequency)) {
            matrix.cells[{scenario.levelFor(receptor), decadeOf(frequency)}] << scenario.id;
        } else {
            ++matrix.leftOut;
        }
    }
    return matrix;
}

} // namespace lopa
