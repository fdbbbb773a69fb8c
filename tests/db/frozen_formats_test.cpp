#include "core/checks/findings.h"
#include "core/study/proceedings.h"
#include "core/study/review.h"
#include "core/text/dates.h"
#include "db/formats/json/json.h"
#include "db/formats/json/study_json.h"
#include "db/io/file_io.h"
#include "db/store/connection.h"
#include "db/study_files/study_files.h"
#include "tests/support/sheets.h"
#include "tests/support/studies.h"

#include <QTemporaryDir>

// The files in data/format1 and data/format2 stand for those that users keep, so they are never made again.
// If a test here fails, mend the reader or add a migration. A new format gets files of its own.

namespace lopa::test {
namespace {

constexpr int latestFormat = 2;

QByteArray frozenFile(int format, const QString& name)
{
    return readBytes(dataFile(QString("format%1/%2").arg(format).arg(name)));
}

QString copyOf(int format, const QString& name, const QTemporaryDir& folder)
{
    QString path = folder.filePath(name);
    write(path, frozenFile(format, name));
    return path;
}

/// Objects may have gained keys, as a later format's will. Lists must keep their length and order.
void expectHeld(const Json& frozen, const Json& now, const std::string& place)
{
    if (frozen.is_object()) {
        for (const auto& item : frozen.items()) {
            const std::string inner = place + '/' + item.key();
            if (now.contains(item.key())) {
                expectHeld(item.value(), now.at(item.key()), inner);
            } else {
                ADD_FAILURE() << inner << " is lost";
            }
        }
    } else if (frozen.is_array()) {
        ASSERT_TRUE(now.is_array()) << place;
        ASSERT_EQ(now.size(), frozen.size()) << place;
        for (size_t i = 0; i < frozen.size(); ++i) {
            expectHeld(frozen.at(i), now.at(i), place + '/' + std::to_string(i));
        }
    } else {
        EXPECT_EQ(now.dump(), frozen.dump()) << place;
    }
}

void expectAValueInEveryColumn(int format, int tableCount)
{
    const QTemporaryDir folder;
    Connection connection(copyOf(format, "study.lopa", folder), Connection::Access::Read);
    EXPECT_EQ(connection.single("PRAGMA user_version").toInt(), format);

    QStringList tables;
    connection.forEachRow("SELECT name FROM sqlite_master WHERE type = 'table'",
                          [&tables](const QSqlQuery& row) { tables << row.value(0).toString(); });
    EXPECT_EQ(tables.size(), tableCount);
    for (const QString& table : std::as_const(tables)) {
        QStringList columns;
        connection.forEachRow(QString("PRAGMA table_info([%1])").arg(table),
                              [&columns](const QSqlQuery& row) { columns << row.value(1).toString(); });
        EXPECT_FALSE(columns.isEmpty()) << table.toStdString();
        for (const QString& column : std::as_const(columns)) {
            const QString filled = QString("SELECT count(*) FROM [%1] WHERE [%2] <> ''").arg(table, column);
            EXPECT_GT(connection.single(filled).toInt(), 0) << filled.toStdString();
        }
    }
}

class FrozenFormat : public testing::TestWithParam<std::tuple<int, std::string>> {
protected:
    void expectWhole(const StudyFile& now) const
    {
        EXPECT_EQ(warnings.join(u'\n').toStdString(), "");
        EXPECT_FALSE(now.changedOutside);
        Json frozen = parseJson(frozenFile(format, "study.json"));
        ASSERT_EQ(frozen.at("version").get<int>(), 1);
        // A later release writes its own version.
        frozen.erase("version");
        expectHeld(frozen, parseJson(studyJson(now)), "");
    }

