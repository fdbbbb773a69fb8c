#include "core/bypass/permit_terms.h"

#include "core/bypass/requests.h"
#include "core/schedule/clashes.h"
#include "core/schedule/schedule.h"
#include "core/schema/choices.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {

QString nextPermitNumber(const Study& study)
{
    qint64 last = 0;
    for (const Impairment& each : study.all<Impairment>()) {
        last = std::max<qint64>(last, each.number.section(u'-', -1).toInt());
    }
    return QString("P-%1").arg(last + 1);
}

QString permitNumberOf(const Study& study, const Impairment& impairment)
{
    return impairment.number.isEmpty() ? joinFilled({study.equipment(impairment.equipment())->tag,
                                                     impairment.start.toString("yyyyMMdd-HHmm")},
                                                    "/")
                                       : impairment.number;
}

PermitFault permitFaultOf(const Situation& situation, const Impairment& impairment,
                          const Judgement& judgement)
{
    const QString notValid = Tr::tr("NOT VALID");
    if (impairment.breach) {
        return {Tr::tr("BREACH"), Tr::tr("It is a breach.")};
    }
    if (impairment.status != ImpairmentStatus::Approved) {
        return {notValid, Tr::tr("It is %1.").arg(labelOf(impairment.status).toLower())};
    }
    if (!impairment.end.isValid() || hasLapsed(impairment, situation.now)) {
        return {notValid,
                impairment.end.isValid() ? Tr::tr("Its approval has ended.") : Tr::tr("It has no end.")};
    }
    if (judgement.verdict == Verdict::Refused) {
        return {notValid, Tr::tr("The rules refuse it, as things now stand.")};
    }
    if (judgement.verdict == Verdict::NeedsAssessment && impairment.assessment.isEmpty()) {
        return {notValid, Tr::tr("As things now stand it needs a risk assessment, and it has none.")};
    }
    const Study& study = situation.study;
    const Neighbours neighbours =
        neighboursOf(study, situation.results, situation.plant(), impairment.equipment());
    IdList units = impairment.isBypass() ? neighbours.shared.keys() << impairment.equipment() : IdList();
    std::ranges::sort(units);
    for (const Id unit : std::as_const(units)) {
        const bool unapproved =
            std::ranges::count(situation.findings.of(unit), Rule::BypassUnapproved, &Finding::rule) > 0;
        for (const Impairment* other : situation.plant().bypassesInForce(study, unit)) {
            if (unapproved && other->id != impairment.id &&
                spanOf(*other, situation.now).overlaps(spanOf(impairment, situation.now))) {
                return {notValid, Tr::tr("It overlaps a bypass of %1 that is not allowed.")
                                      .arg(study.equipment(unit)->tag)};
            }
        }
    }
    return {};
}

QString severitiesText(const Study& study, const Scenario& scenario)
{
    QStringList parts;
    for (const Receptor& receptor : study.all<Receptor>()) {
        if (const Level* level = study.levelOf(scenario, receptor.id)) {
            parts << joinFilled({receptor.title() + u' ' + level->key, level->meaning}, ": ");
        } else if (const auto target = scenario.targetFor(receptor.id)) {
            parts << Tr::tr("%1: target %2 /yr").arg(receptor.title(), statedScientific(*target));
        }
    }
    return parts.join("; ");
}

Judgement judgeShortestBypass(const Situation& situation, Id equipment)
{
    return judge(situation,
                 bypassRequest(situation.study, equipment, situation.now, situation.now.addSecs(60)));
}

} // namespace lopa
