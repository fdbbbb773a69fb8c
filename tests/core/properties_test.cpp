#include "core/checks/findings.h"
#include "core/risk/requirement.h"
#include "core/schema/validation.h"
#include "db/study_files/shipped.h"
#include "tests/support/random_edits.h"
#include "tests/support/studies.h"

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

TEST_P(SeededEdits, KeepResultsAndFindingsEqualToAFullRecalculation)
{
    Results results(study);
    Findings findings(study, results, {}, {});
    for (int i = 0; i < steps; ++i) {
        const Change change = editor.next(study);
        for (const Change& each : {change, change.reversed(), change}) {
            each.applyTo(study);
            findings.update(study, results, each, results.update(study, each), {});
            ASSERT_TRUE(results == Results(study)) << "step " << i;
            ASSERT_TRUE(findings == Findings(study, results, {}, {})) << "step " << i;
        }
    }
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
