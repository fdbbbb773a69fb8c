#include "core/remedies/remedies.h"

#include "core/bypass/test_log.h"
#include "core/edits/enabler_edits.h"
#include "core/edits/event_edits.h"
#include "core/edits/layer_edits.h"
#include "core/edits/library_picks.h"
#include "core/edits/reliability_edits.h"
#include "core/reliability/pfd_curve.h"
#include "core/risk/requirement.h"
#include "core/sif/channels.h"
#include "core/sif/device_data.h"
#include "core/study/library_entry.h"
#include "core/study/operations.h"
#include "core/study/reliability_data.h"
#include "core/text/dates.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

/// A remedy that changes each of the layers at fault.
Remedy onLayers(const QString& name, const Finding& finding,
                const std::function<void(Draft&, Layer&)>& change)
{
    return {
        .name = name,
        .apply = [address = finding.address, layers = finding.layers, change](Draft& draft, const QString&) {
            for (const Id id : layers) {
                change(draft, draft.editNested<Layer>(address.child(id)));
            }
        }};
}

Remedy excluding(const Study& study, const Finding& finding, Criterion fails)
{
    QStringList tags;
    for (const Id id : finding.layers) {
        tags << study
                    .get<Safeguard>(
                        static_cast<const Layer*>(locate(study, finding.address.child(id)).record)->safeguard)
                    .tag;
    }
    QString reason = briefOf(study, finding) + ". " + infoOf(finding.rule).reason;
    reason[0] = reason[0].toUpper();
    return onLayers(Tr::tr("Exclude %1").arg(tags.join(", ")), finding,
                    [reason, fails](Draft&, Layer& layer) {
                        setStatus(layer, LayerStatus::Excluded);
                        layer.justification = reason;
                        if (fails) {
                            layer.*fails = false;
                        }
                    });
}

std::optional<Remedy> claiming(const Study& study, const Finding& finding, std::optional<double> pfd)
{
    if (!pfd) {
        return std::nullopt;
    }
    return onLayers(Tr::tr("Credit %1 at %2").arg(tagOf(study, finding), statedScientific(*pfd)), finding,
                    [pfd](Draft& draft, Layer& layer) {
                        const auto own = draft.study().get<Safeguard>(layer.safeguard).pfd;
                        // The fault is in the register unless the layer overrules it.
                        if (!layer.pfd && own < pfd) {
                            draft.edit<Safeguard>(layer.safeguard).pfd = pfd;
                        } else {
                            layer.pfd = own == pfd ? std::nullopt : pfd;
                        }
                    });
}

std::optional<Remedy> takingWorsePfd(const Situation& situation, const Safeguard& safeguard)
{
    const auto years = safeguard.testIntervalYears;
    if (!years) {
        return std::nullopt;
    }
    const double worse = std::min(1.0, *lowestCreditedPfd(situation.study, situation.results, safeguard) *
                                           worseningAt(safeguard, {safeguard, {}}, *years));
    return Remedy{
        .name = Tr::tr("Take a PFD of %1").arg(statedScientific(worse)),
        .apply = [results = situation.results, id = safeguard.id, years](Draft& draft, const QString&) {
            moveAlongCurve(draft, results, id, {draft.study().get<Safeguard>(id), {}}, *years);
        }};
}

Remedy restoring(const Situation& situation, Id equipment)
{
    IdList failures;
    for (const LoggedTest* each : situation.plant().openFailuresOf(situation.study, equipment)) {
        failures << each->id;
    }
    for (const PlantEvent* each : situation.plant().failedDemandsOf(situation.study, equipment)) {
        failures << each->id;
    }
    const QString tag = situation.study.equipment(equipment)->tag;
    const QDate today = situation.now.date();
    return {Tr::tr("Mark %1 restored…").arg(tag), Tr::tr("On what date was %1 put right?").arg(tag),
            today.toString(Qt::ISODate), [failures, today](Draft& draft, const QString& answer) {
                for (const Id id : failures) {
                    markRestored(draft, id, parseDate(answer), today);
                }
            }};
}

