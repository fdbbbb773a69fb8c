#include "core/decisions/worth.h"

#include "core/risk/exposure.h"
#include "core/risk/path.h"
#include "core/risk/totals.h"
#include "core/schema/names.h"
#include "core/sif/tolerance.h"
#include "core/standing/standing.h"
#include "core/text/error.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"

#include <cmath>

namespace lopa {
namespace {

/// Adds up what a recommendation is worth a year, and notes what it cannot value.
class Valuation {
public:
    Valuation(const Situation& situation, const Recommendation& recommendation, Worth& worth)
        : m_situation(situation), m_rules(situation.study.rules()), m_recommendation(recommendation),
          m_worth(worth)
    {
    }

    void add(const Scenario& scenario)
    {
        const ScenarioResult& result = m_situation.results.of(scenario.id);
        if (!result.gap) {
            lack(Tr::tr("a result for scenario %1").arg(scenario.number), std::nullopt);
            return;
        }
        bool lowers = false;
        for (const ReceptorResult& each : result.receptors) {
            lowers = add(scenario, each) || lowers;
        }
        const auto* improved = m_situation.study.find<Safeguard>(m_recommendation.improves);
        if (improved && !equipmentOf(scenario).contains(improved->id)) {
            // Mending a layer that has no credit is worth whatever credit it would get, which nothing here
            // knows.
            uncredited << scenario.number;
        }
        if (const Standing standing = classify(m_situation, scenario);
            standing != Standing::Met && (lowers || standing == Standing::Gap)) {
            unsure << scenario.number;
        }
    }

    std::optional<double> benefit = 0;
    std::optional<double> saving = 0;
    QStringList unmet;
    QStringList unsure;
    QStringList uncredited;

private:
    bool add(const Scenario& scenario, const ReceptorResult& result)
    {
        const Study& study = m_situation.study;
        double fall = 0;
        for (size_t i = 0; i < scenario.causes.size(); ++i) {
            const double before = *result.causes[i];
            const double after = frequencyWith({study, scenario, scenario.causes[i], result.receptor}, before,
                                               {&m_recommendation});
            if (atLeast(after, before)) {
                continue;
            }
            fall += before - after;
            // A step toward the target counts even while another receptor or cause holds the gap where it is.
            if (overTarget(m_rules.causeSummation == CauseSummation::Sum ? *result.gap
                                                                         : before / *result.tolerable) &&
                !unmet.endsWith(scenario.number)) {
                unmet << scenario.number;
            }
        }
        if (fall > 0) {
            value(scenario, study.get<Receptor>(result.receptor), fall);
        }
        return fall > 0;
    }

    void value(const Scenario& scenario, const Receptor& receptor, double fall)
    {
        const Level* level = m_situation.study.levelOf(scenario, receptor.id);
        const auto kind = receptor.kind();
        const double deaths = level ? level->fatalities.value_or(0) : 0;
        if (!kind) {
            lack(Tr::tr("the kind of the receptor %1").arg(receptor.title()), kind);
        } else if (!level) {
            lack(Tr::tr("a level of %1 in scenario %2").arg(receptor.title(), scenario.number), kind);
        } else if (deaths == 0 && !level->otherLoss) {
            lack(Tr::tr("the other loss of %1 %2").arg(receptor.title(), level->key), kind);
        } else if (deaths > 0 && m_rules.valuePerFatality.value_or(0) == 0) {
            lack(Tr::tr("the value of preventing a death"), kind);
        } else {
            const double loss = deaths * m_rules.valuePerFatality.value_or(0) + level->otherLoss.value_or(0);
            if (std::optional<double>& sum = kind == ReceptorKind::Assets ? saving : benefit) {
                *sum += fall * loss;
            }
            const QString parts =
                deaths > 0
                    ? QString(" (%1)").arg(joinFilled(
                          {deathsText(deaths), level->otherLoss ? moneyText(*level->otherLoss) : QString()},
                          " + "))
                    : (receptor.isPeople() ? Tr::tr(" (the level counts no deaths)") : QString());
            m_worth.working.push_back({Tr::tr("%1, %2 %3").arg(scenario.number, receptor.title(), level->key),
                                       Tr::tr("%1 a year").arg(moneyText(fall * loss, m_rules.currency)),
                                       Tr::tr("%1 a year less × a loss of %2")
                                           .arg(statedScientific(fall), moneyText(loss) + parts)});
        }
    }

