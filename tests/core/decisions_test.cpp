#include "core/decisions/bow_tie.h"
#include "core/decisions/margins.h"
#include "core/decisions/worth.h"
#include "core/edits/screening_edits.h"
#include "core/risk/screening.h"
#include "core/study/hazop.h"
#include "core/text/dates.h"
#include "db/study_files/shipped.h"
#include "tests/support/studies.h"

namespace lopa::test {
namespace {

Study pricedStudy(const QString& rules, const QString& costs)
{
    return studyOf(
        QString(R"('rules': {%1 'value_per_fatality': 1e6, 'plant_life_years': 2, 'disproportion_factor': 10},
        'receptors': [{'id': 'safety', 'people': true, 'levels': [{'id': '1', 'tolerable': 1e-3, 'fatalities': 2, 'other_loss': 5e5}]},
                      {'id': 'financial', 'levels': [{'id': '1', 'tolerable': 1e-3, 'other_loss': 4e6}]}],
        'scenarios': [{'number': '1', 'alarp_statement': 'Our own words', 'severity': {'safety': '1', 'financial': '1'}, 'causes': [{'frequency': 1e-4, 'justification': 'Site data'}]}],
        'recommendations': [{'number': 'R1', 'scenarios': ['1'], 'pfd': 0.5, %2}])")
            .arg(rules, costs));
}

Worth worthIn(const Study& study)
{
    return worthOf(AssessedStudy::of(study, {}, siteNow()).situation(), recordAt<Recommendation>(study, 0));
}

Study withQuotation(const Study& study)
{
    return edited(study, [&](Draft& draft) {
        quoteInAlarp(draft, recordAt<Recommendation>(study, 0), worthIn(study), {2027, 1, 1});
    });
}

} // namespace

TEST(Worth, DiscountsAndSetsTheSavingAgainstTheCost)
{
    const Worth worth = worthIn(pricedStudy("'discount_rate': 0.1,", "'cost': 3000, 'yearly_cost': 100"));
    // (1 − 1.1^−2) / 0.1 years; a fall of 5E-5 a year; 2 × 1E6 + 5E5 for people, and 4E6 for assets.
    const double years = 1 / 1.1 + 1 / 1.21;
    EXPECT_THAT(worth.benefit, Near(125 * years));
    EXPECT_THAT(worth.saving, Near(200 * years));
    EXPECT_THAT(worth.cost, Near(3000 + 100 * years));
    EXPECT_THAT(worth.ratio, Near((3000 - 100 * years) / (125 * years)));
    EXPECT_EQ(worth.verdict, WorthVerdict::Disproportionate);
    EXPECT_EQ(worthIn(pricedStudy("", "'cost': 2900")).verdict, WorthVerdict::Reasonable);
    EXPECT_EQ(worthIn(pricedStudy("", "'cost': 2901")).verdict, WorthVerdict::Disproportionate);
}

TEST(Worth, AMissingFigureGivesNoVerdictAndIsNamed)
{
    const Study whole = pricedStudy("", "'cost': 1e9");
    const auto without = [&whole](const std::function<void(Draft&, Rules&)>& blank) {
        const Worth worth =
            worthIn(edited(whole, [&](Draft& draft) { blank(draft, draft.edit<Rules>(whole.rules().id)); }));
        EXPECT_EQ(worth.verdict, std::nullopt);
        return worth.reason;
    };
    EXPECT_THAT(without([](Draft&, Rules& rules) { rules.valuePerFatality.reset(); }),
                Says("preventing a death"));
    EXPECT_THAT(without([](Draft&, Rules& rules) { rules.plantLifeYears.reset(); }), Says("remaining life"));
    EXPECT_THAT(without([](Draft&, Rules& rules) { rules.disproportionFactor.reset(); }),
                Says("disproportion factor"));
    EXPECT_THAT(without([&](Draft& draft, Rules&) {
                    draft.edit<Receptor>(recordAt<Receptor>(whole, 1).id).levels[0].otherLoss.reset();
                }),
                Says("other loss of financial 1"));
    EXPECT_THAT(without([&](Draft& draft, Rules&) {
                    draft.edit<Recommendation>(recordAt<Recommendation>(whole, 0).id).cost.reset();
                }),
                Says("its cost"));
    EXPECT_THAT(without([&](Draft& draft, Rules&) {
                    draft.editNested<Cause>(causeAt(whole, "1")).frequency.reset();
                }),
                Says("a result for scenario 1"));
    EXPECT_THAT(refusalOf([] { pricedStudy("", "'cost': -5"); }), Says("(R1).cost: -5 is out of range"));
    EXPECT_EQ(blankStudy().rules().valuePerFatality, std::nullopt);
    EXPECT_EQ(exampleStudy().rules().valuePerFatality, std::nullopt);
}

TEST(Worth, AStepTowardAnyUnmetTargetIsRequiredWhateverItCosts)
{
    // It acts on one of two equal causes, so by the rule "each" the gap does not move.
    const Study study = studyOf(R"('rules': {'cause_summation': 'each'},
        'scenarios': [{'number': '1', 'targets': {'safety': 1e-3}, 'causes': [{'frequency': 0.1}, {'frequency': 0.1}]}],
        'recommendations': [{'number': 'R1', 'scenarios': ['1'], 'causes': ['1#1'], 'pfd': 0.01, 'cost': 1e12, 'status': 'rejected'}])");
    EXPECT_EQ(worthIn(study).verdict, WorthVerdict::Required);
    EXPECT_THAT(refusalOf([&] { withQuotation(study); }), Says("cannot rest on R1"));
}

TEST(Worth, IsQuotedOnceAndNeverWhileItsScenarioIsInDoubt)
{
    const Study study = pricedStudy("", "'cost': 1e6");
    const QString statement = named<Scenario>(withQuotation(withQuotation(study)), "1").alarpStatement;
    EXPECT_THAT(statement, testing::AllOf(Says("Our own words\nR1"), Says("grossly disproportionate")));
    EXPECT_EQ(statement.count("R1"), 1);
    const Study doubted = edited(
        study, [&](Draft& draft) { draft.editNested<Cause>(causeAt(study, "1")).justification.clear(); });
    EXPECT_EQ(worthIn(doubted).headline(), "Disproportionate on paper");
    EXPECT_THAT(refusalOf([&] { withQuotation(doubted); }), Says("may be worth far more"));
}

TEST(Worth, IsNeverPlainlyDisproportionateWhenItsSumsLeaveSomethingOut)
{
    const auto worthWith = [](const QString& members, std::optional<double> individualLimit = {}) {
        const Study example = exampleStudy();
        return worthIn(edited(example, [&](Draft& draft) {
            auto& tried = draft.edit<Recommendation>(recordAt<Recommendation>(example, 0).id);
            tried.pfd = 0.001;
            tried.cost = 1e9;
            tried.scenarios = {named<Scenario>(example, members.section(u' ', 0, 0)).id};
            tried.improves = idByName(example, schemaOf<Safeguard>(), members.section(u' ', 1));
            draft.edit<Rules>(example.rules().id).valuePerFatality = 1e6;
            draft.edit<Rules>(example.rules().id).individualLimit = individualLimit;
        }));
    };
    EXPECT_EQ(worthWith("2.3").headline(), "Disproportionate");
    EXPECT_THAT(worthWith("2.3", 5e-5).caution, Says("over its limit"));
    EXPECT_THAT(worthWith("2.3 PSV-203").caution, Says("also protects 2.1"));
    EXPECT_EQ(worthWith("2.2 PSV-205").verdict, std::nullopt);
    EXPECT_THAT(worthWith("2.2 PSV-205").reason, Says("PSV-205 to be credited in 2.2"));
}

TEST(Margins, TakeTheFirstInTheRegisterOnATieAndRankWhatWouldOpenAGap)
{
    const Study study =
        studyOf(R"('safeguards': [{'tag': 'A', 'pfd': 0.1}, {'tag': 'B', 'pfd': 0.1}], 'scenarios': [
        {'number': '1', 'targets': {'safety': 1e-3}, 'enablers': [{'kind': 'ignition', 'value': 0.9}, {'kind': 'multiplier', 'value': 2}],
         'causes': [{'description': 'Big', 'frequency': 0.03, 'layers': [{'tag': 'B', 'status': 'credited'}, {'tag': 'A', 'status': 'credited'}]}, {'description': 'Small', 'frequency': 1e-6}]},
        {'number': '2', 'targets': {'safety': 1e-2}, 'causes': [{'frequency': 0.032, 'layers': [{'tag': 'B', 'status': 'credited'}]}]},
        {'number': '3', 'targets': {'safety': 1e-2}, 'causes': [{'frequency': 0.003125}]}])");
    const Results results(study);
    const Margins margins = marginsOf(study, named<Scenario>(study, "1"), resultOf(study, "1"));
    EXPECT_THAT(margins.withoutEnablers, Near(0.602));
    EXPECT_THAT(margins.withoutOne, Near(5.4018));
    EXPECT_EQ(margins.restsOn, named<Safeguard>(study, "A").id);
    EXPECT_EQ(marginsOf(study, named<Scenario>(study, "3"), resultOf(study, "3")).withoutOne, std::nullopt);
    EXPECT_TRUE(isOnlyJustMet(resultOf(study, "2")));
    EXPECT_FALSE(isOnlyJustMet(resultOf(study, "3")));
    QStringList ranked;
    for (const FragileInput& each : fragileInputs(study, results, study.list(Table::Scenarios).ids())) {
        ranked << each.name + u' ' + QString::number(each.scenarios.size());
    }
    // Ignition cannot pass 1, and the small cause stays small.
    EXPECT_EQ(ranked.join(", "), "B 2, A 1, Big 1, Multiplier 1,  1");
}

