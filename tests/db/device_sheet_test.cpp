#include "core/study/reliability_data.h"
#include "db/formats/device_data/device_sheet.h"
#include "tests/support/studies.h"

namespace lopa::test {

TEST(DeviceSheet, ReadsACompanysTable)
{
    QStringList warnings;
    const Study study =
        readDeviceSheet("Failure data, issue 4\n\nManufacturer;Model;λSD;λSU;λDD;λDU;Type;SC;PTC (%);PST "
                        "coverage;Source;Price\n"
                        ";;FIT;FIT;FIT;FIT\nTransmitters\nAcme;P1;10;90;250;32,5;B;SC 3;90;;Report "
                        "7;12\nAcme;V2;;;0;0,002/yr;Ball valve;;70%;45%;;\n",
                        warnings)
            .contents;
    const auto& first = named<Device>(study, "Acme P1");
    EXPECT_THAT(first.lambdaDu, Near(32.5e-9));
    EXPECT_THAT(first.lambdaDd, Near(250e-9));
    EXPECT_THAT(first.lambdaS, Near(100e-9));
    EXPECT_THAT(first.coverage, Near(0.9));
    EXPECT_EQ(std::tuple(first.deviceType, first.systematicCapability, first.source),
              std::tuple(DeviceType::B, 3, "Report 7"));
    const auto& second = named<Device>(study, "Acme V2");
    EXPECT_THAT(second.lambdaDu, Near(0.002 / 8760));
    EXPECT_THAT(second.partialCoverage, Near(0.45));
    EXPECT_FALSE(second.lambdaS || second.deviceType || second.systematicCapability);
    EXPECT_THAT(warnings.join(u' '), testing::AllOf(Says("not read: Price"), Says("Row 5 has no λDU")));
}

TEST(DeviceSheet, TakesTheUnitFromTheHeading)
{
    for (const auto& [heading, figure, perHour] : QList<std::tuple<QByteArray, QByteArray, double>>{
             {"λDU (FIT)", "20", 2e-8},
             {"Lambda_DU [1/h]", "1e-4", 1e-4},
             {"DU per 10^6 hours", "2", 2e-6},
             {"λDU (x10⁻⁹/h)", "20", 2e-8},
             {"λDU /h", "1e-6", 1e-6},
             {"Dangerous undetected failure rate per year", "0.01", 0.01 / 8760},
             {"lambda du", "1e-6", 1e-6}}) {
        QStringList warnings;
        EXPECT_THAT(named<Device>(
                        readDeviceSheet("Device," + heading + "\nA," + figure + "\n", warnings).contents, "A")
                        .lambdaDu,
                    Near(perHour))
            << heading.toStdString();
    }
}

TEST(DeviceSheet, RefusesWhatItWouldHaveToGuess)
{
    for (const auto& each : QList<std::pair<QByteArray, QString>>{
             {"Device,λDU\nA,300", "Row 2, λDU: “300” is too large"},
             {"Device,λDU per demand\nA,1e-4", "not understood: demand"},
             {"Device,λDU with PST (FIT)\nA,1", "not understood"},
             {"Device,λDU,λDU (FIT)\nA,1e-7,100", "repeats"},
             {"Device,λDU\nA,1e-7\na,2e-7", "in row 2 too"},
             {"Device,λDU\n,1e-7", "Row 2"},
             {"Device,λDU,PTC,PST\nA,1e-7,0.5,0.6", "is over the test coverage"},
             {"Device,λDU,PTC\nA,1e-7,90", "from 0 to 1"},
             {"Device,λDU (FIT),SC\nA,4e-7,2\nB,100,SIL 2/3", "per hour?\nRow 3, SC"},
             {"Device,MTBF\nA,100", "No row has a heading"},
             {"Price,λDU\n1,1e-7", "No column is headed"}}) {
        QStringList warnings;
        EXPECT_THAT(refusalOf([&] { readDeviceSheet(each.first, warnings); }), Says(each.second));
    }
}

} // namespace lopa::test
