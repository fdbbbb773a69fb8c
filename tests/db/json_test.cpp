#include "core/study/library_entry.h"
#include "core/study/operations.h"
#include "core/study/proceedings.h"
#include "core/study/review.h"
#include "db/formats/json/study_json.h"
#include "db/study_files/shipped.h"
#include "tests/support/random_edits.h"
#include "tests/support/studies.h"

#include "core/standing/standings.h"
#include "core/text/dates.h"
#include <QStringEncoder>

namespace lopa::test {
namespace {

QString refusal(const QByteArray& bytes)
{
    QStringList warnings;
    return refusalOf([&] { readStudyJson(bytes, warnings); });
}

} // namespace

TEST(Json, RoundTripsAreExactAfterSeededEdits)
{
    for (unsigned seed = 1; seed <= 6; ++seed) {
        RandomEditor editor(seed);
        StudyFile file{exampleStudy(), {}};
        for (int i = 0; i < 200; ++i) {
            const Study before = file.study;
            const Change change = editor.next(before);
            change.applyTo(file.study);
            file.history.append({QDateTime({2027, 1, 1}, {8, 0, i % 60}, Qt::UTC), "Scribe", change.name,
                                 differencesOf(change, before, file.study)});
            if (i % 20 != 19) {
                continue;
            }
            QStringList warnings;
            const QByteArray bytes = studyJson(file);
            const StudyFile read = readStudyJson(bytes, warnings);
            ASSERT_EQ(warnings, QStringList());
            ASSERT_TRUE(withPlainIds(read.study) == withPlainIds(file.study))
                << "seed " << seed << ", step " << i;
            ASSERT_EQ(read.history.back().differences.size(), file.history.back().differences.size());
            ASSERT_TRUE(studyJson(read) == bytes);
        }
    }
}

TEST(Json, ErrorsNameThePlaceAndTheCause)
{
    const QList<std::array<QString, 3>> cases{
        {"'safeguards': [{'tag': 'V', 'pfd': 0}]", "safeguards[0] (V).pfd", "over 0"},
        {"'safeguards': [{'tag': 'V', 'pfd': '0.1'}]", "safeguards[0] (V).pfd", "a number"},
        {"'safeguards': [{'tag': 'V', 'pfd': 0.1, 'pfd': 1}]", "safeguards[0].pfd", "twice"},
        {"'safeguards': [{'tag': 'V-1'}, {'tag': 'v 1'}]", "safeguards[1].tag", "duplicate"},
        {"'safeguards': [{'tag': 'V', 'type': 'valve'}]", ".type", "relief"},
        {"'safeguards': [{'tag': 'V', 'library': 'IPL-999'}]", ".library", "IPL-999"},
        {"'safeguards': [{'tag': 'V', 'design': [{'vote': '3oo2'}]}]", "design[0].vote", "3oo2"},
        {"'safeguards': [{'pfd': 0.1}]", "safeguards[0]", "“tag” is missing"},
        {"'safeguards': {}", "safeguards", "a list"},
        {"'scenarios': [{'number': 1}]", "scenarios[0].number", "text"},
        {"'scenarios': [{'number': '1'}, {'number': '1'}]", "scenarios[1].number", "duplicate"},
        {"'scenarios': [{'number': '1', 'severity': {'safety': '9'}}]", "severity.safety", "not a level"},
        {"'scenarios': [{'number': '1', 'severity': {'safety': null}}]", "severity.safety", "null"},
        {"'scenarios': [{'number': '1', 'targets': {'saftey': 1}}]", "targets", "saftey"},
        {"'scenarios': [{'number': '1', 'enablers': [{'kind': 'ignition', 'value': 2}]}]", "enablers[0]",
         "multiplier"},
        {"'scenarios': [{'number': '1', 'causes': [{'layers': [{'tag': 'X'}]}]}]", "causes[0].layers[0].tag",
         "“X”"},
        {"'safeguards': [{'tag': 'V'}], 'scenarios': [{'number': '1', 'causes': [{'layers': [{'tag': 'V'}, "
         "{'tag': 'v'}]}]}]",
         "layers[1]", "twice"},
        {"'scenarios': [{'number': '1'}], 'recommendations': [{'number': 'R', 'scenarios': ['1', '1']}]",
         "(R).scenarios", "twice"},
        {"'safeguards': [{'tag': 'V'}], 'initiators': [{'tag': 'P'}], 'impairments': [{'kind': 'bypass', "
         "'tag': 'V', 'initiator': 'P'}]",
         "impairments[0]", "different equipment"},
        {"'revisions': [{'name': 'A', 'time': '2027-01-01T08:00', 'study': 5}]", "revisions[0]",
         "not a LOPA Workbench study"},
        {"'rules': {'max_layers': 2.5}", "rules.max_layers", "whole"},
        {"\n\n'study': {'title': }", "line 3", "not valid JSON"}};
    for (const auto& [members, place, cause] : cases) {
        EXPECT_THAT(refusal(jsonOf(members)), testing::AllOf(Says(place), Says(cause)));
    }
    EXPECT_THAT(refusal(R"({"format": "lopa-study", "version": 2})"), Says("newer release"));
    EXPECT_THAT(refusal("[]"), Says("not a LOPA Workbench study"));
    EXPECT_THAT(refusal(QByteArray(5000, '[')), Says("100 deep"));
    EXPECT_THAT(refusal("{\"format\": \"\xfc\"}"), Says("UTF-8"));
}

TEST(Json, AnUnknownKeyIsAWarning)
{
    QStringList warnings;
    readStudyJson(jsonOf("'colour': 1, 'safeguards': [{'tag': 'V', 'pdf': 0.1}]"), warnings);
    EXPECT_THAT(warnings.join(u' '), testing::AllOf(Says("colour"), Says("safeguards[0] (V).pdf")));
    readStudyJson(jsonOf("'history': [{'time': '2027-01-01T08:00', 'changes': [{'was': '1'}]}]"), warnings);
    EXPECT_THAT(warnings.back(), Says("history[0].changes[0].was"));
}

TEST(Json, IsReadAsWindowsSavesIt)
{
    const QString text = QString::fromUtf8(jsonOf("'study': {'title': 'Süd'}"));
    for (const auto encoding :
         {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
        QStringList warnings;
        EXPECT_EQ(readStudyJson(QStringEncoder(encoding, QStringConverter::Flag::WriteBom)(text), warnings)
                      .study.about()
                      .title,
                  "Süd");
    }
}

TEST(Json, AnImpairmentKeepsItsInitiatorWhenASafeguardHasTheSameTag)
{
    const Study study = studyOf("'safeguards': [{'tag': 'V'}], 'initiators': [{'tag': 'V'}, {'tag': 'P'}],"
                                "'impairments': [{'kind': 'deferral', 'tag': 'V', 'initiator': 'V'}, "
                                "{'kind': 'deferral', 'tag': 'P'}]");
    QStringList warnings;
    const Study read = readStudyJson(studyJson({study, {}}), warnings).study;
    EXPECT_EQ(recordAt<Impairment>(read, 0).initiator, named<Initiator>(read, "V").id);
    EXPECT_EQ(recordAt<Impairment>(read, 1).initiator, named<Initiator>(read, "P").id);
}

TEST(Json, AWaiversTagMayNameAnInitiator)
{
    const Study study = studyOf("'initiators': [{'tag': 'P'}], 'waivers': [{'rule': 'test-overdue', 'tag': "
                                "'P', 'reason': 'Idle', 'name': 'Engineer', 'date': '2027-01-01'}]");
    EXPECT_EQ(recordAt<Waiver>(study, 0).initiator, named<Initiator>(study, "P").id);
}

TEST(Shipped, TheLibraryIsWholeAndTheExampleHasEveryStatus)
{
    const Study study = exampleStudy();
    for (const auto& [kind, count] :
         {std::pair(EntryKind::Event, 25), {EntryKind::Layer, 59}, {EntryKind::QraEvent, 19}}) {
        EXPECT_EQ(std::ranges::count(study.all<LibraryEntry>(), kind, &LibraryEntry::kind), count);
    }
    EXPECT_THAT(study.about().title, Says("fictional"));
    EXPECT_EQ(Standings(AssessedStudy::of(study, {}, siteNow()).situation()).counts().text(", "),
              "8 met, 3 with a gap, 1 incomplete");
}

} // namespace lopa::test
