#include "core/analysis/sif_tables.h"

#include "core/schedule/due_dates.h"
#include "core/sif/channels.h"
#include "core/sif/terms.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

/// The components that its names mention.
QStringList tagsIn(const Safeguard& sif, const Subsystem& subsystem)
{
    QStringList tags = sif.components;
    tags.removeIf([&subsystem](const QString& tag) {
        return !mentionsTag(subsystem.name, tag) &&
               std::ranges::none_of(elementsOf(subsystem),
                                    [&tag](const Element* each) { return mentionsTag(each->name, tag); });
    });
    tags.sort();
    return tags;
}

QString identityOf(const Safeguard& sif, const Subsystem& subsystem)
{
    const QStringList tags = tagsIn(sif, subsystem);
    return tags.isEmpty() || !subsystem.role ? QString::number(static_cast<qint64>(subsystem.id))
                                             : QString("%1 %2 %3")
                                                   .arg(QString::number(static_cast<int>(*subsystem.role)),
                                                        subsystem.vote.text(), tagKey(tags.join(u',')));
}

/// What the PFD assumes that the test finds, in each channel that differs.
QString coverageText(const Subsystem& subsystem, bool partial)
{
    QStringList shares;
    for (int i = 0; i < subsystem.vote.channels; ++i) {
        const Rates rates = ratesOf(subsystem, i);
        shares << plainText(100 * (partial ? rates.partial : rates.coverage), 3) + " %";
    }
    shares.removeDuplicates();
    return shares.join(", ");
}

} // namespace

CauseAndEffect causeAndEffectOf(const Study& study, const IdList& sifs)
{
    CauseAndEffect table;
    QHash<QString, qsizetype> known;
    const auto placesOf = [&known](const Safeguard& sif, SubsystemRole role, QStringList& names) {
        QList<qsizetype> places;
        for (const Subsystem& each : sif.design) {
            if (each.role != role) {
                continue;
            }
            const QString identity = identityOf(sif, each);
            if (!known.contains(identity)) {
                known.insert(identity, names.size());
                const QString name = subsystemName(sif, each);
                const QString tags = tagsIn(sif, each).isEmpty() ? sif.tag : tagsIn(sif, each).join(", ");
                names << QString("%1 (%2)").arg(name.contains(tags) ? name : QString(tags + ": " + name),
                                                each.vote.text());
            }
            places << known[identity];
        }
        return places;
    };
    for (const Id id : sifs) {
        const auto& sif = study.get<Safeguard>(id);
        const QList<qsizetype> effects = placesOf(sif, SubsystemRole::FinalElement, table.effects);
        for (const qsizetype cause : placesOf(sif, SubsystemRole::Sensor, table.causes)) {
            for (const qsizetype effect : effects) {
                table.links[{cause, effect}] << sif.tag;
            }
        }
    }
    return table;
}

IdList sifsSharingWith(const Study& study, const Safeguard& sif)
{
    QSet<QString> own;
    for (const Subsystem& each : sif.design) {
        if (each.role && each.role != SubsystemRole::Logic) {
            own << identityOf(sif, each);
        }
    }
    IdList found{sif.id};
    for (const Safeguard& other : study.all<Safeguard>()) {
        if (other.id != sif.id && !other.components.isEmpty() &&
            std::ranges::any_of(
                other.design, [&](const Subsystem& each) { return own.contains(identityOf(other, each)); })) {
            found << other.id;
        }
    }
    return found;
}

QList<PlannedTest> testPlanOf(const Study& study, const Safeguard& sif)
{
    QList<PlannedTest> plan;
    const QList<TestCycle> cycles = testCyclesOf(study, sif);
    for (qsizetype i = 0; i < cycles.size(); ++i) {
        const TestCycle& cycle = cycles[i];
        const Subsystem* subsystem = i < std::ssize(sif.design) ? &sif.design[i] : cycle.subsystem;
        if (subsystem || cycle.years || sif.design.empty()) {
            plan.append({subsystem ? subsystemName(sif, *subsystem) : Tr::tr("From end to end"),
                         cycle.partial, cycle.years,
                         subsystem && !subsystem->pfd ? coverageText(*subsystem, cycle.partial) : QString(),
                         cycle.last, cycle.due()});
        }
    }
    return plan;
}

} // namespace lopa
