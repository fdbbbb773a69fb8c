#include "core/schedule/experience.h"

#include "core/risk/path.h"
#include "core/risk/requirement.h"
#include "core/sif/spurious_trips.h"
#include "core/sif/tolerance.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"

#include <cmath>

namespace lopa {
namespace {

std::optional<double> assumedFrequency(const Study& study, const Results& results, const Initiator& initiator)
{
    std::optional<double> largest = initiator.frequency;
    for (const Id id : largest ? IdList() : results.scenariosUsing(initiator.id)) {
        for (const Cause& cause : study.get<Scenario>(id).causes) {
            if (cause.initiator == initiator.id) {
                largest = std::max(largest, frequencyOf(study, cause).perYear);
            }
        }
    }
    return largest;
}

double upToTwoFigures(double value)
{
    const double nearest = QString::number(value, 'e', 1).toDouble();
    const double step = std::pow(10, std::floor(std::log10(value)) - 1);
    return atLeast(nearest, value) ? nearest : QString::number(nearest + step, 'e', 1).toDouble();
}

} // namespace

std::optional<double> Experience::updated() const
{
    return rate && prior > 0 ? std::optional(rate->updated(*prior)) : std::nullopt;
}

bool Experience::isWorse() const
{
    return rate && assumed && !atMost(rate->lower(), *assumed);
}

bool Experience::isBorneOut() const
{
    return rate && assumed && atMost(rate->upper70(), *assumed);
}

QString Experience::recordText() const
{
    return rate
               ? Tr::tr("%1 in %2")
                     .arg(QString::number(rate->events),
                          quantityText(QString::number(rate->years, 'g', rate->years < 10 ? 2 : 3).toDouble(),
                                       Quantity::Years))
               : QString();
}

QString Experience::verdictText() const
{
    if (!rate) {
        return Tr::tr("Not compared");
    }
    if (!assumed) {
        return Tr::tr("Nothing assumed");
    }
    if (isWorse()) {
        return Tr::tr("Worse than assumed");
    }
    if (isBorneOut()) {
        return Tr::tr("Borne out");
    }
    return atMost(rate->estimate(), *assumed) ? Tr::tr("Too little to tell")
                                              : Tr::tr("More than assumed, perhaps by chance");
}

Experience experienceOf(const Study& study, const Results& results, const Plant& plant,
                        const Equipment& equipment, EventKind kind, QDate today)
{
    Experience found{&equipment, kind};
    if (kind == EventKind::Occurred) {
        const auto& initiator = static_cast<const Initiator&>(equipment);
        found.assumed = assumedFrequency(study, results, initiator);
        found.prior = initiator.priorFrequency ? initiator.priorFrequency : found.assumed;
    } else if (kind == EventKind::Demand) {
        found.assumed = found.prior = requirementOf(study, results, equipment.id).demandPerYear;
    } else {
        found.assumed = found.prior = spuriousPerYear(static_cast<const Safeguard&>(equipment));
    }
    const QDate since = equipment.observedSince;
    if (since.isValid() && since < today) {
        found.rate = EventRate{0, static_cast<double>(since.daysTo(today)) / daysPerYear};
    }
    for (const PlantEvent* event : plant.eventsOf(study, equipment.id)) {
        if (event->kind == kind) {
            ++(found.rate && event->date >= since && event->date <= today ? found.rate->events
                                                                          : found.uncounted);
        }
    }
    return found;
}

QList<Experience> allExperience(const Study& study, const Results& results, const Plant& plant, QDate today)
{
    QList<Experience> all;
    const auto add = [&](const Equipment& equipment, EventKind kind) {
        const bool observed = equipment.observedSince.isValid();
        if (!observed && !plant.hasEvents(equipment.id)) {
            return;
        }
        const Experience each = experienceOf(study, results, plant, equipment, kind, today);
        const bool any = each.uncounted > 0 || (each.rate && each.rate->events > 0);
        // Most safeguards cannot trip for nothing.
        if (any || (observed && (kind != EventKind::SpuriousTrip || each.assumed))) {
            all << each;
        }
    };
    for (const Initiator& each : study.all<Initiator>()) {
        add(each, EventKind::Occurred);
    }
    for (const Safeguard& each : study.all<Safeguard>()) {
        add(each, EventKind::Demand);
        add(each, EventKind::SpuriousTrip);
    }
    return all;
}

FailedShare failedDemandShare(const Study& study, const Plant& plant, const Safeguard& safeguard)
{
    FailedShare share;
    for (const PlantEvent* event : plant.eventsOf(study, safeguard.id)) {
        if (event->kind == EventKind::Demand && event->date >= safeguard.observedSince) {
            share.tested += 1;
            share.failed += event->failed ? 1 : 0;
        }
    }
    return share;
}

std::optional<OfferedFrequency> offeredFrequency(const Experience& experience, QDate today)
{
    if (experience.kind != EventKind::Occurred || !experience.rate) {
        return std::nullopt;
    }
    const EventRate& rate = *experience.rate;
    const auto offer = [&](double perYear, const QString& how) {
        return OfferedFrequency{upToTwoFigures(perYear),
                                Tr::tr("Event log, %1 to %2: %3; %4.")
                                    .arg(experience.equipment->observedSince.toString(Qt::ISODate),
                                         today.toString(Qt::ISODate), experience.recordText(), how)};
    };
    const double updated = experience.updated().value_or(0);
    // A prior that the record contradicts would hold the updated figure under the record's own lower bound.
    if (experience.isWorse() && updated < rate.lower()) {
        return offer(rate.estimate(),
                     Tr::tr("the rate seen, since the record contradicts the %1 first assumed")
                         .arg(plainText(*experience.prior)));
    }
    if (experience.assumed && !atMost(updated, *experience.assumed)) {
        return offer(updated,
                     Tr::tr("the %1 first assumed, updated by the record").arg(plainText(*experience.prior)));
    }
    if (!experience.assumed || !atLeast(upToTwoFigures(rate.upper70()), *experience.assumed)) {
        return offer(rate.upper70(), Tr::tr("the upper bound at 70 %"));
    }
    return std::nullopt;
}

} // namespace lopa