TEST(BowTie, JoinsATopEventsScenariosAndShowsEachBarrierAtItsWorst)
{
    const Study study = studyOf(
        R"('safeguards': [{'tag': 'A', 'pfd': 0.1}, {'tag': 'B', 'pfd': 0.1, 'test_interval_years': 1, 'last_tested': '2020-01-01'},
          {'tag': 'C', 'pfd': 0.1}, {'tag': 'BUND', 'pfd': 0.01, 'mitigative': true}],
        'events': [{'date': '2026-01-01', 'tag': 'C', 'kind': 'demand', 'failed': true}],
        'scenarios': [
        {'number': '1', 'node': 'N', 'top_event': 'Overflow', 'hazard': 'Toluene', 'targets': {'safety': 1e-4, 'environment': 1e-3}, 'enablers': [{'kind': 'ignition', 'value': 0.1}], 'causes': [
          {'description': 'Loop fails', 'frequency': 0.1, 'layers': [{'tag': 'A', 'status': 'credited'}, {'tag': 'C', 'status': 'credited'}, {'tag': 'BUND', 'status': 'credited', 'receptors': ['environment']}]},
          {'description': 'Error', 'frequency': 1, 'layers': [{'tag': 'A', 'status': 'excluded'}]}]},
        {'number': '2', 'node': 'n', 'top_event': 'overflow ', 'targets': {'safety': 1e-2}, 'causes': [
          {'description': 'loop fails', 'frequency': 0.1, 'layers': [{'tag': 'A', 'status': 'credited', 'pfd': 0.5}, {'tag': 'B', 'status': 'credited'}]}]},
        {'number': '3', 'node': 'Other', 'top_event': 'Overflow'}, {'number': '4', 'node': 'N'}])");
    const IdList group = sharingTopEvent(study, named<Scenario>(study, "2"));
    EXPECT_EQ(group.size(), 2);
    EXPECT_EQ(sharingTopEvent(study, named<Scenario>(study, "4")).size(), 1);
    EXPECT_EQ(scenariosByTopEvent(study).size(), 2);
    const BowTie bowTie = bowTieOf(AssessedStudy::of(study, {}, midnightOf({2027, 1, 1})).situation(), group);
    const auto said = [](const std::vector<Barrier>& barriers) {
        QStringList all;
        for (const Barrier& each : barriers) {
            all << QStringList{each.name, each.factor,
                               each.state > Barrier::State::Doubtful || each.state < Barrier::State::Sound
                                   ? each.stateText()
                                   : QString(),
                               each.limit}
                       .join(u' ')
                       .simplified();
        }
        return all.join(" | ");
    };
    ASSERT_EQ(bowTie.threats.size(), 2);
    EXPECT_EQ(said(bowTie.threats[0].barriers), "A 0.5 | B 0.1 Overdue 2 only | C 0.1 Failed 1 only");
    EXPECT_EQ(said(bowTie.threats[1].barriers), "A Excluded");
    EXPECT_EQ(bowTie.threats[1].limit, "to 1 only");
    EXPECT_EQ(said(bowTie.consequences[0].barriers),
              "BUND 0.01 1 of 2 threats, Environment only | Ignition 0.1");
    EXPECT_THAT(bowTie.threats[0].atTopEvent, Near(0.005));
    EXPECT_THAT(bowTie.frequency, Near(1.005));
    EXPECT_EQ(bowTie.consequences[1].statement.headline, "Met on paper");
}

