#include "core/checks/check.h"

#include "core/schema/choices.h"
#include "core/schema/value_text.h"
#include "core/sif/tolerance.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

QString listed(const PathCase& c)
{
    QStringList names;
    for (const Enabler* enabler : c.lowering) {
        names << enablerBrief(*enabler).toLower();
    }
    return names.join(", ");
}

QStringList valuesOf(const PathCase& c)
{
    QStringList values;
    for (const Enabler* enabler : c.lowering) {
        values << keyOf(enabler->kind) + u' ' + remembered(enabler->value);
    }
    return values;
}

Objection tooMany(const PathCase& c)
{
    const int most = c.study.rules().maxEnablers;
    if (std::ssize(c.lowering) <= most) {
        return {};
    }
    return {Tr::tr("%1 enablers lower the frequency (%2), and %3 is the most: keep the best founded.")
                .arg(QString::number(c.lowering.size()), listed(c), QString::number(most)),
            valuesOf(c)};
}

Objection tooMuchCredit(const PathCase& c)
{
    double product = 1;
    for (const Enabler* enabler : c.lowering) {
        product *= *enabler->value;
    }
    const double least = c.study.rules().minEnablerProduct;
    if (atLeast(product, least)) {
        return {};
    }
    return {Tr::tr("The enablers (%1) multiply to %2, below %3: claim less for them.")
                .arg(listed(c), plainText(product), plainText(least)),
            valuesOf(c)};
}

Objection twice(const PathCase& c)
{
    for (const EnablerKind kind : {EnablerKind::Ignition, EnablerKind::Presence, EnablerKind::Injury}) {
        if (std::ranges::count(c.lowering, kind, &Enabler::kind) > 1) {
            return {Tr::tr("%1 is counted more than once (%2): keep one.").arg(labelOf(kind), listed(c)),
                    valuesOf(c)};
        }
    }
    return {};
}

QString whySomeoneIsThere(const PathCase& c)
{
    if (c.cause.type == CauseType::Human) {
        return Tr::tr("a person is the cause");
    }
    if (tagKey(c.scenario.mode + u'|' + c.scenario.deviation + u'|' + c.cause.description)
            .contains("startup")) {
        return Tr::tr("this is a start-up");
    }
    for (const Layer& layer : c.cause.layers) {
        const auto& safeguard = c.study.get<Safeguard>(layer.safeguard);
        if (layer.credited() && safeguard.type == SafeguardType::Alarm &&
            actsOn(layer.receptors, c.receptor.id)) {
            return Tr::tr("someone answers %1").arg(safeguard.tag);
        }
    }
    return {};
}

Objection presenceHuman(const PathCase& c)
{
    const auto presence = std::ranges::find(c.lowering, EnablerKind::Presence, &Enabler::kind);
    const QString why = presence == c.lowering.end() ? QString() : whySomeoneIsThere(c);
    if (why.isEmpty()) {
        return {};
    }
    return {Tr::tr("Presence is %1, but %2, so someone is likely to be there: use 1.")
                .arg(plainText(*(*presence)->value), why),
            {remembered((*presence)->value)}};
}

Objection wrongReceptor(const EnablerCase& c)
{
    QStringList titles;
    QStringList keys;
    for (const ReceptorResult& each : c.result.receptors) {
        const auto& receptor = c.study.get<Receptor>(each.receptor);
        if (concernsPeople(c.enabler.kind) && !receptor.isPeople() &&
            actsOn(c.enabler.receptors, receptor.id)) {
            titles << receptor.title();
            keys << receptor.key;
        }
    }
    if (keys.isEmpty()) {
        return {};
    }
    return {Tr::tr("“%1” acts on what is not people (%2): limit it to the receptors that are.")
                .arg(enablerBrief(c.enabler), titles.join(", ")),
            keys};
}

Objection enablerUnjustified(const EnablerCase& c)
{
    return c.enabler.justification.trimmed().isEmpty()
               ? Objection{Tr::tr("“%1” has no justification: say where it comes from.")
                               .arg(enablerBrief(c.enabler))}
               : Objection();
}

Objection unsupportedEnabler(const EnablerCase& c)
{
    if (atLeast(*c.enabler.value, leastUnsupported) || !c.enabler.justification.trimmed().isEmpty()) {
        return {};
    }
    return {Tr::tr("“%1” is under 1E-3, with no source: check its zeros, and give its basis.")
                .arg(enablerBrief(c.enabler))};
}

Objection ignitionOnEnvironment(const EnablerCase& c)
{
    for (const ReceptorResult& each : c.result.receptors) {
        const auto& receptor = c.study.get<Receptor>(each.receptor);
        if (c.enabler.kind == EnablerKind::Ignition && receptor.kind() == ReceptorKind::Environment &&
            actsOn(c.enabler.receptors, receptor.id)) {
            return {Tr::tr("“%1” lowers the risk to %2, which an unignited spill harms too: limit it to the "
                           "other receptors.")
                        .arg(enablerBrief(c.enabler), receptor.title()),
                    {receptor.key}};
        }
    }
    return {};
}

} // namespace

const std::vector<Check<PathCase>>& pathChecks()
{
    static const std::vector<Check<PathCase>> checks{{Rule::EnablerCount, tooMany},
                                                     {Rule::EnablerCredit, tooMuchCredit},
                                                     {Rule::EnablerTwice, twice},
                                                     {Rule::PresenceHuman, presenceHuman}};
    return checks;
}

const std::vector<Check<EnablerCase>>& enablerChecks()
{
    static const std::vector<Check<EnablerCase>> checks{{Rule::EnablerReceptor, wrongReceptor},
                                                        {Rule::EnablerUnjustified, enablerUnjustified},
                                                        {Rule::FigureUnsupported, unsupportedEnabler},
                                                        {Rule::IgnitionEnvironment, ignitionOnEnvironment}};
    return checks;
}

} // namespace lopa
