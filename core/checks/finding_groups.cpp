#include "core/checks/finding_groups.h"

#include "core/text/words.h"
#include <QHash>

namespace lopa {
namespace {

enum class Topic : std::uint8_t { None, ClaimedPfd, Bypass };

Topic topicOf(Rule rule)
{
    switch (rule) {
    case Rule::BpcsPfd:
    case Rule::AlarmPfd:
    case Rule::BelowLibrary:
    case Rule::FigureUnsupported:
    case Rule::LayerBelowOwn:
    case Rule::SifUnverified:
    case Rule::SifClaim:
        return Topic::ClaimedPfd;
    case Rule::BypassOpen:
    case Rule::BypassOverrun:
    case Rule::BypassUnapproved:
        return Topic::Bypass;
    default:
        return Topic::None;
    }
}

struct GroupKey {
    Id subject;
    Topic topic;
    bool open;
    QString message;

    bool operator==(const GroupKey&) const = default;
};

size_t qHash(const GroupKey& key, size_t seed)
{
    return qHashMulti(seed, key.subject, key.message.size());
}

} // namespace

QList<FindingGroup> groupedByCause(const QList<const Finding*>& findings)
{
    QList<FindingGroup> groups;
    QHash<GroupKey, qsizetype> places;
    places.reserve(findings.size());
    for (const Finding* finding : findings) {
        const Id own = finding->safeguard == Id::None ? finding->address.top : finding->safeguard;
        const Id subject = finding->rule == Rule::ImportDoubt ? Id::None : own;
        const Topic topic = finding->safeguard == Id::None && finding->initiator() == Id::None
                                ? Topic::None
                                : topicOf(finding->rule);
        qsizetype& number =
            places[{subject, topic, finding->open(), topic == Topic::None ? finding->message : QString()}];
        if (number == 0) {
            groups.emplace_back();
            number = groups.size();
        }
        FindingGroup& group = groups[number - 1];
        group.insert(std::ranges::upper_bound(group, finding->gravity(), {}, &Finding::gravity), finding);
    }
    return groups;
}

QList<FindingGroup> groupedByCause(const FindingList& findings)
{
    QList<const Finding*> pointers;
    for (const Finding& each : findings) {
        pointers << &each;
    }
    return groupedByCause(pointers);
}

QString placesOf(const Study& study, const FindingGroup& group, qsizetype most)
{
    const bool oneSubject = std::ranges::all_of(
        group, [&group](const Finding* each) { return each->address == group.front()->address; });
    QStringList places;
    for (const Finding* each : group) {
        const auto* scenario = study.find<Scenario>(each->scenario());
        places << (scenario && !oneSubject ? scenario->number : placeOf(study, *each));
    }
    places.removeDuplicates();
    return firstFew(places, most);
}

QStringList messagesOf(const FindingGroup& group)
{
    QStringList messages;
    for (const Finding* each : group) {
        messages << each->message;
    }
    messages.removeDuplicates();
    return messages;
}

} // namespace lopa
