#include "core/edits/scenario_edits.h"
#include "core/study/proceedings.h"
#include "core/study/review.h"
#include "tests/support/sheets.h"

namespace lopa::test {
namespace {

constexpr auto first = "Ref,Node,Deviation,Cause,Consequence,S,Safeguards,LOPA?\n"
                       "1,Tank,High level,LIC-1 fails,Overflow,4,\"LAH-2, LAH-3 alarms; Bund\",Y\n"
                       ",,,,,,Operator rounds,\n"
                       "2,,,Wrong tank,,,LAH-2,\n"
                       "3,,Low level,Drain open,Pump damage,2,None,N\n";

QByteArray openPha(const QString& settings, const QString& deviation)
{
    return QString(R"({'Overview': {'Study_Name': 'Tanks &amp; pumps'}, 'Settings': {'Ds_Rev': 39, %1},
        'Risk_Criteria': {'Severities': [{'ID': 's', 'Severity_Type': 'Safety', 'Code': '4', 'RM_Tmel': '1E-4'}, {'ID': 'e', 'Severity_Type': 'Environment', 'Code': '3', 'RM_Tmel': '1E-3'}],
                          'Likelihoods': [{'ID': 'l', 'Frequency': '1E-2'}]},
        'Sessions': [{'ID': 'm', 'Date': '3/4/2020'}], 'Team_Members': [{'ID': 'empty'}],
        'Safeguards': [{'ID': 'a', 'Safeguard': 'Relief', 'Is_Ipl': 'true', 'Pfd': '0.1', 'Ipl_Credit': '2'}, {'ID': 'b', 'Safeguard': 'Relief', 'Is_Ipl': 'true', 'Pfd': '0.5'},
                       {'ID': 'c', 'Safeguard': 'Training', 'Is_Ipl': 'null', 'Pfd': '0.1'}],
        'Nodes': [{'ID': 'n', 'Node_Description': 'Tank', 'Deviations': [{'ID': 'd', %2}]}]})")
        .arg(settings, deviation)
        .replace(u'\'', u'"')
        .toUtf8();
}

constexpr auto causeFirst =
    R"('Causes': [{'ID': 'c1', 'Cause': 'Leak', 'Frequency': '0.1', 'Likelihood_ID': 'l', 'Enabling_Events': [{'ID': 'x', 'EE_Probability': '0.5', 'EE_Credit': '1'}],
    'Consequences': [{'ID': 'q', 'Consequence': 'Fire &lt;big&gt;', 'Lopa_Required': 'true', 'Consequence_Severity_ID': 's', 'Tmel': '', 'Mel': '2.5E-4',
                      'Conditional_Modifiers': [{'ID': 'y', 'CM_Description': 'Ignition', 'CM_Probability': '0.1'}, {'ID': 'empty'}],
                      'Safeguard_IDs': [{'ID': 'a'}, {'ID': 'b'}, {'ID': 'c'}, {'ID': 'gone'}, {'ID': 'empty'}]},
                     {'ID': 'r', 'Consequence': 'Smell', 'Lopa_Required': null}]}])";

} // namespace

TEST(Hazop, ChosenRowsBecomeCausesUnderTheirConsequence)
{
    const Import read = importOf(first);
    ASSERT_THAT(read.gaps(), gapsAre({-1}));
    const Scenario& overflow = read.scenario();
    EXPECT_EQ(overflow.hazopReference, "1, 2");
    ASSERT_EQ(overflow.causes.size(), 2);
    ASSERT_EQ(overflow.causes[0].layers.size(), 3);
    EXPECT_EQ(overflow.causes[0].layers[0].safeguard, overflow.causes[1].layers.at(0).safeguard);
    EXPECT_TRUE(std::ranges::all_of(overflow.causes[0].layers, [](const Layer& layer) {
        return layer.status == LayerStatus::Undecided;
    }));
    EXPECT_THAT(read.said(), Says("1 row not chosen for LOPA: 3"));
    EXPECT_EQ(importOf(first, {.rows = {.all = true}}).gaps().size(), 2);
    EXPECT_EQ(importOf(first, {.rows = {.severities = {"2"}}}).scenario().consequence, "Pump damage");
    EXPECT_EQ(importOf(first, {.rows = {.byHand = {{1, false}}}}).scenario().causes.size(), 1);
}

TEST(Hazop, ALaterOneShowsWhatChangedAndOverwritesNothing)
{
    const Study worked = edited(importOf(first).study, [](Draft& draft) {
        auto& scenario = draft.edit<Scenario>(draft.study().list(Table::Scenarios).ids().front());
        scenario.consequence = "T-1 overflows; pool fire";
        scenario.causes[0].frequency = 0.1;
    });
    EXPECT_TRUE(importOf(first, {}, "hazop.csv", &worked).study == worked);
    const Import later = importOf(
        "Ref,Node,Deviation,Cause,Consequence,S,Safeguards,LOPA?\n1,Tank,High level,Gauge "
        "sticks,Overflow,4,,Y\n2,,,LIC-1 fails,,,SIF-9,\n4,,Low level,Drain open,Pump damage,2,None,N\n",
        {}, "hazop.csv", &worked);
    ASSERT_EQ(later.gaps().size(), 1);
    EXPECT_EQ(later.scenario().consequence, "T-1 overflows; pool fire");
    ASSERT_EQ(later.scenario().causes.size(), 3);
    EXPECT_TRUE(later.scenario().causes[0] == worked.all<Scenario>().front().causes[0]);
    EXPECT_THAT(later.said(), Says("1 new, 1 changed, 1 unchanged, 1 gone"));
    ASSERT_EQ(later.study.list(Table::Comments).size(), 2);
    EXPECT_THAT(later.study.all<Comment>().front().text, Says("is now “SIF-9”"));
}

