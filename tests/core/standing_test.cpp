#include "core/analysis/importance.h"
#include "core/bypass/permit_terms.h"
#include "core/bypass/request_edits.h"
#include "core/bypass/test_log.h"
#include "core/checks/finding_groups.h"
#include "core/edits/enabler_edits.h"
#include "core/edits/layer_edits.h"
#include "core/edits/layer_syntax.h"
#include "core/edits/recommendation_edits.h"
#include "core/edits/record_edits.h"
#include "core/edits/reliability_edits.h"
#include "core/edits/review_edits.h"
#include "core/edits/scenario_edits.h"
#include "core/edits/side_effects.h"
#include "core/reliability/pfd_curve.h"
#include "core/remedies/remedies.h"
#include "core/risk/working.h"
#include "core/schedule/due_dates.h"
#include "core/sif/sif_design.h"
#include "core/standing/statements.h"
#include "core/study/follow_up.h"
#include "core/study/library_entry.h"
#include "core/study/reliability_data.h"
#include "core/study/review.h"
#include "tests/support/moments.h"

namespace lopa::test {
namespace {

QString failureOf(const char* tag)
{
    return QString("'test_log': [{'date': '2027-02-01', 'tag': '%1', 'result': 'fail'}]").arg(tag);
}

/// Those of scenario 1.
QString wordsOn(const Moment& moment)
{
    return standingOf(moment.situation(), named<Scenario>(moment.study, "1")).text();
}

/// After an edit with its side effects.
Moment asUser(const Moment& before, const std::function<void(Draft&)>& work)
{
    return before.after([&](Draft& draft) {
        work(draft);
        addSideEffects(draft, before.study, before.results, "Engineer", before.now.date());
    });
}

/// Into a field of A.
Moment typed(const Moment& before, RecordMember member, const char* text)
{
    return asUser(before, [&](Draft& draft) {
        enterField(draft, Address::of(named<Safeguard>(before.study, "A")),
                   schemaOf<Safeguard>().field(member), text);
    });
}

Finding findingOn(const Moment& moment, Rule rule)
{
    FindingList found = moment.findings.all(moment.study);
    found.removeIf([rule](const Finding& each) { return each.rule != rule; });
    return found.value(0);
}

Moment afterRemedy(const Moment& before, Rule rule)
{
    const Remedy remedy = remedyFor(before.situation(), findingOn(before, rule)).value();
    Moment after = asUser(before, [&remedy](Draft& draft) { remedy.apply(draft, remedy.offered); });
    EXPECT_EQ(findingOn(after, rule).message, "");
    return after;
}

} // namespace

TEST(Standing, MetSaysWhatIsUnsettled)
{
    const Moment start{plant()};
    const Id first = named<Scenario>(start.study, "1").id;
    EXPECT_EQ(wordsOn(start.after([first](Draft& draft) {
                  draft.edit<Scenario>(first).causes.front().layers.at(1).auditable.reset();
              })),
              "Met; not confirmed: B");
    EXPECT_EQ(wordsOn(start.after([&](Draft& draft) {
                  draft.edit<Scenario>(first).successOf = named<Scenario>(start.study, "2").id;
              })),
              "Met; fewer or rarer causes than 2");
}

TEST(Standing, IsTheFirstThatApplies)
{
    EXPECT_EQ(wordsOn({plant()}), "Met");
    EXPECT_EQ(wordsOn({plant(failureOf("A"))}), "Met by design; gap 10 now: A failed");
    EXPECT_EQ(wordsOn({plant(failureOf("A"), {}, "1e-5")}), "Gap 10; gap 1000 now: A failed");
    EXPECT_EQ(wordsOn({plant(failureOf("A"), {}, "1")}), "Met on paper; gap 0.01 now: A failed");
    EXPECT_EQ(wordsOn({plant(failureOf("P"))}), "Met on paper; P failed");
    EXPECT_EQ(wordsOn({plant(failureOf("D"))}), "Met");
    EXPECT_EQ(wordsOn({plant(recorded("bypass", "B", "2027-02-10", "2027-02-12"))}),
              "Met; gap 1 now: B bypassed");
    EXPECT_EQ(wordsOn({plant({}, "'components': ['B']")}), "Met on paper; B is not independent");
    EXPECT_EQ(
        wordsOn({plant("'rules': {'rules_off': [{'rule': 'shared-component'}]}", "'components': ['B']")}),
        "Met; 1 error switched off");
}

TEST(Standing, GivesTheGapWithoutTheLayersInDoubt)
{
    const Moment now{plant({}, "'components': ['B']", "2e-4")};
    const Scenario& scenario = named<Scenario>(now.study, "1");
    const ScenarioStanding standing = standingOf(now.situation(), scenario);
    EXPECT_EQ(standing.doubtedLayers, IdList{scenario.causes[0].layers[1].id});
    EXPECT_THAT(standing.gapWithoutDoubted, Near(5.0));
}

TEST(Standing, OfOneReceptorIsNeverMetWhileAnotherHasAGap)
{
    const Moment now{studyOf("'scenarios': [{'number': '1', 'targets': {'safety': 1, 'environment': 0.01}, "
                             "'causes': [{'frequency': 0.1}]}]")};
    const Scenario& scenario = named<Scenario>(now.study, "1");
    const auto& receptors = now.results.of(scenario.id).receptors;
    EXPECT_EQ(receptorStatement(now.situation(), scenario, receptors[0]).text(), "Within this target only");
    EXPECT_EQ(receptorStatement(now.situation(), scenario, receptors[1]).text(), "Gap");
}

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

TEST(Intervals, NeverLowerAStatedPfdAndALongerOneStandsAsAnErrorUntilItIsAnswered)
{
    const Moment start{plant()};
    const auto dragged = [](const Moment& from, double years) {
        const auto& valve = named<Safeguard>(from.study, "A");
        return asUser(
            from, [&](Draft& draft) { moveAlongCurve(draft, from.results, valve.id, {valve, {}}, years); });
    };
    const auto pfdIn = [](const Moment& moment) { return named<Safeguard>(moment.study, "A").pfd; };
    EXPECT_EQ(pfdIn(dragged(start, 3)), 0.01);
    EXPECT_EQ(pfdIn(dragged(dragged(start, 3), 4)), 0.01);
    EXPECT_THAT(pfdIn(dragged(dragged(start, 3), 8)), Near(0.02));
    EXPECT_EQ(wordsOn(dragged(start, 8)), "Met");

    const Moment longer = typed(start, &Safeguard::testIntervalYears, "8");
    EXPECT_EQ(wordsOn(longer), "Met on paper; A is tested less often than its PFD assumes");
    EXPECT_THAT(wordsOn(typed(longer, &Safeguard::testIntervalYears, "7")), Says("on paper"));
    EXPECT_THAT(wordsOn(typed(longer, &Safeguard::description, "Relief valve")), Says("on paper"));
    EXPECT_THAT(wordsOn(typed(start, &Safeguard::testIntervalYears, "")), Says("on paper"));
    EXPECT_EQ(wordsOn(typed(longer, &Safeguard::testIntervalYears, "4")), "Met");
    EXPECT_EQ(wordsOn(typed(longer, &Safeguard::justification, "Pop tests at 8 years")), "Met");
    const Moment mended = afterRemedy(longer, Rule::IntervalLengthened);
    EXPECT_THAT(pfdIn(mended), Near(0.02));
    EXPECT_EQ(wordsOn(mended), "Met");
}

TEST(LastTests, AreRefusedInTheFutureAndCannotBeClearedWhileOverdue)
{
    EXPECT_THAT(refusalOf([] { typed({plant()}, &Safeguard::lastTested, "2062-03-01"); }),
                Says("still to come"));
    EXPECT_THAT(refusalOf([] { typed({plant(), at("2028-04-01")}, &Safeguard::lastTested, ""); }),
                Says("a blank would hide"));
    EXPECT_THAT(refusalOf([] { typed({plant(), at("2028-04-01")}, &Safeguard::testIntervalYears, ""); }),
                Says("a blank would hide"));
    EXPECT_EQ(refusalOf([] { typed({plant()}, &Safeguard::lastTested, "2027-02-11"); }), "");
}

TEST(TestLog, MovesOnlyTheDatesThatItsKindAndItsSubsystemCover)
{
    const Moment start{plant({}, "'design': [{'name': 'Sensor', 'pfd': 0.001}, {'name': 'Valve', 'pfd': "
                                 "0.001, 'test_interval_years': 1}]")};
    const auto logged = [](const Moment& from, TestKind kind, const char* subsystem) {
        LoggedTest test;
        test.safeguard = named<Safeguard>(from.study, "A").id;
        test.date = from.now.date();
        test.kind = kind;
        test.subsystem = subsystem;
        return from.after([&](Draft& draft) { logTest(draft, test, from.now); });
    };
    const auto dueIn = [](const Moment& moment) {
        return dueDate(moment.study, named<Safeguard>(moment.study, "A"));
    };
    EXPECT_EQ(dueIn(start), QDate(2025, 3, 1));
    EXPECT_EQ(dueIn(logged(start, TestKind::Inspection, "")), QDate(2025, 3, 1));
    EXPECT_EQ(logged(start, TestKind::Audit, "").study.list(Table::Populations).size(), 0);
    EXPECT_EQ(dueIn(logged(start, TestKind::ProofTest, "Sensor")), QDate(2025, 3, 1));
    const Moment stroked = logged(start, TestKind::ProofTest, "Valve");
    EXPECT_EQ(dueIn(stroked), QDate(2028, 2, 11));
    const Moment later{stroked.study, at("2028-02-01")};
    EXPECT_EQ(dueIn(logged(later, TestKind::ProofTest, "Valve")), QDate(2028, 3, 1));
    EXPECT_EQ(dueIn(logged(later, TestKind::ProofTest, "")), QDate(2029, 2, 1));
    EXPECT_THAT(refusalOf([&] { logged(start, TestKind::ProofTest, "Logic"); }), Says("no subsystem"));
}

TEST(Remedies, MendTheirFindings)
{
    EXPECT_EQ(wordsOn(afterRemedy({plant(failureOf("A"))}, Rule::FailedUnrepaired)), "Met");
    const Moment excluded = afterRemedy({plant({}, "'components': ['B']", "2e-4")}, Rule::SharedComponent);
    EXPECT_EQ(wordsOn(excluded), "Gap 5");
    EXPECT_THAT(named<Scenario>(excluded.study, "1").causes[0].layers[1].justification,
                Says("B is not independent"));
    const auto with = [](const QString& safeguard, const QString& layer, const QString& scenario) {
        return Moment{
            studyOf(QString("'devices': [{'name': 'D', 'lambda_du': 1e-4}], 'safeguards': [{'tag': 'A', "
                            "'test_interval_years': 1, %1}], 'scenarios': [{'number': '1', %3, 'causes': "
                            "[{'frequency': 0.1, 'layers': [{'tag': 'A', 'status': 'credited' %2}]}]}]")
                        .arg(safeguard, layer, scenario))};
    };
    const QString target = "'targets': {'safety': 1e-3}";
    EXPECT_EQ(wordsOn(afterRemedy(with("'pfd': 0.1", ", 'pfd': 0.01", target), Rule::LayerBelowOwn)),
              "Gap 10");
    EXPECT_EQ(wordsOn(afterRemedy(with("'pfd': 0.01, 'type': 'bpcs'", "", target), Rule::BpcsPfd)), "Gap 10");
    EXPECT_EQ(wordsOn(afterRemedy(with("'pfd': 0.01", "", target + ", 'severity': {'safety': '3'}"),
                                  Rule::TargetLenient)),
              "Gap 10");
    EXPECT_EQ(wordsOn(afterRemedy(with("'design': [{'device': 'D', 'lambda_du': 1e-6}]", "", target),
                                  Rule::SourceChanged)),
              "Gap 44");
    EXPECT_EQ(wordsOn(afterRemedy(
                  with("'pfd': 0.1", "",
                       "'targets': {'environment': 1e-3}, 'enablers': [{'kind': 'ignition', 'value': 0.1}]"),
                  Rule::IgnitionEnvironment)),
              "Gap 10");
}

TEST(FindingGroups, JoinWhatOneClaimRaises)
{
    const Moment now{studyOf(R"('safeguards': [{'tag': 'A', 'type': 'bpcs', 'pfd': 1e-4}], 'scenarios': [
        {'number': '1', 'targets': {'safety': 1}, 'causes': [{'frequency': 1, 'layers': [{'tag': 'A', 'status': 'credited'}]}]},
        {'number': '2', 'targets': {'safety': 1}, 'causes': [{'frequency': 1, 'layers': [{'tag': 'A', 'status': 'credited'}]}]}])")};
    FindingList errors = now.findings.all(now.study);
    errors.removeIf([](const Finding& each) { return !each.isOpenError(); });
    ASSERT_EQ(errors.size(), 4);
    const QList<FindingGroup> groups = groupedByCause(errors);
    ASSERT_EQ(groups.size(), 1);
    EXPECT_EQ(placesOf(now.study, groups[0]), "1, 2");
    EXPECT_EQ(messagesOf(groups[0]).size(), 2);
}

TEST(Independence, TwoOperatorLayersNeedTwoResponders)
{
    const auto with = [](const char* second) {
        return wordsOn({studyOf(
            QString(
                R"('safeguards': [{'tag': 'A', 'type': 'alarm', 'pfd': 0.1, 'responder': 'Board operator'}, {'tag': 'B', 'type': 'alarm', 'pfd': 0.1}],
        'scenarios': [{'number': '1', 'targets': {'safety': 1}, 'causes': [{'frequency': 1, 'layers': [
            {'tag': 'A', 'status': 'credited'}, {'tag': 'B', 'status': 'credited', 'responder': '%1'}]}]}])")
                .arg(second))});
    };
    EXPECT_EQ(with("Field operator"), "Met; not confirmed: A, B");
    EXPECT_THAT(with("board  operator"), Says("same operator"));
}

TEST(Recommendations, BecomeALayerThatIsUndecidedUntilAllIsAnswered)
{
    const Moment start{
        plant("'recommendations': [{'number': 'R', 'scenarios': ['1'], 'pfd': 0.1}]", {}, "1e-5")};
    const auto as = [&start](const NewSafeguard& made) {
        return wordsOn(start.after([&](Draft& draft) {
            completeAsSafeguard(draft, named<Recommendation>(start.study, "R").id, made);
        }));
    };
    EXPECT_EQ(as({"N", {}, SafeguardType::Mechanical, 1, {true, true, true}}), "Met");
    EXPECT_EQ(as({"N", {}, {}, 1, {true, true, true}}), "Gap 10");
    EXPECT_EQ(as({"N", {}, SafeguardType::Mechanical, {}, {true, true, true}}), "Gap 10");
    EXPECT_EQ(as({"N", {}, SafeguardType::Mechanical, 1, {true, std::nullopt, true}}), "Gap 10");
}

TEST(NewRecords, StartWithTheReceptorsThatTheyShouldActOn)
{
    const Study study = studyOf(
        "'safeguards': [{'tag': 'BUND', 'pfd': 0.01, 'receptors': ['environment']}], 'scenarios': "
        "[{'number': '1', 'targets': {'safety': 1, 'environment': 1}, 'causes': [{'frequency': 1}]}]");
    const ScenarioResult result =
        resultOf(edited(study,
                        [&](Draft& draft) {
                            enterLayer(draft, causeAt(study, "1"), Id::None, "BUND: credited");
                            enterEnabler(draft, causeAt(study, "1"), Id::None, "ignition 0.1");
                        }),
                 "1");
    EXPECT_THAT(result.receptors[0].gap, Near(0.1));
    EXPECT_THAT(result.receptors[1].gap, Near(0.01));
}

TEST(Figures, SayWhatTheyLeaveOut)
{
    const Moment now{studyOf(
        R"('rules': {'individual_limit': 1}, 'safeguards': [{'tag': 'S', 'type': 'sif', 'test_interval_years': 1, 'design': [{'pfd': 1e-4}, {'pfd': 1e-4}, {'pfd': 1e-4}]}],
        'scenarios': [
        {'number': '1', 'severity': {'safety': '3'}, 'causes': [{'description': 'Trip', 'frequency': 0.01, 'layers': [{'tag': 'S', 'status': 'credited'}]}]},
        {'number': '2', 'success_of': '1', 'severity': {'safety': '5'}, 'causes': [{'description': 'Trip', 'frequency': 0.01, 'layers': [{'tag': 'S', 'status': 'credited'}]}]},
        {'number': '3', 'exposed': ['Fitters'], 'severity': {'safety': '3'}, 'causes': [{'layers': [{'tag': 'S', 'status': 'credited'}]}]}])")};
    const auto& sif = named<Safeguard>(now.study, "S");
    const Requirement requirement = requirementOf(now.study, now.results, sif.id);
    EXPECT_THAT(requirement.demandPerYear, Near(0.01));
    EXPECT_THAT(requirementText(now.study, sif, requirement), Says("at least SIL 2"));
    EXPECT_EQ(statementOf(now.situation(), sif, requirement)->standing, Standing::Incomplete);
    const Total fitters = totalsOf(now.study, now.results).individual.at(0);
    EXPECT_EQ(frequencyText(fitters), "at least 3.0E-6");
    EXPECT_EQ(statementOf(now.situation(), fitters)->text(), "Not known");
}

TEST(Figures, OfPartOfASifHaveNoSil)
{
    EXPECT_EQ(achievedText({}, named<Safeguard>(plant({}, "'design': [{'pfd': 0.002}]"), "A"), {}),
              "2.0E-3, part of a SIF");
}

TEST(Importance, RanksByTheGapThatALossAddsInMetAndUnmetScenariosAlike)
{
    const Moment now{plant({}, {}, "1e-6")};
    const QList<Importance> ranked = rankedByImportance(now.study, now.results);
    EXPECT_EQ(ranked.at(0).safeguard, named<Safeguard>(now.study, "A").id);
    EXPECT_THAT(ranked.at(0).addedGap, Near(9900.0));
    EXPECT_EQ(ranked.at(2).safeguard, named<Safeguard>(now.study, "C").id);
}

TEST(Library, AnEditedEntryIsCitedAsTheSites)
{
    const Moment start{plant({}, "'library': 'IPL-6'")};
    const auto& entry = named<LibraryEntry>(start.study, "IPL-6");
    const Moment changed =
        asUser(start, [&](Draft& draft) { draft.edit<LibraryEntry>(entry.id).mdtDays = {900}; });
    EXPECT_FALSE(pfdSourceText(start.study, named<Safeguard>(start.study, "A"), nullptr).contains("site"));
    EXPECT_THAT(pfdSourceText(changed.study, named<Safeguard>(changed.study, "A"), nullptr),
                Says("the site's figures"));
}

TEST(Verdicts, RefuseABypassBesideAFailedLayerAndSayWhenNoneRemains)
{
    const Judgement beside = Moment{plant(failureOf("A"))}.bypass("B");
    EXPECT_THAT(grounds(beside), testing::ElementsAre("failed-layer", "open-error"));
    EXPECT_EQ(beside.verdict, Verdict::Refused);
    EXPECT_THAT(beside.scenarios[0].gapDuring, Near(100.0));
    EXPECT_EQ(Moment{plant(failureOf("A"))}.bypass("A").verdict, Verdict::NeedsAssessment);
    EXPECT_THAT(Moment{plant()}.bypass("C").cautions.join(u' '), Says("no layer remains"));
    const Moment strict{plant("'rules': {'last_layer_needs_assessment': true}")};
    EXPECT_THAT(grounds(strict.bypass("C")), testing::Contains("last-layer"));
    EXPECT_THAT(grounds(strict.bypass("A")), testing::IsEmpty());
    const Moment untested = typed({plant()}, &Safeguard::lastTested, "");
    EXPECT_THAT(untested.bypass("B").cautions.join(u' '), Says("on which it relies: A."));
}

TEST(Verdicts, AverageTheWorstWindowOfAllBypasses)
{
    const auto with = [](const char* start, const char* end) {
        return Moment{plant(recorded("bypass", "A", start, end, "closed"), {}, "1e-4")}.bypass(
            "B", "2027-03-01", "30 days");
    };
    const Judgement close = with("2026-10-01", "2026-10-09");
    EXPECT_THAT(close.scenarios[0].gapYearAverage, Near(1 + 9 * 30 / 365.0));
    EXPECT_THAT(close.scenarios[0].gapAverageAll, Near(1 + (9 * 30 + 99 * 8) / 365.0));
    EXPECT_THAT(grounds(close), testing::ElementsAre("over-average"));
    EXPECT_EQ(close.latest, at("2027-03-02T05:20"));
    // Only its last two days share a year with the whole request.
    EXPECT_THAT(with("2026-03-25", "2026-04-02").scenarios[0].gapAverageAll,
                Near(1 + (9 * 30 + 99 * 2) / 365.0));
    EXPECT_THAT(with("2027-12-01", "2027-12-09").scenarios[0].gapAverageAll,
                Near(*close.scenarios[0].gapAverageAll));
}

TEST(Verdicts, HoldADeferralToWhatTheDesignCanDo)
{
    const Moment now{plant({}, "'design': [{'lambda_du': 5.5e-7}]", "1e-4")};
    EXPECT_THAT(grounds(now.defer("A", "2028-04-24")), testing::IsEmpty());
    EXPECT_THAT(grounds(now.defer("A", "2028-04-25")), testing::ElementsAre("over-requirement"));
    EXPECT_EQ(now.defer("A", "2028-03-02").latest, at("2028-04-24"));
}

TEST(Permits, NeedMeasuresASecondPersonAndARestorationAndEndWithTheirApproval)
{
    const Moment start{plant()};
    Impairment request = start.bypassOf("A", "2027-02-11", "2 days");
    request.reason = "Seat leaks";
    const Moment asked = start.after([&](Draft& draft) { fileRequest(draft, request, "Shift lead"); });
    const Id id = asked.first().id;
    const auto approved = [&](const Approval& given) {
        return asked.after([&](Draft& draft) { approve(draft, asked.situation(), id, given); });
    };
    EXPECT_THAT(refusalOf([&] { approved({"Manager", "MOC-1"}); }), Says("compensating measures"));
    EXPECT_THAT(refusalOf([&] { approved({"shift  lead", "MOC-1", {}, "Watch"}); }), Says("someone else"));
    const Moment out = approved({"Manager", "MOC-1", {}, "Watch"});
    const auto stampAt = [id](const Moment& moment) {
        const auto& bypass = moment.study.get<Impairment>(id);
        return permitFaultOf(moment.situation(), bypass, judge(moment.situation(), bypass)).stamp;
    };
    EXPECT_EQ(out.first().number, "P-1");
    EXPECT_EQ(stampAt(out), "");
    EXPECT_EQ(stampAt(typed(out, &Safeguard::testIntervalYears, "1")), "NOT VALID") << "it is overdue now";
    EXPECT_EQ(stampAt({out.study, at("2027-02-13T00:01")}), "NOT VALID");
    EXPECT_EQ(stampAt(out.after([&](Draft& draft) {
                  recordAsHappened(draft, out.situation(),
                                   fileRequest(draft, out.bypassOf("P", "2027-02-10", "3 days"), "Fitter"));
              })),
              "NOT VALID");
    EXPECT_THAT(
        refusalOf([&] { out.after([&](Draft& draft) { closeImpairment(draft, id, out.now, out.now); }); }),
        Says("who put it back"));
}

TEST(TestLog, RefusesAnOpenFailureThatAPassOnRecordWouldCancel)
{
    const Moment passed{plant("'test_log': [{'date': '2027-02-01', 'tag': 'A', 'result': 'pass'}]")};
    LoggedTest test;
    test.safeguard = named<Safeguard>(passed.study, "A").id;
    test.date = QDate(2027, 1, 11);
    test.result = TestResult::Fail;
    test.correctiveAction = "Spare ordered";
    const auto refusal = [&] {
        return refusalOf([&] { passed.after([&](Draft& draft) { logTest(draft, test, passed.now); }); });
    };
    EXPECT_THAT(refusal(), Says("Check the date"));
    test.restored = test.date;
    EXPECT_EQ(refusal(), "");
}

TEST(Standing, FollowsAFailureThroughComponentsAndTellsOfADeferral)
{
    EXPECT_EQ(wordsOn({plant(failureOf("D"), "'components': ['d']")}), "Met by design; gap 10 now: A failed");
    const Moment sharing = Moment{plant(failureOf("D"), "'components': ['SIS-1']")}.after([](Draft& draft) {
        draft.edit<Safeguard>(named<Safeguard>(draft.study(), "D").id).components = {"SIS 1"};
    });
    EXPECT_EQ(wordsOn(sharing), "Met; A shares SIS-1 with D, which has failed");
    EXPECT_THAT(sharing.bypass("B").cautions.join(u' '), Says("A shares SIS-1 with D"));
    const Study deferred = plant(recorded("deferral", "P", "2027-06-30", "2027-12-01"));
    EXPECT_EQ(wordsOn({deferred}), "Met");
    EXPECT_EQ(wordsOn({deferred, at("2027-07-01")}),
              "Met; the test of P is deferred past its MDT, to 2027-12-01");
}

TEST(Verdicts, CautionOfWhatChangesNoLimit)
{
    EXPECT_THAT(Moment{plant()}.bypass("B", "2028-03-02").cautions.join(u' '),
                Says("the test of A falls due on 2028-03-01"));
    EXPECT_THAT(Moment{plant()}.bypass("B", "2028-03-01").cautions, testing::IsEmpty());
    EXPECT_THAT(Moment{plant("'test_log': [{'date': '2027-01-01', 'tag': 'A', 'result': 'fail', 'restored': "
                             "'2027-01-31'}]")}
                    .bypass("B")
                    .cautions.join(u' '),
                Says("A was failed for 30 days"));
    EXPECT_THAT(Moment{plant("'rules': {'rules_off': [{'rule': 'shared-component'}]}", "'components': ['B']")}
                    .bypass("B")
                    .cautions.join(u' '),
                Says("switched off"));
}

} // namespace lopa::test
