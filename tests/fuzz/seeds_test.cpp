#include "db/io/file_io.h"
#include "tests/fuzz/targets.h"
#include "tests/support/sheets.h"

#include <QDir>

#include <QRandomGenerator>

namespace lopa::test {

/// The fuzzers' seeds and past finds, and a few seeded mutations of each, in every ordinary run.
TEST(Fuzz, NoSeedNorMutationOfOneBreaksAReader)
{
    QRandomGenerator random(1);
    for (const auto& [kind, target] :
         {std::pair("number", &fuzzNumber), std::pair("csv", &fuzzCsv), std::pair("xlsx", &fuzzXlsx),
          std::pair("ods", &fuzzOds), std::pair("docx", &fuzzDocx), std::pair("json", &fuzzJson)}) {
        const QFileInfoList seeds = QDir(dataFile("fuzz/") + kind).entryInfoList(QDir::Files);
        ASSERT_FALSE(seeds.isEmpty()) << kind;
        for (const QFileInfo& seed : seeds) {
            for (int i = 0; i < 20; ++i) {
                QByteArray bytes = readBytes(seed.filePath());
                const auto place = [&] { return static_cast<qsizetype>(random() % (bytes.size() + 1)); };
                for (int changes = 0; changes < i % 4; ++changes) {
                    bytes.replace(place(), static_cast<qsizetype>(random() % 3),
                                  bytes.mid(place(), static_cast<qsizetype>(random() % 5)));
                }
                EXPECT_NO_THROW(target(bytes)) << bytes.toPercentEncoding().toStdString();
            }
        }
    }
}

} // namespace lopa::test
