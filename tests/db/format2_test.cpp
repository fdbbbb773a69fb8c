#include "core/study/library_entry.h"
#include "db/formats/json/json.h"
#include "db/formats/json/study_json.h"
#include "db/io/file_io.h"
#include "db/store/connection.h"
#include "db/study_files/shipped.h"
#include "db/study_files/storage.h"
#include "db/study_files/study_files.h"
#include "tests/support/sheets.h"
#include "tests/support/studies.h"
#include <QTemporaryDir>

namespace lopa::test {

TEST(Format2, KeepsItsKeysThroughTheStoreAndJson)
{
    const QByteArray given = jsonOf(R"(
        'rules': {'last_layer_needs_assessment': true, 'architecture_route': '1h'},
        'study': {'identity': 'a1'}, 'comments': [{'text': 'Why?', 'about': 'All', 'digest': 'd', 'key': 'k'}],
        'report': {'share_pages': true, 'sections': {'specifications': false, 'landscape': true, 'comments': false}},
        'devices': [{'name': 'D', 'lambda_s': 1e-7, 'coverage': 0.9, 'partial_coverage': 0.5, 'device_type': 'B', 'systematic_capability': 2, 'prior_use': 'Years'}],
        'receptors': [{'id': 'river', 'kind': 'environment'}],
        'safeguards': [{'tag': 'S', 'pfd_interval_years': 2, 'verification': 'SV-1', 'responder': 'Operator', 'to_be_determined': true, 'receptors': ['river'],
                        'design': [{'name': 'Valve', 'role': 'final', 'last_tested': '2026-01-02', 'beta_factor': 1.5,
                'partial_interval_years': 0.25, 'partial_last_tested': '2026-02-03', 'detected_fault': 'alarm', 'vote': '1oo2',
                'channels': [[{'name': 'Ball', 'device': 'D', 'lambda_du': 1e-6}, {'name': 'Coil'}], [{'name': 'Gate', 'prior_use': 'Years'}]]},
                {'elements': [{'lambda_s': 1e-7, 'device_type': 'A', 'systematic_capability': 3}]},
                {'role': 'logic', 'pfd': 1e-4, 'pfh': 1e-9, 'spurious_per_year': 0.01, 'certified_sil': 3}],
            'max_spurious_per_year': 0.1, 'specification': {'safe_state': 'Shut', 'reset': 'By hand'}}],
        'scenarios': [{'number': '1', 'approved_by': 'Lead', 'approved_on': '2026-01-02', 'imported_from': 'a.csv, C2', 'import_doubts': [{'question': 'Per year?', 'place': 'E2', 'confirmed': true}],
                       'causes': [{'imported_from': 'a.csv, E2', 'enablers': [{'kind': 'other', 'imported_from': 'a.csv, F2'}],
                                   'layers': [{'tag': 'S', 'imported_from': 'a.csv, G2', 'specific': false, 'secured': true, 'responder': 'Fitter'}]}]}],
        'recommendations': [{'number': 'R1', 'scenarios': ['1'], 'improves': 'S', 'pfd': 0.01}],
        'impairments': [{'kind': 'bypass', 'tag': 'S', 'number': 'P-4', 'restored_by': 'Fitter', 'tested_after': false,
            'subsystem': 'Valve', 'channel_out': 'tripped'}],
        'test_log': [{'date': '2026-01-02', 'tag': 'S', 'result': 'fail', 'subsystem': 'Valve', 'restored': '2026-01-03'}],
        'waivers': [{'rule': 'incomplete', 'scenario': '1', 'reason': 'Later', 'name': 'Lead', 'date': '2026-01-01', 'until': '2026-02-01', 'tolerable': {'river': 0.01}}],
        'library': [{'id': 'X', 'kind': 'layer', 'edited': true}])");
    const QTemporaryDir folder;
    QStringList warnings;
    write(folder.filePath("a.json"), given);
    writeStudyFile(folder.filePath("b.lopa"), readStudyFile(folder.filePath("a.json"), warnings));
    const Json kept = parseJson(studyJson(readStudyFile(folder.filePath("b.lopa"), warnings))).flatten();
    EXPECT_EQ(warnings, QStringList());
    const Json wanted = parseJson(given).flatten();
    for (const auto& each : wanted.items()) {
        EXPECT_EQ(kept.value(each.key(), Json()).dump(), each.value().dump()) << each.key();
    }
}

TEST(Format2, ComesToAnOlderStudyOnlyWithItsFirstEditAndAfterABackup)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("study.lopa");
    const QByteArray frozen = readBytes(dataFile("format1/study.lopa"));
    write(path, frozen);
    QStringList warnings;
    Storage storage(path, false);
    const StudyFile file = storage.read(warnings);
    EXPECT_TRUE(readBytes(path) == frozen);
    EXPECT_FALSE(QFile::exists(path + ".v1.bak"));
    for (const Scenario& scenario : file.study.all<Scenario>()) {
        for (const Cause& cause : scenario.causes) {
            for (const Layer& layer : cause.layers) {
                EXPECT_NE(layer.operatorTrained, false) << "an empty box has become a No";
            }
        }
    }

    Draft draft(file.study);
    draft.edit<Safeguard>(recordAt<Safeguard>(file.study, 0).id).verification = "SV-9";
    const Study after = draft.study();
    storage.commit(std::move(draft).finish("Edit"), after,
                   {QDateTime::currentDateTimeUtc(), "Scribe", "Edit"});
    EXPECT_EQ(storage.reason(), "");
    EXPECT_TRUE(readBytes(path + ".v1.bak") == frozen);
    EXPECT_EQ(Connection(path, Connection::Access::Read).single("PRAGMA user_version").toInt(), 2);
    EXPECT_TRUE(readStudyFile(path, warnings).study == after);
}

TEST(Format2, FindsTheLibraryEntriesThatAnOlderStudyHasChanged)
{
    const Study shipped = blankStudy();
    Study study = edited(shipped, [&](Draft& draft) {
        draft.edit<LibraryEntry>(named<LibraryEntry>(shipped, "IPL-6").id).value = 1e-4;
    });
    markEditedEntries(study);
    EXPECT_TRUE(named<LibraryEntry>(study, "IPL-6").edited);
    EXPECT_EQ(std::ranges::count(study.all<LibraryEntry>(), true, &LibraryEntry::edited), 1);
}

} // namespace lopa::test
