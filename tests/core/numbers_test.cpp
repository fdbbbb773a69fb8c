#include "core/text/dates.h"
#include "core/text/delimited.h"
#include "core/text/number_format.h"
#include "core/text/number_parser.h"
#include "core/text/words.h"
#include "tests/support/studies.h"

#include <random>

namespace lopa::test {

TEST(NumberParser, ReadsEverySpellingOfAHundredth)
{
    for (const char* text :
         {"0.01", "0,01", ".01", "1E-2", "1,0E-02", "1x10^-2", "1×10⁻²", "1 * 10^(-2)", "10^-2", "10⁻²", "1%",
          "1 %", "1/100", "(1/100)", "1 in 100", "RRF 100", "rrf=100", " 0.010\u00a0", "1e−2"}) {
        EXPECT_THAT(parseNumber(text, Quantity::Pfd).value, Near(0.01)) << text;
    }
    EXPECT_THAT(parseNumber("3·10−5", Quantity::Pfd).value, Near(3e-5));
    EXPECT_THAT(parseNumber("(1/10,000)", Quantity::Pfd).value, Near(1e-4));
}

TEST(NumberParser, ConvertsUnits)
{
    for (const char* text :
         {"0.1/yr", "0,1 per year", "1 in 10 years", "once in 10 years", "1/10 yr", "0.1 yr^-1"}) {
        EXPECT_THAT(parseNumber(text, Quantity::Frequency).value, Near(0.1)) << text;
    }
    EXPECT_THAT(parseNumber("2 per month", Quantity::Frequency).value, Near(24));
    EXPECT_THAT(parseNumber("1E-5/h", Quantity::Frequency).value, Near(0.0876));
    for (const char* text : {"4", "4 y", "48 months", "35040 h", "1460d"}) {
        EXPECT_THAT(parseNumber(text, Quantity::Years).value, Near(4)) << text;
    }
    EXPECT_THAT(parseNumber("300 FIT", Quantity::UndetectedRate).value, Near(3e-7));
}

TEST(NumberParser, BlanksAreUnsetNotZero)
{
    for (const char* text : {"", "  ", "-", "–", "N/A", "na"}) {
        EXPECT_EQ(parseNumber(text, Quantity::Pfd).value, std::nullopt) << text;
    }
}

TEST(NumberParser, RefusesWhatItCannotBeSureOf)
{
    for (const char* text : {"0", "1.5", "-0.1", "see note", "0.1 0.2", "1e", "1/0", "nan", "inf", "1e-999",
                             "0.1/yr", "10-2", "0..1x", "150%"}) {
        EXPECT_NE(refusalOf([&] { parseNumber(text, Quantity::Pfd); }), "") << text;
    }
    EXPECT_THAT(refusalOf([] { parseNumber("3/5", Quantity::Hours); }), Says("3/5"));
    EXPECT_THAT(parseNumber("1/2 h", Quantity::Hours).value, Near(0.5));
    for (const char* text : {"10 years", "RRF 10", "10%"}) {
        EXPECT_THAT(refusalOf([&] { parseNumber(text, Quantity::Frequency); }), Says(text));
    }
}

TEST(NumberParser, AThousandNeedsSettling)
{
    EXPECT_THAT(refusalOf([] { parseNumber("1,000", Quantity::Frequency); }), Says("ambiguous"));
    EXPECT_THAT(refusalOf([] { parseNumber("10.000", Quantity::Frequency); }), Says("ambiguous"));
    EXPECT_EQ(parseNumber("1,000", Quantity::Frequency, DecimalMark::Point).value, 1000);
    EXPECT_EQ(parseNumber("1,000", Quantity::Frequency, DecimalMark::Comma).value, 1);
    EXPECT_THAT(refusalOf([] { parseNumber("RRF 10.000", Quantity::Pfd); }), Says("ambiguous"));
    EXPECT_EQ(parseNumber("1.000,5", Quantity::Frequency).value, 1000.5);
}

TEST(NumberParser, RangesAndBoundsTakeTheConservativeEndAndSaySo)
{
    EXPECT_EQ(parseNumber("0.1 to 1", Quantity::Frequency).value, 1);
    EXPECT_EQ(parseNumber("1E-5 - 1E-4", Quantity::Tolerable).value, 1e-5);
    EXPECT_THAT(parseNumber("1 to 5%", Quantity::Pfd).value, Near(0.05));
    EXPECT_THAT(parseNumber("0.1 to 1", Quantity::Frequency).note, Says("range"));
    EXPECT_EQ(parseNumber("<1E-5", Quantity::Frequency).value, 1e-5);
    EXPECT_EQ(parseNumber(">0.1", Quantity::Pfd).value, std::nullopt);
    EXPECT_THAT(parseNumber(">0.1", Quantity::Pfd).note, Says("bound"));
}

TEST(NumberFormat, ExactTextReadsBackExactly)
{
    std::mt19937_64 random(1); // NOLINT(bugprone-random-generator-seed): a test must repeat
    std::uniform_real_distribution<double> order(-12, 12);
    for (int i = 0; i < 3000; ++i) {
        const double value = i % 2 == 0 ? std::pow(10, order(random)) : (1000 + i) / 1000.0;
        ASSERT_EQ(parseNumber(exactText(value), Quantity::Frequency).value, value) << value;
    }
}

TEST(NumberFormat, ARatioNeverSeemsToSitOnAnEdgeThatItMisses)
{
    EXPECT_EQ(scientific(0.001), "1.0E-3");
    EXPECT_EQ(statedScientific(0.00125), "1.25E-3");
    EXPECT_EQ(ratioText(22.04), "22");
    EXPECT_EQ(ratioText(1.004), "1.004");
    EXPECT_EQ(ratioText(99.96), "99.96");
    EXPECT_EQ(ratioText(0.1 * 0.1 * 0.1 / 1e-5), "100");
}

TEST(Dates, OnlyTheUnambiguousFormIsRead)
{
    EXPECT_EQ(parseDate("2027-03-01"), QDate(2027, 3, 1));
    EXPECT_EQ(parseDate(" 2027-3-1\n"), QDate(2027, 3, 1));
    for (const char* text :
         {"01/03/2027", "2027-02-30", "27-03-01", "02027-03-01", "2027-003-01", "2027-03-011", "2027-03",
          "2027--01", "2027-03-01-", "2027-03-01-01", "-2027-03-01", "2027-03-1x"}) {
        EXPECT_THAT(refusalOf([text] { parseDate(text); }), Says(text));
    }
    EXPECT_THAT(refusalOf([] { parseSiteTime("2027-03-01T08:00Z"); }), Says("zone"));
}

TEST(Delimited, TextSurvivesAndNeverBecomesAFormula)
{
    const TextRows rows{{"=1+1", "two\nlines", "2\" pipe"}, {"'=x", "", "-5"}, {"@a", "+b", "- c\td"}};
    const QString text = toDelimited(rows, u'\t');
    EXPECT_TRUE(text.startsWith("'=1+1\t"));
    EXPECT_EQ(fromDelimited(text, u'\t'), rows);
    EXPECT_EQ(fromDelimited("\"a\" b\tc\r\nd", u'\t'), (TextRows{{"\"a\" b", "c"}, {"d"}}));
}

TEST(Tags, AreFoundInASentenceHoweverTheyAreSpaced)
{
    for (const char16_t* text : {u"LIC-101", u"Loop lic 101 fails", u"After 1 h, L_I_C–1 01 sticks",
                                 u"(LIC101)", u"11 LIC-1010 or LIC-101."}) {
        EXPECT_TRUE(mentionsTag(text, u"LIC-101")) << QString::fromUtf16(text).toStdString();
    }
    for (const char16_t* text :
         {u"", u"101", u"IC-101", u"PLIC-101", u"LIC-1011", u"LIC-10", u"LIC-201 and PIC-101"}) {
        EXPECT_FALSE(mentionsTag(text, u"LIC-101")) << QString::fromUtf16(text).toStdString();
    }
    EXPECT_TRUE(mentionsTag(u"The 10-psv-1 lifts", u"10 PSV 1"));
    EXPECT_TRUE(mentionsTag(u"The bund leaks", u"Bund"));
    EXPECT_TRUE(mentionsTag(u"Überlauf ist zu", u"-überlauf"));
    EXPECT_FALSE(mentionsTag(u"Abundant flow", u"Bund"));
}

} // namespace lopa::test
