#include "core/bypass/requests.h"
#include "core/bypass/test_log.h"
#include "core/checks/findings.h"
#include "core/risk/requirement.h"
#include "core/schedule/schedule.h"
#include "core/schema/validation.h"
#include "core/sif/tolerance.h"
#include "core/standing/standings.h"
#include "core/study/operations.h"
#include "core/text/dates.h"
#include "db/study_files/shipped.h"
#include "tests/support/random_edits.h"
#include "tests/support/studies.h"
#include <random>

namespace lopa::test {
namespace {

class SeededEdits : public testing::TestWithParam<unsigned> {
protected:
    static constexpr int steps = 150;

    RandomEditor editor{GetParam()};
    Study study = exampleStudy();
};

/// The largest gap over the receptors that a safeguard is credited for, with its PFD set by a real edit.
double gapWithPfd(const Study& study, const Scenario& scenario, Id safeguard, double pfd)
{
    Scenario changed = scenario;
    for (Cause& cause : changed.causes) {
        for (Layer& layer : cause.layers) {
            if (layer.safeguard == safeguard) {
                layer.pfd = pfd;
            }
        }
    }
    double gap = 0;
    for (const ReceptorResult& each : assess(study, changed).receptors) {
        if (std::ranges::any_of(changed.causes, [&](const Cause& cause) {
                return Path{study, changed, cause, each.receptor}.credits(safeguard);
            })) {
            gap = std::max(gap, each.gap.value_or(0));
        }
    }
    return gap;
}

} // namespace

TEST_P(SeededEdits, UndoneGiveEachEarlierStudy)
{
    std::vector<std::pair<Study, Change>> done;
    for (int i = 0; i < steps; ++i) {
        done.emplace_back(study, editor.next(study));
        done.back().second.applyTo(study);
        ASSERT_EQ(refusalOf([&] { validateStudy(study); }), "") << "step " << i;
    }
    ASSERT_FALSE(study == exampleStudy());
    for (const auto& [before, change] : done | std::views::reverse) {
        change.reversed().applyTo(study);
        ASSERT_TRUE(study == before);
    }
    EXPECT_TRUE(study == exampleStudy());
}

TEST_P(SeededEdits, KeepResultsFindingsAndStandingsEqualToAFullRecalculation)
{
    const QDateTime now = midnightOf({2027, 1, 1});
    AssessedStudy kept = AssessedStudy::of(study, {}, now);
    Standings standings(kept.situation());
    for (int i = 0; i < steps; ++i) {
        const Change change = editor.next(kept.study);
        for (const Change& each : {change, change.reversed(), change}) {
            each.applyTo(kept.study);
            standings.update(kept.situation(),
                             kept.findings.update(kept.study, kept.results, each,
                                                  kept.results.update(kept.study, each), now));
            const AssessedStudy afresh = AssessedStudy::of(kept.study, {}, now);
            ASSERT_TRUE(kept.results == afresh.results) << "step " << i;
            ASSERT_TRUE(kept.findings == afresh.findings) << "step " << i;
            ASSERT_TRUE(standings == Standings(afresh.situation())) << "step " << i;
        }
    }
}

TEST_P(SeededEdits, LeaveNoStandingThatAFailureABypassOrTimeWouldImprove)
{
    std::mt19937 random(GetParam());
    const auto below = [&random](qsizetype limit) { return static_cast<int>(random() % limit); };
    int worsened = 0;
    for (int i = 0; i < steps; ++i) {
        if (i % 5 == 0) {
            editor.next(study).applyTo(study);
        }
        // Later than any date that the study or the editor has, since a test that is dated ahead does come
        // right with time.
        const QDateTime now = midnightOf({2031, 1, 1});
        const IdList equipment = allEquipment(study);
        AssessedStudy before = AssessedStudy::of(
            edited(study,
                   [&](Draft& draft) {
                       for (const Id id : study.list(Table::Safeguards).ids()) {
                           draft.edit<Safeguard>(id).lastTested = now.date().addDays(-below(300));
                       }
                       for (const Id id : study.list(Table::Initiators).ids()) {
                           draft.edit<Initiator>(id).lastTested = now.date().addDays(-below(300));
                       }
                   }),
            {}, now);
        for (int event = 0; event < 4; ++event) {
            const Id id = equipment.at(below(equipment.size()));
            const int kind = below(3);
            const Study next = edited(before.study, [&](Draft& draft) {
                if (kind == 0) {
                    LoggedTest test;
                    test.setEquipment(id, study.find<Initiator>(id) != nullptr);
                    test.date = before.now.date().addDays(-below(3));
                    test.kind = static_cast<TestKind>(below(3));
                    test.result = TestResult::Fail;
                    test.correctiveAction = "Spare ordered";
                    logTest(draft, test, before.now);
                } else if (kind == 1) {
                    Impairment bypass =
                        bypassRequest(study, id, before.now, before.now.addDays(1 + below(30)));
                    bypass.status = ImpairmentStatus::Approved;
                    draft.insert(bypass);
                }
            });
            const AssessedStudy after =
                AssessedStudy::of(next, {}, before.now.addDays(kind == 2 ? below(500) : 0));
            for (const Scenario& scenario : next.all<Scenario>()) {
                const ScenarioStanding was = standingOf(before.situation(), scenario);
                const ScenarioStanding is = standingOf(after.situation(), scenario);
                ASSERT_LE(is.standing, was.standing) << "step " << i << ", " << scenario.number.toStdString();
                ASSERT_TRUE(!is.gapNow || atLeast(*is.gapNow, *was.gapNow)) << "step " << i;
                worsened += is.standing < was.standing ? 1 : 0;
            }
            before = after;
        }
    }
    EXPECT_GT(worsened, 20);
}

TEST_P(SeededEdits, LeaveEachRequiredPfdJustMeetingItsTarget)
{
    study = edited(study, [&](Draft& draft) {
        auto& rules = draft.edit<Rules>(study.rules().id);
        rules.highDemandCap = GetParam() % 2 == 0;
        rules.causeSummation = GetParam() % 3 == 0 ? CauseSummation::Each : CauseSummation::Sum;
        for (const Initiator& initiator : study.all<Initiator>()) {
            draft.edit<Initiator>(initiator.id).frequency = 60;
        }
    });
    int solved = 0;
    for (int i = 0; i < steps; ++i) {
        editor.next(study).applyTo(study);
        const Results results(study);
        for (const Safeguard& safeguard : study.all<Safeguard>()) {
            const Requirement required = requirementOf(study, results, safeguard.id);
            if (!required.pfd || *required.pfd == 1 || *required.pfd < 1e-90 || !safeguard.design.empty()) {
                continue;
            }
            ++solved;
            ASSERT_THAT(gapWithPfd(study, study.get<Scenario>(required.governingScenario), safeguard.id,
                                   *required.pfd),
                        Near(1));
        }
    }
    EXPECT_GT(solved, steps);
}

INSTANTIATE_TEST_SUITE_P(Seeds, SeededEdits, testing::Range(1U, 7U));

} // namespace lopa::test