Remedy usingLevelsTarget(Id id)
{
    return {.name = Tr::tr("Use the level's target"), .apply = [id](Draft& draft, const QString&) {
                const Scenario before = draft.study().get<Scenario>(id);
                std::erase_if(draft.edit<Scenario>(id).targets, [&](const Target& target) {
                    const Level* level = draft.study().levelOf(before, target.receptor);
                    return level && level->tolerable && *level->tolerable < target.frequency;
                });
            }};
}

Remedy takingDeviceRates(Id safeguard)
{
    return {.name = Tr::tr("Take the device's figures"), .apply = [safeguard](Draft& draft, const QString&) {
                for (Subsystem& each : draft.edit<Safeguard>(safeguard).design) {
                    for (Element* element : editElements(each)) {
                        if (const auto* device = draft.study().find<Device>(element->device);
                            device && !claimsBeyond(each, *element, *device).isEmpty()) {
                            pick(*element, *device);
                        }
                    }
                }
            }};
}

std::optional<Remedy> limitingIgnition(const Study& study, const Address& enabler)
{
    const IdList limited = static_cast<const Enabler*>(locate(study, enabler).record)->receptors;
    IdList kept = harmedByFireAlone(study);
    kept.removeIf([&limited](Id id) { return !actsOn(limited, id); });
    if (kept.isEmpty()) {
        return std::nullopt;
    }
    return Remedy{.name = Tr::tr("Take ignition off the environment"),
                  .apply = [enabler, kept](Draft& draft, const QString&) {
                      draft.editNested<Enabler>(enabler).receptors = kept;
                  }};
}

Remedy confirmingGuess(const Finding& finding)
{
    return {.name = Tr::tr("Confirm the guess"),
            .apply = [id = finding.scenario(), question = finding.values](Draft& draft, const QString&) {
                for (ImportDoubt& each : draft.edit<Scenario>(id).importDoubts) {
                    each.confirmed = each.confirmed || each.question == question;
                }
            }};
}

std::optional<Remedy> adoptingFromLog(const Situation& situation, const Initiator* initiator)
{
    if (!initiator) {
        return std::nullopt;
    }
    const QDate today = situation.now.date();
    const Experience seen = experienceOf(situation.study, situation.results, situation.plant(), *initiator,
                                         EventKind::Occurred, today);
    const auto offered = offeredFrequency(seen, today);
    if (!offered || !seen.isWorse()) {
        return std::nullopt;
    }
    return Remedy{
        .name = Tr::tr("Adopt %1 a year").arg(plainText(offered->perYear)),
        .apply = [results = situation.results, id = initiator->id, offered](Draft& draft, const QString&) {
            adoptFrequency(draft, results, id, *offered);
        }};
}

} // namespace

std::optional<Remedy> remedyFor(const Situation& situation, const Finding& finding)
{
    const Study& study = situation.study;
    if (!finding.open()) {
        return std::nullopt;
    }
    switch (finding.rule) {
    case Rule::SharedComponent:
    case Rule::OneOperator:
    case Rule::BpcsCount:
        return excluding(study, finding, &Layer::independent);
    case Rule::ResponseTime:
        return excluding(study, finding, &Layer::effective);
    case Rule::NotQualified:
        return excluding(study, finding, nullptr);
    case Rule::BpcsPfd:
    case Rule::AlarmPfd:
        return claiming(study, finding, 0.1);
    case Rule::LayerBelowOwn:
        return claiming(study, finding, study.get<Safeguard>(finding.safeguard).pfd);
    case Rule::BelowLibrary:
        return finding.safeguard == Id::None
                   ? std::nullopt
                   : claiming(study, finding,
                              study.get<LibraryEntry>(study.get<Safeguard>(finding.safeguard).library).value);
    case Rule::IntervalLengthened:
        return takingWorsePfd(situation, study.get<Safeguard>(finding.safeguard));
    case Rule::FailedUnrepaired:
        return restoring(situation, finding.address.top);
    case Rule::ExperienceWorse:
        return adoptingFromLog(situation, study.find<Initiator>(finding.initiator()));
    case Rule::ImportDoubt:
        return confirmingGuess(finding);
    case Rule::TargetLenient:
        return usingLevelsTarget(finding.scenario());
    case Rule::SourceChanged:
        return takingDeviceRates(finding.safeguard);
    case Rule::IgnitionEnvironment:
        return limitingIgnition(study, finding.address);
    default:
        return std::nullopt;
    }
}

} // namespace lopa
