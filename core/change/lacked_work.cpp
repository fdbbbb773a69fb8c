#include "core/change/lacked_work.h"

#include "core/text/tr.h"

#include <QSet>

namespace lopa {
namespace {

/// Never translated, as `lackNoted`. A note has the edit's name as its new value, and giving up as its old.
constexpr auto lackedField = "Lacked edit";

QStringList namesAt(const History& history, QString Difference::* side)
{
    QStringList names;
    for (const HistoryEntry& entry : history) {
        if (entry.differences.size() == 1 && entry.differences.front().field == QLatin1String(lackedField)) {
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

} // namespace lopa
