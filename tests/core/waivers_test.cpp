#include "core/edits/review_edits.h"
#include "core/edits/scenario_edits.h"
#include "core/reliability/pfd_curve.h"
#include "core/schedule/due_dates.h"
#include "core/study/follow_up.h"
#include "core/study/review.h"
#include "db/study_files/shipped.h"
#include "tests/support/as_user.h"
#include "tests/support/one_scenario.h"

namespace lopa::test {

TEST(Waivers, OfThePlantsStateRunOutAndNeverCountInAVerdict)
{
    const Moment late{plant(), at("2028-04-01")};
    const auto waived = [&late](QDate until) {
        return late.after([&](Draft& draft) {
            for (const Finding& each : late.findings.all(late.study)) {
                if (each.rule == Rule::TestOverdue) {
                    waive(draft, each, {"Shutdown in May", "Manager", late.now.date(), until});
                }
            }
        });
    };
    EXPECT_THAT(refusalOf([&] { waived({}); }), Says("last day"));
    EXPECT_THAT(refusalOf([&] { waived({2046, 1, 1}); }), Says("a year at most"));
    const Moment excused = waived({2028, 5, 1});
    EXPECT_EQ(wordsOn({excused.study, at("2028-05-01T23:59")}),
              "Met; waived: the test of P is overdue, the test of A is overdue");
    EXPECT_THAT(wordsOn({excused.study, at("2028-05-02")}), Says("Met on paper"));
    EXPECT_THAT(grounds(excused.bypass("B", "2028-04-02")), testing::ElementsAre("open-error"));

    const Study older = edited(excused.study, [&](Draft& draft) {
        for (const Waiver& each : excused.study.all<Waiver>()) {
            draft.edit<Waiver>(each.id).until = {};
        }
    });
    EXPECT_EQ(wordsOn({older, late.now.addDays(90)}),
              "Met; waived: the test of P is overdue, the test of A is overdue");
    EXPECT_THAT(wordsOn({older, late.now.addDays(91)}), Says("Met on paper"));
}

TEST(Waivers, LapseWhenTheSeverityRisesEvenIfTheyAreFromAnOlderStudy)
{
    const Moment found{studyOf(
        "'scenarios': [{'number': '1', 'severity': {'safety': '4'}, 'causes': [{'frequency': 1e-6}]}]")};
    const Moment waived = found.after([&](Draft& draft) {
        waive(draft, findingOn(found, Rule::FigureUnsupported), {"Seen", "Engineer", found.now.date()});
    });
    const Moment older = waived.after(
        [&](Draft& draft) { draft.edit<Waiver>(recordAt<Waiver>(waived.study, 0).id).severities.clear(); });
    for (const Moment* each : {&waived, &older}) {
        const auto at = [each](const char* receptor, const char* level) {
            return wordsOn(asUser(*each, [&](Draft& draft) {
                enterSeverity(draft, named<Scenario>(each->study, "1").id,
                              named<Receptor>(each->study, receptor).id, level);
            }));
        };
        EXPECT_EQ(at("safety", "5"), "Met; waived: a very low figure has no source");
        EXPECT_THAT(at("safety", "3"), Says("Met on paper"));
        EXPECT_THAT(at("environment", "5"), Says("Met on paper"));
    }
}

TEST(Switches, NeedAReasonAndLeaveThePlantsStateAlone)
{
    const auto refusal = [](Rule rule, const char* reason) {
        return refusalOf([&] { edited(plant(), [&](Draft& draft) { switchRuleOff(draft, rule, reason); }); });
    };
    EXPECT_THAT(refusal(Rule::WeakLayer, " "), Says("reason"));
    EXPECT_THAT(refusal(Rule::TestOverdue, "Too many"), Says("cannot be switched off"));
    EXPECT_EQ(refusal(Rule::WeakLayer, "Site rule"), "");
}

TEST(Waivers, OneOutlastsJsonAndRenamingButLapsesWithItsValues)
{
    Study study = studyFrom({.cause = "'type': 'bpcs', 'frequency': 0.05"});
    const Finding finding = findingsOf(study).all(study).at(0);
    study = edited(study, [&](Draft& draft) {
        draft.insert(Waiver{{},
                            finding.rule,
                            finding.scenario(),
                            finding.safeguard,
                            finding.values,
                            "Site data",
                            "Engineer",
                            checkedOn().date()});
    });
    study = edited(study, [](Draft& draft) { renumberScenarios(draft); });
    QStringList warnings;
    study = readStudyJson(studyJson({study}), warnings).study;
    EXPECT_EQ(findingsOf(study).openCount(Gravity::Warning), 0);
    study = edited(study, [&](Draft& draft) { enterFrequency(draft, causeAt(study, "1.1"), "0.0499"); });
    EXPECT_EQ(findingsOf(study).openCount(Gravity::Warning), 1);
}

TEST(Waivers, OneDoesNotCoverAnotherFaultOfItsKind)
{
    const auto valuesOf = [](const ScenarioParts& parts, Rule rule) {
        const Study study = studyFrom(parts);
        QStringList values;
        for (const Finding& each : findingsOf(study).all(study)) {
            if (each.rule == rule) {
                values << each.values;
            }
        }
        return values;
    };
    EXPECT_NE(valuesOf({.safeguard = "'components': ['LT-2']", .more = "W"}, Rule::SharedComponent),
              valuesOf({.cause = "'components': ['LT-2']", .more = "W"}, Rule::SharedComponent));
    EXPECT_EQ(
        valuesOf(
            {.cause = "'enablers': [{'kind': 'ignition', 'value': 0.5, 'receptors': ['safety']}, {'kind': "
                      "'ignition', 'value': 0.1, 'receptors': ['financial']}]",
             .scenario = "'severity': {'financial': '5'}, 'enablers': [{'kind': 'ignition', 'value': 0.5}]"},
            Rule::EnablerTwice)
            .size(),
        2);
}

TEST(Waivers, TheExamplesHolds)
{
    const Study study = exampleStudy();
    EXPECT_EQ(std::ranges::count(findingsOf(study).all(study), false, &Finding::open),
              study.list(Table::Waivers).size());
}

} // namespace lopa::test
