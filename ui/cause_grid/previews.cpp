#include "ui/cause_grid/previews.h"

#include "core/risk/path.h"
#include "core/risk/working.h"
#include "core/schema/choices.h"
#include "core/schema/ipl_criteria.h"
#include "core/schema/value_text.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

/// For a row that had no cause, the one that it has gained.
const Cause* causeIn(const Study& after, const Address& row)
{
    const auto& causes = after.get<Scenario>(row.top).causes;
    const Cause* own = findById(causes, row.id);
    return own || causes.empty() ? own : &causes.back();
}

template <class R>
bool differs(const Study& before, const Address& row, const R& record)
{
    const Found old = locate(before, row.child(record.id));
    return !old || !(static_cast<const R&>(*old.record) == record);
}

QString decisionPreview(const Safeguard& safeguard, const Layer& layer)
{
    if (!layer.credited()) {
        return joinFilled({labelOf(layer.status).toLower(), layer.justification}, ": ");
    }
    const auto pfd = creditedPfd(safeguard, &layer).value;
    const QString credit =
        pfd ? Tr::tr("credited at %1").arg(plainText(*pfd)) : Tr::tr("credited, with no PFD yet");
    return joinFilled(
        {safeguard.toBeDetermined ? Tr::tr("to be determined") : credit,
         criteriaAnswered(layer, true).size() == std::ssize(iplCriteria) ? Tr::tr("confirmed") : QString(),
         layer.justification},
        " · ");
}

QString whatMayFollow(const Layer& layer, bool mayShare)
{
    if (layer.status == LayerStatus::Undecided) {
        return Tr::tr("Then “: 0.1”, “: SIL 2”, “: ?” to determine it, or “: x” and why it gets no credit.");
    }
    return joinFilled({layer.justification.isEmpty() ? Tr::tr("Then “: why”.") : QString(),
                       mayShare ? Tr::tr("End with “, all causes” to share it.") : QString()},
                      " ");
}

} // namespace

QString layerPreview(const Study& before, const Study& after, const Address& row)
{
    const Cause* cause = causeIn(after, row);
    if (!cause) {
        return {};
    }
    const auto changed = std::ranges::find_if(cause->layers, [&](const Layer& layer) {
        return differs(before, row, layer) ||
               !(before.get<Safeguard>(layer.safeguard) == after.get<Safeguard>(layer.safeguard));
    });
    if (changed == cause->layers.end()) {
        return {};
    }
    const auto& safeguard = after.get<Safeguard>(changed->safeguard);
    const auto& causes = after.get<Scenario>(row.top).causes;
    const bool onAll = causes.size() > 1 && std::ranges::all_of(causes, [&](const Cause& each) {
                           const Layer* layer = each.layerOf(safeguard.id);
                           return layer && layer->status == changed->status;
                       });
    const QString kind = safeguard.type == SafeguardType::Other
                             ? Tr::tr("new")
                             : Tr::tr("new, %1").arg(labelOf(safeguard.type));
    return joinFilled(
        {joinFilled({safeguard.tag, safeguard.description,
                     before.find<Safeguard>(safeguard.id) ? QString() : kind,
                     decisionPreview(safeguard, *changed), limitedToText(after, changed->receptors),
                     onAll ? Tr::tr("on all causes") : QString()},
                    " · "),
         whatMayFollow(*changed, causes.size() > 1 && !onAll)},
        "\n");
}

QString enablerPreview(const Study& before, const Study& after, const Address& row)
{
    const auto& scenario = after.get<Scenario>(row.top);
    for (const Enabler* each : scenario.enablersOf(causeIn(after, row))) {
        if (!differs(before, row, *each)) {
            continue;
        }
        const bool shared = findById(scenario.enablers, each->id) != nullptr;
        QString next = each->justification.isEmpty() ? Tr::tr("Then “: why”.") : QString();
        if (!each->value) {
            next = Tr::tr("Then its value, such as 0.1.");
        } else if (!shared && scenario.causes.size() > 1) {
            next = joinFilled({next, Tr::tr("End with “, all causes” to share it.")}, " ");
        }
        return joinFilled({joinFilled({labelOf(each->kind), each->description,
                                       each->value ? "× " + plainText(*each->value) : QString(),
                                       limitedToText(after, each->receptors),
                                       shared ? Tr::tr("on all causes") : QString(), each->justification},
                                      " · "),
                           next},
                          "\n");
    }
    return {};
}

QString frequencyPreview(const Study& after, const Address& row)
{
    const Cause* cause = causeIn(after, row);
    const auto perYear = cause ? frequencyOf(after, *cause).perYear : std::nullopt;
    if (!perYear) {
        return {};
    }
    return joinFilled({Tr::tr("%1 a year").arg(plainText(*perYear)),
                       *perYear < 1 ? Tr::tr("once in %1 years").arg(plainText(1 / *perYear, 3)) : QString(),
                       frequencySourceText(after, *cause)},
                      " · ");
}

QString severityPreview(const Study& after, Id scenario, Id receptor)
{
    const auto& entered = after.get<Scenario>(scenario);
    const Level* level = after.levelOf(entered, receptor);
    const auto target = entered.targetFor(receptor);
    return joinFilled(
        {level ? joinFilled({Tr::tr("Level %1").arg(level->key), level->meaning}, ": ") : QString(),
         Tr::tr("tolerable %1 a year")
             .arg(orDash(target || !level ? target : level->tolerable, statedScientific))},
        " · ");
}

} // namespace lopa