    int format = std::get<int>(GetParam());
    QTemporaryDir folder;
    QStringList warnings;
    StudyFile file = readStudyFile(
        copyOf(format, "study." + QString::fromStdString(std::get<std::string>(GetParam())), folder),
        warnings);
};

} // namespace

TEST_P(FrozenFormat, OpensWithEveryKeyAndValue)
{
    expectWhole(file);
}

TEST_P(FrozenFormat, IsStoredAgainWithEveryKeyAndValue)
{
    writeStudyFile(folder.filePath("again.lopa"), file);
    expectWhole(readStudyFile(folder.filePath("again.lopa"), warnings));
}

TEST_P(FrozenFormat, GivesTheSameGaps)
{
    // Each cause counts alone. For people the second is the larger, and for the river the first.
    const ScenarioResult overflow = resultOf(file.study, "1.1");
    ASSERT_EQ(std::ssize(overflow.receptors), 2);
    EXPECT_THAT(overflow.gap, Near(12 * 0.01 * 0.02 * 0.3 / 1e-5));
    EXPECT_THAT(overflow.receptors.back().gap, Near(0.2 * 0.5 * 0.1 * 0.02 / 5e-5));
    // Ten demands a year are capped at two in each half-year test interval.
    EXPECT_THAT(resultOf(file.study, "1.2").gap, Near(2 / 0.5 * 0.01 / 1e-2));
}

TEST_P(FrozenFormat, KeepsItsHistory)
{
    ASSERT_GE(file.history.size(), 2);
    const HistoryEntry& edit = file.history.at(1);
    EXPECT_EQ(siteTimeText(edit.time).toStdString(), "2026-03-02T11:22:33");
    EXPECT_EQ(edit.author.toStdString(), "Scribe");
    ASSERT_EQ(std::ssize(edit.differences), 2);
    const Difference wanted{named<Scenario>(file.study, "1.1").id, "scenario 1.1", "Operating mode",
                            "Standing", "Filling"};
    EXPECT_TRUE(edit.differences.front() == wanted);
}

TEST_P(FrozenFormat, OpensItsIssuedRevision)
{
    const StudyFile issued = revisionOf(file, "A");
    EXPECT_EQ(issued.study.about().title.toStdString(), "Solvent store, as first issued");
    EXPECT_THAT(resultOf(issued.study, "1.1").gap, Near(0.2 / 1e-5));
}

INSTANTIATE_TEST_SUITE_P(Files, FrozenFormat,
                         testing::Combine(testing::Range(1, latestFormat + 1),
                                          testing::Values(std::string("json"), std::string("lopa"))),
                         [](const testing::TestParamInfo<FrozenFormat::ParamType>& each) {
                             return std::get<std::string>(each.param) +
                                    std::to_string(std::get<int>(each.param));
                         });

/// It is printed on reports that are already filed.
TEST(FrozenRevision, KeepsItsDigest)
{
    const QTemporaryDir folder;
    QStringList warnings;
    for (const char* name : {"study.lopa", "study.json"}) {
        EXPECT_EQ(readStudyFile(copyOf(2, name, folder), warnings).revisions.at(0).digest().toStdString(),
                  "4ebe-bf76-2d7c-d2e4-8124")
            << name;
    }
}

/// A waiver holds only while its finding spells its values the same way.
TEST(FrozenWaivers, StillCoverTheirFindingsUnderEveryRule)
{
    QSet<int> rules;
    Json studies = parseJson(frozenFile(1, "waivers.json"));
    for (const Json& each : parseJson(frozenFile(2, "waivers.json"))) {
        studies.push_back(each);
    }
    for (const Json& each : studies) {
        QStringList warnings;
        const Study study = readStudyJson(jsonBytes(each), warnings).study;
        const FindingList found =
            Findings(study, Results(study), {2020, 1, 1}, midnightOf({2027, 1, 1})).all(study);
        for (const Waiver& waiver : study.all<Waiver>()) {
            EXPECT_THAT(found, testing::Contains(testing::Field(&Finding::waiver, waiver.id)))
                << infoOf(waiver.rule).key << ": " << waiver.values.toStdString();
            rules << static_cast<int>(waiver.rule);
        }
    }
    EXPECT_EQ(rules.size(), 72);
}

TEST(FrozenDatabase, HasAValueInEveryColumn)
{
    expectAValueInEveryColumn(1, 46);
    expectAValueInEveryColumn(2, 55);
}

} // namespace lopa::test