TEST(Screening, FollowsTheGraphAndSaysWhatIsMissing)
{
    Rules rules = exampleRiskGraph();
    const auto screened = [&rules](const QString& path) { return ScreeningTable(rules).screen(path); };
    EXPECT_EQ(ScreeningTable(rules).faults(), QStringList());
    EXPECT_EQ(ScreeningTable(rules).rows().size(), 13);
    // In the usual scheme each step to a worse class adds one.
    for (int path = 0; path < 36; ++path) {
        const int c = path / 12;
        const int w = 1 + path % 3;
        const QString codes = QString("C%1 F%2 P%3 W%4")
                                  .arg(QChar(u'B' + c), QChar(u'A' + path / 6 % 2),
                                       QChar(u'A' + path / 3 % 2), QString::number(w));
        EXPECT_EQ(screened(codes).sil, static_cast<ScreenedSil>(c + path / 6 % 2 + path / 3 % 2 + w - 1))
            << codes.toStdString();
    }
    EXPECT_EQ(screened("w3, ca").sil, ScreenedSil::NoSil);
    EXPECT_EQ(screened("CB FA PA W3").whyLopa, "");
    EXPECT_EQ(screened("CB FB PA W3").whyLopa, "SIL 2");
    EXPECT_EQ(screened("CC FA PA W1").whyLopa, "CC");
    EXPECT_EQ(screened("CD W3").problem, "Still to choose: Occupancy, Avoidance.");
    EXPECT_THAT(screened("CB CD FA PA W1").problem, Says("CB, CD"));
    EXPECT_THAT(screened("CX").problem, Says("“CX”"));
    std::erase_if(rules.screeningPaths,
                  [](const ScreeningPath& each) { return each.path == u"CC FB PA W2"; });
    EXPECT_THAT(ScreeningTable(rules).faults(), testing::ElementsAre(Says("no SIL for CC FB PA W2.")));
    EXPECT_EQ(screened("CC FB PA W2").problem, "The table has no path CC FB PA W2.");
    EXPECT_EQ(ScreeningTable(blankLayerMatrix()).rows().size(), 9);
}

TEST(Screening, PathsFollowACodeThatIsRenamed)
{
    const Study study = exampleStudy();
    const Study renamed = edited(study, [&](Draft& draft) {
        draft.edit<Rules>(study.rules().id).screeningClasses[2].code = "C3";
        followScreeningEdits(draft, study);
    });
    EXPECT_EQ(ScreeningTable(renamed.rules()).faults(), QStringList());
    EXPECT_EQ(recordAt<HazopRow>(renamed, 0).screening, "C3 FA PB W1");
}

} // namespace lopa::test