    QString deathsText(double deaths) const
    {
        return Tr::tr("%1 dead × %2").arg(plainText(deaths), moneyText(*m_rules.valuePerFatality));
    }

    /// A sum with a part left out would make the recommendation look worth less than it is.
    void lack(const QString& figure, std::optional<ReceptorKind> kind)
    {
        m_worth.missing << figure;
        if (kind != ReceptorKind::Assets) {
            benefit.reset();
        }
        if (!kind || kind == ReceptorKind::Assets) {
            saving.reset();
        }
    }

    const Situation& m_situation;
    const Rules& m_rules;
    const Recommendation& m_recommendation;
    Worth& m_worth;
};

std::optional<double> overYears(std::optional<double> yearly, std::optional<double> years)
{
    if (!yearly || !years || !std::isfinite(*yearly * *years)) {
        return std::nullopt;
    }
    return *yearly * *years;
}

void addSums(Worth& worth, const Rules& rules, const Recommendation& recommendation, const Valuation& yearly)
{
    const auto years = countedYears(rules);
    const auto money = [&rules](double amount) { return moneyText(amount, rules.currency); };
    if (years) {
        worth.working.push_back({Tr::tr("Years counted"), plainText(*years),
                                 rules.discountRate > 0 ? Tr::tr("(1 − (1 + %1)^−%2) ÷ %1")
                                                              .arg(plainText(*rules.discountRate),
                                                                   plainText(*rules.plantLifeYears))
                                                        : Tr::tr("The plant's life, not discounted")});
    }
    if (worth.benefit) {
        worth.working.push_back({Tr::tr("Benefit"), money(*worth.benefit),
                                 Tr::tr("%1 a year, to people and the environment, × %2")
                                     .arg(moneyText(*yearly.benefit), plainText(*years))});
    }
    if (worth.saving > 0) {
        worth.working.push_back(
            {Tr::tr("Saving"), money(*worth.saving),
             Tr::tr("%1 a year, to assets, × %2").arg(moneyText(*yearly.saving), plainText(*years))});
    }
    if (worth.cost) {
        worth.working.push_back({Tr::tr("Cost"), money(*worth.cost),
                                 recommendation.yearlyCost > 0
                                     ? Tr::tr("%1 + %2 a year × %3")
                                           .arg(moneyText(recommendation.cost.value_or(0)),
                                                moneyText(*recommendation.yearlyCost), plainText(*years))
                                     : Tr::tr("With no yearly cost")});
    }
    if (worth.ratio) {
        worth.working.push_back(
            {Tr::tr("Ratio"), plainText(*worth.ratio, 3),
             Tr::tr("(%1 − %2) ÷ %3")
                 .arg(moneyText(*worth.cost), moneyText(*worth.saving), moneyText(*worth.benefit))});
    }
}

void weigh(Worth& worth, double factor)
{
    const double net = *worth.cost - *worth.saving;
    worth.verdict =
        atMost(net, factor * *worth.benefit) ? WorthVerdict::Reasonable : WorthVerdict::Disproportionate;
    if (net <= 0) {
        worth.reason = Tr::tr("It saves at least what it costs.");
    } else if (!worth.ratio) {
        worth.reason =
            Tr::tr("It costs more than it saves, and removes no risk to people or the environment.");
    } else {
        // With more figures where three would show it on the factor itself.
        const QString ratio =
            plainText(*worth.ratio, plainText(*worth.ratio, 3) == plainText(factor) ? 7 : 3);
        worth.reason = (worth.verdict == WorthVerdict::Reasonable
                            ? Tr::tr("It costs %1 times its benefit, within the factor of %2.")
                            : Tr::tr("It costs %1 times its benefit, over the factor of %2."))
                           .arg(ratio, plainText(factor));
    }
}

/// What the sums leave out, all of which would speak for the recommendation.
QString understatementText(const Situation& situation, const Recommendation& recommendation,
                           const QStringList& unsure)
{
    const Study& study = situation.study;
    QStringList reasons;
    if (!unsure.isEmpty()) {
        reasons << Tr::tr("not plainly met: %1").arg(firstFew(unsure));
    }
    IdList others = recommendation.improves == Id::None
                        ? IdList()
                        : scenariosRelyingOn(study, situation.results, recommendation.improves);
    others.removeIf([&recommendation](Id id) { return recommendation.scenarios.contains(id); });
    if (!others.isEmpty()) {
        reasons << Tr::tr("%1 also protects %2, which it does not list")
                       .arg(study.get<Safeguard>(recommendation.improves).tag,
                            firstFew(namesOf(study, schemaOf<Scenario>(), others)));
    }
    if (std::ranges::count(situation.findings.of(Id::None), Rule::TotalRisk, &Finding::rule) > 0) {
        const Totals totals = totalsOf(study, situation.results);
        for (const Total& total : totals.byLevel + totals.societal + totals.individual) {
            if (total.overLimit() && std::ranges::find_first_of(recommendation.scenarios, total.scenarios) !=
                                         recommendation.scenarios.end()) {
                reasons << Tr::tr("%1 is over its limit").arg(total.title);
            }
        }
    }
    return reasons.isEmpty() ? QString()
                             : Tr::tr("It may be worth far more (%1).").arg(reasons.mid(0, 4).join("; "));
}

} // namespace

std::optional<double> countedYears(const Rules& rules)
{
    const double rate = rules.discountRate.value_or(0);
    if (!rules.plantLifeYears || rate == 0) {
        return rules.plantLifeYears;
    }
    return -std::expm1(-*rules.plantLifeYears * std::log1p(rate)) / rate;
}

std::optional<double> wholeCost(const Rules& rules, const Recommendation& recommendation)
{
    if (recommendation.yearlyCost.value_or(0) == 0) {
        return recommendation.cost;
    }
    const auto running = overYears(recommendation.yearlyCost, countedYears(rules));
    if (!running) {
        return std::nullopt;
    }
    return recommendation.cost.value_or(0) + *running;
}

QString Worth::headline() const
{
    if (!verdict) {
        return Tr::tr("No verdict");
    }
    if (verdict == WorthVerdict::Disproportionate) {
        return caution.isEmpty() ? Tr::tr("Disproportionate") : Tr::tr("Disproportionate on paper");
    }
    return verdict == WorthVerdict::Required ? Tr::tr("Required") : Tr::tr("Reasonable");
}

Worth worthOf(const Situation& situation, const Recommendation& recommendation)
{
    const Rules& rules = situation.study.rules();
    Worth worth{.cost = wholeCost(rules, recommendation)};
    if (recommendation.status == RecommendationStatus::Completed || recommendation.became != Id::None) {
        worth.reason = Tr::tr("It has been done.");
        return worth;
    }
    const auto need = [&worth](bool given, const QString& figure) {
        if (!given) {
            worth.missing << figure;
        }
        return given;
    };
    Valuation yearly(situation, recommendation, worth);
    const bool acts = need(!recommendation.scenarios.isEmpty(), Tr::tr("its scenarios"));
    if (need(recommendation.pfd.has_value(), Tr::tr("its PFD")) && acts) {
        for (const Id id : recommendation.scenarios) {
            yearly.add(situation.study.get<Scenario>(id));
        }
        worth.benefit = overYears(yearly.benefit, countedYears(rules));
        worth.saving = overYears(yearly.saving, countedYears(rules));
    }
    if (!yearly.uncredited.isEmpty() && yearly.uncredited.size() == recommendation.scenarios.size()) {
        need(false, Tr::tr("%1 to be credited in %2, or a blank “Improves” so that it counts as a new layer")
                        .arg(situation.study.get<Safeguard>(recommendation.improves).tag,
                             firstFew(yearly.uncredited)));
        worth.benefit = worth.saving = std::nullopt;
    }
    need(recommendation.cost || recommendation.yearlyCost > 0, Tr::tr("its cost"));
    need(rules.plantLifeYears.has_value(), Tr::tr("the plant's remaining life"));
    need(rules.disproportionFactor.has_value(), Tr::tr("the disproportion factor"));
    const bool known = worth.benefit && worth.saving && worth.cost;
    need(known || !worth.missing.isEmpty(), Tr::tr("figures that are small enough to multiply"));
    worth.missing.removeDuplicates();
    if (known && std::isfinite((*worth.cost - *worth.saving) / *worth.benefit)) {
        worth.ratio = (*worth.cost - *worth.saving) / *worth.benefit;
    }
    addSums(worth, rules, recommendation, yearly);
    if (!yearly.unmet.isEmpty()) {
        worth.verdict = WorthVerdict::Required;
        worth.reason = Tr::tr("It lowers the gap of %1, and cost is no argument against reaching the target.")
                           .arg(firstFew(yearly.unmet));
    } else if (worth.missing.isEmpty()) {
        weigh(worth, *rules.disproportionFactor);
    } else {
        worth.reason = Tr::tr("It needs %1.").arg(firstFew(worth.missing));
    }
    if (worth.verdict == WorthVerdict::Disproportionate) {
        worth.caution = understatementText(situation, recommendation, yearly.unsure);
    }
    return worth;
}

const char* verdictKey(WorthVerdict verdict)
{
    static constexpr std::array keys{"required", "reasonable", "disproportionate"};
    return keys.at(static_cast<size_t>(verdict));
}

void quoteInAlarp(Draft& draft, const Recommendation& recommendation, const Worth& worth, QDate today)
{
    if (!worth.verdict || worth.verdict == WorthVerdict::Required || !worth.caution.isEmpty()) {
        throw Error(Tr::tr("An ALARP statement cannot rest on %1. %2")
                        .arg(recommendation.number, worth.caution.isEmpty() ? worth.reason : worth.caution));
    }
    if (worth.verdict == WorthVerdict::Reasonable && !recommendation.pending()) {
        throw Error(
            Tr::tr("%1 is reasonably practicable, and was rejected, so the risk is not ALARP. Reopen it.")
                .arg(recommendation.number));
    }
    const auto money = [&draft](double amount) { return moneyText(amount, draft.study().rules().currency); };
    const QString lead = Tr::tr("%1, as weighed on").arg(recommendation.number);
    const QString quotation =
        QStringList{lead,
                    today.toString(Qt::ISODate) + u':',
                    Tr::tr("“%1”.").arg(recommendation.text.simplified()),
                    Tr::tr("Cost %1, benefit %2, saving %3.")
                        .arg(money(*worth.cost), money(*worth.benefit), money(*worth.saving)),
                    worth.reason,
                    worth.verdict == WorthVerdict::Reasonable
                        ? Tr::tr("It is reasonably practicable, so the risk is not ALARP until it is done.")
                        : Tr::tr("Its cost is grossly disproportionate.")}
            .join(u' ');
    QStringList numbers;
    for (const Id id : recommendation.scenarios) {
        auto& scenario = draft.edit<Scenario>(id);
        QStringList lines = scenario.alarpStatement.split(u'\n');
        lines.removeIf([&lead](const QString& line) { return line.startsWith(lead); });
        scenario.alarpStatement = joinFilled({lines.join(u'\n'), quotation}, "\n");
        numbers << scenario.number;
    }
    draft.note(Tr::tr("Quoted in the ALARP statement of %1.").arg(firstFew(numbers)));
}

} // namespace lopa
