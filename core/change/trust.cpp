#include "core/change/trust.h"

#include "core/study/proceedings.h"
#include "core/text/error.h"
#include "core/text/tr.h"

#include <QSet>

namespace lopa {
namespace {

/// Never translated, as `lackNoted` and `digestField`. A note has the edit's name as its new value, and
/// giving up as its old.
constexpr auto lackedField = "Lacked edit";
constexpr auto digestField = "File's digest";

bool isAbout(const HistoryEntry& entry, const char* field)
{
    return entry.differences.size() == 1 && entry.differences.front().field == QLatin1String(field);
}

QStringList namesAt(const History& history, QString Difference::* side)
{
    QStringList names;
    for (const HistoryEntry& entry : history) {
        if (isAbout(entry, lackedField)) {
            names << entry.differences.front().*side;
        }
    }
    names.removeAll(QString());
    names.removeDuplicates();
    return names;
}

/// The edits that it has, and those that it has given up.
QSet<QString> settledIn(const History& history)
{
    const QStringList givenUp = namesAt(history, &Difference::before);
    QSet<QString> names(givenUp.begin(), givenUp.end());
    QHash<QString, qsizetype> alike;
    for (const HistoryEntry& each : history) {
        names << editName(each.time, each.author, each.action,
                          ++alike[editName(each.time, each.author, each.action, 1)]);
    }
    return names;
}

} // namespace

void expectTrusted(const StudyFile& file)
{
    if (file.changedOutside) {
        throw Error(Tr::tr(
            "No bypass, deferral or revision can rest on a file that was changed outside the "
            "program. Open it in the window as a .lopa file, look at what changed, and accept it first."));
    }
    if (!file.lacked.isEmpty()) {
        throw Error(
            Tr::tr("No bypass, deferral or revision can rest on a file that lacks work, which may be a "
                   "failed test or another bypass. In the window, get that work back or say that it is not "
                   "needed."));
    }
}

QString editName(const QDateTime& time, const QString& author, const QString& action, qsizetype count)
{
    return QString("“%1” by %2 at %3").arg(action, author, time.toString("yyyy-MM-dd HH:mm:ss")) +
           (count > 1 ? QString(" (%1)").arg(count) : QString());
}

void reviewLackedWork(StudyFile& file)
{
    for (const QString& edit : namesAt(file.history, &Difference::after)) {
        if (std::ranges::count(file.lacked, edit, &LackedWork::edit) == 0) {
            file.lacked.append({edit});
        }
    }
    if (!file.lacked.isEmpty()) {
        file.lacked.removeIf([settled = settledIn(file.history)](const LackedWork& each) {
            return settled.contains(each.edit);
        });
    }
}

void carryLackedWork(const StudyFile& earlier, StudyFile& file)
{
    if (earlier.study.about().identity != file.study.about().identity) {
        return;
    }
    QList<LackedWork> lacked = earlier.lacked;
    // Those that a backup has were sought there afresh.
    lacked.removeIf([](const LackedWork& each) { return !each.backup.isEmpty(); });
    if (const History& had = earlier.history;
        !had.isEmpty() && !(file.history.value(had.size() - 1) == had.back())) {
        const HistoryEntry& last = had.back();
        const auto isAlike = [&last](const HistoryEntry& each) {
            return each.time == last.time && each.author == last.author && each.action == last.action;
        };
        lacked.append({editName(last.time, last.author, last.action, std::ranges::count_if(had, isAlike))});
    }
    for (const LackedWork& each : std::as_const(lacked)) {
        if (std::ranges::count(file.lacked, each.edit, &LackedWork::edit) == 0) {
            file.lacked << each;
        }
    }
    reviewLackedWork(file);
}

History notesOfLackedWork(const StudyFile& file, const QString& author, const QDateTime& now)
{
    History notes;
    QStringList noted = file.lacked.isEmpty() ? QStringList() : namesAt(file.history, &Difference::after);
    for (const LackedWork& each : file.lacked) {
        if (!noted.contains(each.edit)) {
            noted << each.edit;
            notes.append({now,
                          author,
                          lackNoted,
                          {{.record = Tr::tr("the file"), .field = lackedField, .after = each.edit}}});
        }
    }
    return notes;
}

HistoryEntry givingUp(const LackedWork& work, const QString& author, const QDateTime& now)
{
    return {now,
            author,
            Tr::tr("Give up work that the file lacks"),
            {{.record = Tr::tr("the file"), .field = lackedField, .before = work.edit}}};
}

HistoryEntry exportingOutsideChanges(const QString& author, const QDateTime& now)
{
    return {now,
            author,
            Tr::tr("Export a file that was changed outside the program"),
            {{.record = Tr::tr("the file"), .field = digestField, .before = Tr::tr("Did not match")}}};
}

HistoryEntry acceptingOutsideChanges(const QString& author, const QDateTime& now)
{
    HistoryEntry entry = exportingOutsideChanges(author, now);
    entry.action = Tr::tr("Accept what was changed outside the program");
    entry.differences.front().after = Tr::tr("Made afresh");
    return entry;
}

bool tellsOfOutsideChanges(const History& history)
{
    const auto last = std::find_if(history.rbegin(), history.rend(),
                                   [](const HistoryEntry& each) { return isAbout(each, digestField); });
    return last != history.rend() && last->differences.front().after.isEmpty();
}

} // namespace lopa
