#include "db/formats/event_log/event_log.h"

#include "core/review/subjects.h"
#include "core/schema/choices.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/formats/spreadsheet/sheet.h"
#include "db/formats/test_records/table_dates.h"
#include "db/formats/test_records/text_table.h"

#include <QRegularExpression>

namespace lopa {
namespace {

enum class LogColumn : std::uint8_t { Date, Tag, Kind, Failed, Result, Restored, Description, Count };

QString lettersOf(const QString& text)
{
    static const QRegularExpression others(R"([^\p{L}])");
    return narrowed(text).toLower().remove(others);
}

std::optional<LogColumn> logColumnHeaded(const QString& heading)
{
    static const QList<std::pair<LogColumn, QStringList>> names{
        {LogColumn::Date,
         {"date", "eventdate", "dateofevent", "when", "datetime", "dateandtime", "timestamp"}},
        {LogColumn::Tag,
         {"tag", "tagno", "tagnumber", "equipment", "equipmenttag", "item", "sif", "safeguard", "initiator"}},
        {LogColumn::Kind, {"kind", "type", "eventtype", "typeofevent", "eventkind", "event"}},
        {LogColumn::Failed, {"failed", "failedondemand", "failure"}},
        {LogColumn::Result, {"result", "outcome", "response"}},
        {LogColumn::Restored, {"restored", "restoredon", "daterestored", "repaired", "daterepaired"}},
        {LogColumn::Description,
         {"description", "whathappened", "details", "comment", "comments", "remarks", "notes", "note"}},
        {LogColumn::Count, {"count", "number", "events", "numberofevents", "occurrences", "quantity"}}};
    const auto found = std::ranges::find_if(
        names, [key = lettersOf(heading)](const auto& each) { return each.second.contains(key); });
    return found == names.end() ? std::nullopt : std::optional(found->first);
}

bool headsLog(const QStringList& row)
{
    return std::ranges::count(row, LogColumn::Date, logColumnHeaded) > 0 &&
           std::ranges::count(row, LogColumn::Tag, logColumnHeaded) > 0;
}

std::optional<EventKind> eventKindIn(const QString& text)
{
    static const QList<std::pair<EventKind, QStringList>> names{
        {EventKind::Occurred, {"occurred", "occurrence", "initiatingevent", "initiator", "ie"}},
        {EventKind::Demand, {"demand", "realdemand", "processdemand", "genuinedemand"}},
        {EventKind::SpuriousTrip, {"spurioustrip", "spurious", "nuisancetrip", "falsetrip"}}};
    const auto found = std::ranges::find_if(
        names, [key = lettersOf(text)](const auto& each) { return each.second.contains(key); });
    if (found == names.end() && !text.isEmpty()) {
        throw Error(
            Tr::tr("The kind “%1” is not one of: occurred, demand, spurious trip.").arg(shortened(text)));
    }
    return found == names.end() ? std::nullopt : std::optional(found->first);
}

bool saysFailed(const QString& text, const QStringList& failed, const QStringList& worked)
{
    const QString word = text.toLower().remove(u'.');
    if (!failed.contains(word) && !worked.contains(word) &&
        !QStringList{"", "-", "–", "n/a", "na"}.contains(word)) {
        throw Error(Tr::tr("“%1” does not say whether it failed. Write “%2” or “%3”.")
                        .arg(shortened(text), failed.front(), worked.front()));
    }
    return failed.contains(word);
}

/// The hour and the minute that follow a date. Empty for none, or for midnight, as which a spreadsheet holds
/// none.
QString timeIn(const QString& text)
{
    static const QRegularExpression time(R"([ T](\d\d?):(\d\d)(?::\d\d)? ?(?:([ap])m)?)",
                                         QRegularExpression::CaseInsensitiveOption);
    const auto match = time.match(text);
    const int written = match.captured(1).toInt();
    const int hour =
        match.captured(3).isEmpty() ? written : written % 12 + (match.captured(3).toLower() == u"p" ? 12 : 0);
    const int minutes = 60 * hour + match.captured(2).toInt();
    return minutes == 0 ? QString() : QString::number(minutes);
}

class LogReader {
public:
    explicit LogReader(const TextTable& table) : m_headings(table.rows[table.headingRow])
    {
        for (qsizetype i = 0; i < m_headings.size(); ++i) {
            if (const auto column = logColumnHeaded(m_headings[i])) {
                m_columns.emplace(*column, i);
            }
        }
        for (const QStringList& row : table.rows.mid(table.headingRow + 1)) {
            m_dates.learnFrom(cell(row, LogColumn::Date));
            m_dates.learnFrom(cell(row, LogColumn::Restored));
        }
    }

    bool has(LogColumn column) const { return m_columns.contains(column); }

