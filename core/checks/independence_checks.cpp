#include "core/checks/check.h"

#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

/// Those of `parts`, and of the tag of what they belong to, that the safeguard has as its own.
QStringList common(const Safeguard& safeguard, const QStringList& parts, const QString& tag)
{
    QStringList both;
    const auto consider = [&](const QString& part) {
        const auto same = [&part](const QString& own) { return sameTag(own, part); };
        if ((same(safeguard.tag) || std::ranges::any_of(safeguard.components, same)) &&
            !tagKey(part).isEmpty()) {
            both << part;
        }
    };
    std::ranges::for_each(parts, consider);
    if (!tag.isEmpty()) {
        consider(tag);
    }
    return both;
}

Objection sharedComponent(const LayerCase& c)
{
    Objection found;
    const auto object = [&](const QStringList& shared, const QString& whose, const QString& key) {
        found.message += Tr::tr("%1 uses %2, as does %3. ").arg(c.safeguard.tag, shared.join(", "), whose);
        for (const QString& part : shared) {
            found.values << tagKey(part) + u'@' + key;
        }
    };
    const auto* initiator = c.study.find<Initiator>(c.cause.initiator);
    if (const QStringList shared =
            common(c.safeguard, c.cause.components, initiator ? initiator->tag : QString());
        !shared.isEmpty()) {
        object(shared, Tr::tr("the cause"), "cause");
    }
    for (const Layer* earlier = c.cause.layers.data(); earlier != &c.layer; ++earlier) {
        if (!earlier->credited()) {
            continue;
        }
        const auto& other = c.study.get<Safeguard>(earlier->safeguard);
        if (const QStringList shared = common(c.safeguard, other.components, other.tag); !shared.isEmpty()) {
            object(shared, other.tag, tagKey(other.tag));
        }
    }
    if (!found.message.isEmpty()) {
        found.message += Tr::tr("Exclude it, or give it its own.");
    }
    return found;
}

Objection namedByCause(const LayerCase& c)
{
    QStringList named;
    const auto consider = [&](const QString& part) {
        if (mentionsTag(c.cause.description, part)) {
            named << part;
        }
    };
    consider(c.safeguard.tag);
    std::ranges::for_each(c.safeguard.components, consider);
    if (named.isEmpty()) {
        return {};
    }
    // What the cause lists has been objected to already.
    named.removeIf([&c](const QString& part) {
        const auto* initiator = c.study.find<Initiator>(c.cause.initiator);
        return (initiator && sameTag(initiator->tag, part)) ||
               std::ranges::any_of(c.cause.components,
                                   [&part](const QString& listed) { return sameTag(listed, part); });
    });
    if (named.isEmpty()) {
        return {};
    }
    const QString what = named.front() == c.safeguard.tag
                             ? Tr::tr("%1 itself").arg(c.safeguard.tag)
                             : Tr::tr("%1, on which %2 rests").arg(named.join(", "), c.safeguard.tag);
    return {Tr::tr("The cause “%1” names %2: exclude %3 from this cause.")
                .arg(shortened(c.cause.description), what, c.safeguard.tag),
            {tagKey(named.join(u',')) + "@words"}};
}

bool restsOnOperator(const Safeguard& safeguard)
{
    return safeguard.type == SafeguardType::Alarm || safeguard.type == SafeguardType::Procedure;
}

QString responderOf(const Safeguard& safeguard, const Layer& layer)
{
    return (layer.responder.trimmed().isEmpty() ? safeguard.responder : layer.responder).trimmed();
}

Objection oneOperator(const LayerCase& c)
{
    if (!restsOnOperator(c.safeguard)) {
        return {};
    }
    const QString own = responderOf(c.safeguard, c.layer);
    for (const Layer* earlier = c.cause.layers.data(); earlier != &c.layer; ++earlier) {
        const auto& other = c.study.get<Safeguard>(earlier->safeguard);
        if (!earlier->credited() || !restsOnOperator(other)) {
            continue;
        }
        const QString theirs = responderOf(other, *earlier);
        if (tagKey(own).isEmpty() || tagKey(theirs).isEmpty()) {
            return {
                Tr::tr("%1 and %2 both need a person: name a different responder for each, or exclude one.")
                    .arg(other.tag, c.safeguard.tag),
                {tagKey(other.tag)}};
        }
        if (sameTag(own, theirs)) {
            return {Tr::tr("%1 and %2 both rest on “%3”: exclude one.").arg(other.tag, c.safeguard.tag, own),
                    {tagKey(other.tag), tagKey(own)}};
        }
    }
    return {};
}

} // namespace

const std::vector<Check<LayerCase>>& independenceChecks()
{
    static const std::vector<Check<LayerCase>> checks{{Rule::SharedComponent, sharedComponent},
                                                      {Rule::SharedComponent, namedByCause},
                                                      {Rule::OneOperator, oneOperator}};
    return checks;
}

} // namespace lopa