TEST(OpenPha, CreditsOnlyWhatOpenPhaCounts)
{
    const Import read = importOf(openPha("'Analysis_Mode': 'CauseConsequence'", causeFirst), {}, "s.opha");
    EXPECT_THAT(read.gaps(), gapsAre({2.5}));
    EXPECT_EQ(read.study.about().title, "Tanks & pumps");
    EXPECT_EQ(read.scenario().consequence, "Fire <big>");
    EXPECT_EQ(read.study.levelOf(read.scenario(), named<Receptor>(read.study, "safety").id)->key, "4");
    EXPECT_EQ(read.study.all<Meeting>().front().date, QDate(2020, 3, 4));
    EXPECT_EQ(read.study.list(Table::Team).size(), 0);
    EXPECT_THAT(read.said(), Says("links to gone"));
    EXPECT_EQ(read.imported.differences.size(), 0);
    const Import hidden = importOf(
        openPha("'Column_Visibility': {'Nodes_Children': {'Deviations_Children': {'Causes_Children': "
                "{'Enabling_Events': false, "
                "'Consequences_Children': {'Conditional_Modifiers_Children': {'CM_Probability': false}}}}}}",
                causeFirst),
        {}, "s.opha");
    EXPECT_THAT(hidden.gaps(), gapsAre({50}));
    EXPECT_THAT(hidden.said(), Says("Enabling_Events is hidden"));
    EXPECT_THAT(importOf(openPha("'Lopa_Mode': 'Implicit'", causeFirst), {}, "s.opha").gaps(),
                gapsAre({0.1}));
    EXPECT_THAT(refusalOf([] { importOf(openPha("'Encrypt': true", causeFirst), {}, "s.opha"); }),
                Says("encrypted"));
}

TEST(OpenPha, ConsequenceFirstHasAReceptorEachWithItsOwnModifiers)
{
    const Import read =
        importOf(openPha("'Analysis_Mode': 'ConsequenceCause'",
                         R"('Consequences': [{'ID': 'q', 'Consequence': 'Spill', 'Lopa_Required': 'true',
        'Safety_Severity_ID': 's', 'Environment_Severity_ID': 'e', 'Tmel_Environment': '1E-2', 'Asset_Severity_ID': 'null', 'Conditional_Modifiers_Safety': [{'ID': 'y', 'CM_S_Probability': '0.1'}],
        'Causes': [{'ID': '1', 'Frequency': '0.1', 'Safeguard_IDs': [{'ID': 'a'}]}, {'ID': '2', 'Frequency': '0.01'}]}])"),
                 {}, "s.opha");
    const ScenarioResult result = resultOf(read.study, "1.1.1");
    ASSERT_EQ(result.receptors.size(), 2);
    EXPECT_THAT(result.receptors[0].gap, Near(20.0));
    EXPECT_THAT(result.receptors[1].gap, Near(2.0));
}

TEST(Hazop, TheSeverityBeforeTheSafeguardsCountsAndEquipmentTellsCausesApart)
{
    EXPECT_EQ(importOf("Deviation,Cause,Consequence,F,S before safeguards,Safeguards,S\nHigh "
                       "flow,Slip,Fire,1,5,LAH-1,1\nLow flow,Leak,Smell,5,1,LAL-2,5\n",
                       {.rows = {.severities = {"5"}}})
                  .scenario()
                  .consequence,
              "Fire");
    const Import read =
        importOf("Deviation,Cause,Equipment,Consequence,Safeguards\nHigh level,Valve opens,Line "
                 "A,Overflow,Alarm (V-210)\nHigh level,Valve opens,Line B,Overflow,Relief (V-210)\n");
    EXPECT_EQ(read.scenario().causes.size(), 2);
    EXPECT_EQ(read.study.list(Table::Safeguards).size(), 2);
}

TEST(OpenPha, HeedsWhatIsHiddenDisabledOrRejectedAndKeepsTheRest)
{
    const auto with = [](const QByteArray& from, const QByteArray& to,
                         const QString& settings = "'Lopa_Mode': 'Explicit'") {
        return importOf(openPha(settings, causeFirst).replace(from, to), {}, "any name.json");
    };
    EXPECT_THAT(
        with("Tank", "Tank",
             "'Column_Visibility': {'Nodes_Children': {'Deviations_Children': {'Safeguard_IDs': false}}}")
            .gaps(),
        gapsAre({50}));
    const Import disabled = with(R"("ID": "n",)", R"("ID": "n", "Disabled": "true",)");
    EXPECT_THAT(disabled.gaps(), gapsAre({}));
    EXPECT_THAT(disabled.said(), Says("is disabled in Open-PHA"));
    EXPECT_THAT(
        with(R"("Cause": "Leak",)", R"("Cause": "Leak", "Cause_Origin": "Site log",)").scenario().notes,
        Says("Cause Origin: Site log"));
    const Import rejected = with(
        R"("Nodes":)",
        R"("Lopa_Recommendations": [{"ID": "z", "Lopa_Recommendation": "Add a trip", "Lopa_Recommendation_Status": "Rejected"}], "Nodes":)");
    EXPECT_EQ(named<Recommendation>(rejected.study, "R1").status, RecommendationStatus::Rejected);
}

} // namespace lopa::test
