#include "db/formats/review/action_sheet.h"

#include "core/schema/choices.h"
#include "core/schema/names.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/formats/export/xlsx_writer.h"
#include "db/formats/test_records/text_table.h"

namespace lopa {
namespace {

// They are read back, so they are never translated.
constexpr auto numberHeading = "No.";
constexpr auto statusHeading = "Status";
constexpr auto resolutionHeading = "Resolution";
constexpr auto sentHeading = "As sent";
constexpr auto titleHeading = "Study";
constexpr auto identityHeading = "Study identity";

/// Those before Status, which are not read back.
constexpr size_t fixedColumns = 6;
constexpr size_t sentColumn = 8;

} // namespace

QByteArray actionWorkbook(const StudyFile& file, const QString& owner)
{
    using Kind = WorksheetTable::Kind;
    const Study& study = file.study;
    const StudyName name = StudyName::of(study);
    WorksheetTable table{{{numberHeading},
                          {Tr::tr("Recommendation"), Kind::Prose},
                          {Tr::tr("Scenarios"), Kind::Prose},
                          {Tr::tr("Owner")},
                          {Tr::tr("Due")},
                          {Tr::tr("Priority")},
                          {statusHeading, Kind::Label, labelsOf(choicesOf<RecommendationStatus>())},
                          {resolutionHeading, Kind::Prose},
                          {sentHeading, Kind::Detail},
                          {titleHeading, Kind::Detail},
                          {identityHeading, Kind::Detail}}};
    for (const Recommendation& each : study.all<Recommendation>()) {
        if (!each.pending() || (!owner.isEmpty() && folded(each.owner) != folded(owner))) {
            continue;
        }
        QStringList scenarios;
        for (const Id id : each.scenarios) {
            scenarios << joinFilled(
                {study.get<Scenario>(id).number, shortened(study.get<Scenario>(id).consequence)}, " ");
        }
        table.rows.push_back({{each.number},
                              {each.text},
                              {firstFew(scenarios, 8)},
                              {each.owner},
                              {each.due.toString(Qt::ISODate)},
                              {each.priority},
                              {labelOf(each.status)},
                              {each.resolution},
                              {asSentText(each)},
                              {name.title},
                              {name.identity}});
        QStringList fixed;
        for (size_t i = 1; i < fixedColumns; ++i) {
            fixed << table.rows.back()[i].text;
        }
        table.rows.back()[sentColumn].text +=
            u' ' + digestOf(each.number) + u' ' + digestOf(fixed.join(u' '));
    }
    if (table.rows.empty()) {
        throw Error(owner.isEmpty()
                        ? Tr::tr("No recommendation is open or accepted.")
                        : Tr::tr("“%1” owns no open or accepted recommendation.").arg(shortened(owner)));
    }
    return tableWorkbook(file, Tr::tr("Actions"), table);
}

ActionReplies readActionSheet(const QByteArray& bytes)
{
    const QStringList needed{numberHeading, statusHeading, resolutionHeading, sentHeading};
    const TextTable table = readTextTable(bytes, [&needed](const QStringList& row) {
        return std::ranges::all_of(needed, [&row](const QString& each) { return row.contains(each); });
    });
    if (table.headingRow < 0) {
        throw Error(
            Tr::tr(
                "This is not a sheet of actions as it was sent out, with the columns %1. The last is hidden.")
                .arg(needed.join(", ")));
    }
    ActionReplies replies;
    for (qsizetype i = table.headingRow + 1; i < table.rows.size(); ++i) {
        const auto under = [&](const QString& heading) {
            return table.rows[i].value(table.rows[table.headingRow].indexOf(heading)).trimmed();
        };
        if (joinFilled(table.rows[i], {}).trimmed().isEmpty()) {
            continue;
        }
        const QString place = Tr::tr("Row %1").arg(i + 1);
        const auto status = choiceByText(choicesOf<RecommendationStatus>(), under(statusHeading));
        const QStringList sent = under(sentHeading).split(u' ');
        if (sent.size() != 5) {
            throw Error(
                Tr::tr("It was not sent out with the sheet. Remove it, and add a new action in the program."))
                .at(place);
        }
        if (!status) {
            throw Error(Tr::tr("The status “%1” is not one of: %2.")
                            .arg(shortened(under(statusHeading)),
                                 labelsOf(choicesOf<RecommendationStatus>()).join(", ")))
                .at(place);
        }
        if (sent[3] != digestOf(under(numberHeading))) {
            throw Error(Tr::tr("It reads %1, but its hidden cells are another action's. Rows must be sorted "
                               "or moved whole.")
                            .arg(shortened(under(numberHeading))))
                .at(place);
        }
        QStringList fixed;
        const QStringList read = needed + QStringList{titleHeading, identityHeading};
        for (qsizetype column = 0; column < table.rows[i].size(); ++column) {
            fixed << (read.contains(table.rows[table.headingRow].value(column)) ? QString()
                                                                                : table.rows[i][column]);
        }
        if (sent[4] != digestOf(fixed.join(u' '))) {
            replies.unread << under(numberHeading);
        }
        replies.study = {under(identityHeading), under(titleHeading)};
        replies.rows.append({static_cast<int>(i + 1), under(numberHeading), under(sentHeading),
                             static_cast<RecommendationStatus>(status->index), under(resolutionHeading)});
    }
    return replies;
}

} // namespace lopa
