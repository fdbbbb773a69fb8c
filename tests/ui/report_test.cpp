#include "db/files/shipped.h"
#include "tests/support/studies.h"
#include "ui/report/report.h"

#include <QTemporaryDir>

namespace lopa::test {
namespace {

QString reportText(const Study& study)
{
    const QTemporaryDir folder;
    writeReport(folder.filePath("report.pdf"), {study});
    return textOfPdf(folder.filePath("report.pdf"));
}

} // namespace

TEST(Report, HasTheSummaryEachScenarioAndTheExclusions)
{
    const Study study = exampleStudy();
    const QString text = reportText(study);
    for (const char* words :
         {"8 met, 3 with a gap, 1 incomplete", "SIL 1 (RRF 50)", "Not sized for gas blow-by, only for fire",
          "Cause 1 has no frequency", "overflows; pool fire", "take no responsibility", "Page 1 of"}) {
        EXPECT_THAT(text, Says(words));
    }
    for (const Scenario& scenario : study.all<Scenario>()) {
        EXPECT_THAT(text, Says("Scenario " + scenario.number));
    }
}

TEST(Report, LosesNoWordOfARowTallerThanAPageAndReadsNoMarkup)
{
    QStringList words;
    for (int i = 0; i < 2500; ++i) {
        words << QString("w%1x").arg(i);
    }
    const QString text =
        reportText(studyOf("'scenarios': [{'number': '1', 'consequence': '<b>Bold</b> &amp; %2', 'notes': '" +
                           words.join(u' ') + "'}]"));
    EXPECT_THAT(text, Says("<b>Bold</b> &amp; %2"));
    words.removeIf([&text](const QString& word) { return text.count(word) == 1; });
    EXPECT_EQ(words, QStringList());
}

} // namespace lopa::test
