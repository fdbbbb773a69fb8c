#include "db/formats/json/json_history.h"

#include "core/text/dates.h"
#include "core/text/tr.h"

namespace lopa {
namespace {

HistoryEntry historyEntry(const Json& json, const QHash<QString, Id>& scenarios)
{
    HistoryEntry entry{
        parseSiteTime(textUnder(json, "time")), textUnder(json, "author"), textUnder(json, "action"), {}};
    if (const Json* changes = valueAt(json, "changes")) {
        expectType(changes->is_array(), Tr::tr("a list"), *changes);
        for (const Json& change : *changes) {
            const Id scenario = scenarios.value(textUnder(change, "scenario").trimmed());
            entry.differences.push_back({scenario, textUnder(change, "record"), textUnder(change, "field"),
                                         textUnder(change, "old"), textUnder(change, "new")});
        }
    }
    return entry;
}

} // namespace

QList<Revision> readRevisions(const Json& json, UnknownKeys& unknown)
{
    expectList(json, {.key = "revisions"});
    QList<Revision> revisions;
    for (const Json& item : json) {
        atPlace({nullptr, "revisions", static_cast<int>(revisions.size())}, [&] {
            const QString name = textUnder(item, "name");
            if (name.trimmed().isEmpty() || !valueAt(item, "study") ||
                std::ranges::find(revisions, name, &Revision::name) != revisions.end()) {
                throw Error(Tr::tr("A revision needs a “name” of its own, and its “study”."));
            }
            atPlace({.key = "study"}, [&] { checkHeading(item.at("study"), false); });
            revisions.append({name, textUnder(item, "reason"), textUnder(item, "approvers"),
                              textUnder(item, "author"), parseSiteTime(textUnder(item, "time")),
                              jsonBytes(item.at("study")), textUnder(item, "left_open")});
        });
        const JsonPlace place{nullptr, "revisions", static_cast<int>(revisions.size()) - 1};
        unknown.warnOfKeysBut({"name", "reason", "approvers", "author", "time", "study", "left_open"}, item,
                              &place);
    }
    return revisions;
}

History readHistory(const Json& json, const QHash<QString, Id>& scenarios, UnknownKeys& unknown)
{
    History history;
    expectList(json, {.key = "history"});
    for (const Json& item : json) {
        const JsonPlace place{nullptr, "history", static_cast<int>(history.size())};
        atPlace(place, [&] { history << historyEntry(item, scenarios); });
        unknown.warnOfKeysBut({"time", "author", "action", "changes"}, item, &place);
        for (int i = 0; i < std::ssize(history.back().differences); ++i) {
            const JsonPlace inner{&place, "changes", i};
            unknown.warnOfKeysBut({"scenario", "record", "field", "old", "new"}, item.at("changes").at(i),
                                  &inner);
        }
    }
    return history;
}

} // namespace lopa