    LoggedRow read(const QStringList& row) const
    {
        LoggedRow logged{.tag = cell(row, LogColumn::Tag), .kind = eventKindIn(cell(row, LogColumn::Kind))};
        PlantEvent& event = logged.event;
        event.date = m_dates.read(cell(row, LogColumn::Date));
        if (!event.date.isValid() || tagKey(logged.tag).isEmpty()) {
            throw Error(Tr::tr("It needs a date and a tag."));
        }
        if (constexpr int earliestYear = 1900; event.date.year() < earliestYear) {
            throw Error(Tr::tr("The year of “%1” is mistyped.").arg(cell(row, LogColumn::Date)));
        }
        if (const QString count = cell(row, LogColumn::Count); !count.isEmpty() && count != u"1") {
            throw Error(Tr::tr("Its “%1” is %2, but each event needs a row of its own. If that is no count, "
                               "take the column out.")
                            .arg(m_headings[m_columns.at(LogColumn::Count)], shortened(count)));
        }
        event.failed =
            saysFailed(cell(row, LogColumn::Failed), {"yes", "y", "true", "1", "x", "failed", "fail"},
                       {"no", "n", "false", "0"}) ||
            saysFailed(cell(row, LogColumn::Result), {"failed", "fail", "failure"},
                       {"worked", "pass", "passed", "ok", "success", "successful"});
        event.restored = m_dates.read(cell(row, LogColumn::Restored));
        event.description = has(LogColumn::Description)
                                ? row.value(m_columns.at(LogColumn::Description)).trimmed()
                                : QString();
        // By what it means and not how it is written, so that the log may be saved in another format.
        event.importKey = digestOf(QStringList{
            event.date.toString(Qt::ISODate), timeIn(cell(row, LogColumn::Date)), tagKey(logged.tag),
            keyOf(logged.kind.value_or(EventKind::Occurred)), lettersOf(event.description)}
                                       .join(u'|'));
        return logged;
    }

    bool saysHowItWent(const QStringList& row) const
    {
        return !lettersOf(cell(row, LogColumn::Failed) + cell(row, LogColumn::Result))
                    .remove("na")
                    .isEmpty() ||
               QStringList{"0", "1"}.contains(cell(row, LogColumn::Failed));
    }

    /// The headings of the columns in which this row has something that is not read.
    QStringList unreadIn(const QStringList& row) const
    {
        QStringList unread;
        for (qsizetype i = 0; i < row.size(); ++i) {
            if (!row[i].trimmed().isEmpty() && std::ranges::count(m_columns | std::views::values, i) == 0) {
                unread << (m_headings.value(i).isEmpty() ? columnName(static_cast<int>(i))
                                                         : shortened(m_headings[i]));
            }
        }
        return unread;
    }

private:
    QString cell(const QStringList& row, LogColumn column) const
    {
        return has(column) ? narrowed(row.value(m_columns.at(column))).simplified() : QString();
    }

    QStringList m_headings;
    std::map<LogColumn, qsizetype> m_columns;
    TableDates m_dates;
};

void readLogTable(const TextTable& table, const QString& sheet, EventLog& log)
{
    const LogReader reader(table);
    QStringList unread;
    QStringList silent;
    for (qsizetype i = table.headingRow + 1; i < table.rows.size(); ++i) {
        const QStringList& row = table.rows[i];
        const QString place = joinFilled({sheet, Tr::tr("row %1").arg(i + 1)}, ", ");
        const auto filled =
            std::ranges::count_if(row, [](const QString& each) { return !each.trimmed().isEmpty(); });
        if (filled == 1) {
            log.warnings
                << Tr::tr("Left out, as it is no event: %1, “%2”.").arg(place, shortened(row.join(u' ')));
        }
        if (filled <= 1 || headsLog(row)) {
            continue;
        }
        try {
            LoggedRow& read = log.rows.emplace_back(reader.read(row));
            read.place = place;
            if (read.kind == EventKind::Demand && !reader.saysHowItWent(row)) {
                silent << place;
            }
        } catch (const Error& error) {
            throw error.at(place);
        }
        unread += reader.unreadIn(row);
        unread.removeDuplicates();
    }
    // Under "Failed", a blank is how people write no. Elsewhere that would be a guess on the unsafe side.
    if (!silent.isEmpty() && !reader.has(LogColumn::Failed)) {
        throw Error(Tr::tr("It has demands, but does not say which failed: %1. Fill in a column headed "
                           "“Failed”, with yes or no.")
                        .arg(firstFew(silent)));
    }
    if (!silent.isEmpty()) {
        log.warnings << Tr::tr("“Failed” is blank for these demands, which are taken as answered: %1.")
                            .arg(firstFew(silent));
    }
    if (!unread.isEmpty()) {
        log.warnings << Tr::tr("These columns are not read: %1.").arg(firstFew(unread));
    }
}

} // namespace

EventLog readEventLog(const QByteArray& bytes)
{
    const QList<TextTable> tables = readTextTables(bytes, headsLog);
    if (std::ranges::none_of(tables, [](const TextTable& each) { return each.headingRow >= 0; })) {
        throw Error(Tr::tr("No row has the headings that are needed. Expected “date, tag, kind, failed, "
                           "restored, description”, of which the first two must be there."));
    }
    EventLog log;
    for (const TextTable& table : tables) {
        if (table.headingRow >= 0) {
            readLogTable(table, tables.size() > 1 ? table.sheet : QString(), log);
        } else if (!table.rows.isEmpty()) {
            log.warnings
                << Tr::tr("The sheet “%1” has no date and tag columns, and is not read.").arg(table.sheet);
        }
    }
    return log;
}

} // namespace lopa
