#include "core/risk/requirement.h"
#include "core/standing/standings.h"
#include "tests/support/as_user.h"

namespace lopa::test {
namespace {

QString creditedLayers(const QStringList& tags)
{
    QStringList layers;
    for (const QString& tag : tags) {
        layers << QString("{'tag': '%1', 'status': 'credited', 'independent': true, 'effective': true, "
                          "'auditable': true}")
                      .arg(tag);
    }
    return "'layers': [" + layers.join(u',') + u']';
}

/// S has just the PFD that scenario 1 asks for, and no PFH. Scenario 2 has these causes, and does not need S.
Study sharedTrip(const QStringList& causes, const QString& target = "'targets': {'safety': 100},")
{
    QStringList filled;
    for (const QString& cause : causes) {
        filled << u'{' + cause + creditedLayers({"S"}) + u'}';
    }
    return studyOf(QString(R"('safeguards': [{'tag': 'S', 'type': 'sif', 'pfd': 0.01}], 'scenarios': [
        {'number': '1', 'targets': {'safety': 1e-3}, 'causes': [{'frequency': 0.1, %1}]},
        {'number': '2', %2 'causes': [%3]}])")
                       .arg(creditedLayers({"S"}), target, filled.join(u',')));
}

/// A cause of 12 a year, against the relief valve R, the trip S and the alarm A.
Study inOrder(const QStringList& tags, const QString& more = {})
{
    return studyOf(
        QString(
            R"('safeguards': [{'tag': 'S', 'type': 'sif', 'pfd': 0.01}, {'tag': 'A', 'type': 'alarm', 'pfd': 0.1},
        {'tag': 'R', 'type': 'relief', 'pfd': 0.01, 'test_interval_years': 1}], %1
        'scenarios': [{'number': '1', 'targets': {'safety': 2e-3}, 'causes': [{'frequency': 12, %2}]}])")
            .arg(more, creditedLayers(tags)));
}

Requirement requirementOfTrip(const Study& study)
{
    return requirementOf(study, Results(study), named<Safeguard>(study, "S").id);
}

/// The commands seek only what a standing needs, and must say the same.
QString wordsOnFirst(const Study& study)
{
    const Moment moment{study};
    const AssessedStudy brief = AssessedStudy::of(study, {}, moment.now, Sought::Errors);
    EXPECT_EQ(statementOf(brief.situation(), named<Scenario>(study, "1")).text(), wordsOn(moment));
    return wordsOn(moment);
}

} // namespace

TEST(Demands, ABlankElsewhereDoesNotTakeASifOutOfHighDemand)
{
    EXPECT_EQ(wordsOnFirst(sharedTrip({"'frequency': 0.2,"})), "Met");
    const QString doubted = wordsOnFirst(sharedTrip({"'frequency': 2,", "'frequency': 0.1,"}));
    EXPECT_THAT(doubted, Says("Met on paper"));
    const Study blank = sharedTrip({"'frequency': 2,", ""});
    EXPECT_EQ(wordsOnFirst(blank), doubted);
    EXPECT_EQ(wordsOnFirst(sharedTrip({"'frequency': 2,"}, {})), doubted) << "with no severity";

    const Requirement requirement = requirementOfTrip(blank);
    EXPECT_THAT(requirement.demandPerYear, Near(0.1));
    EXPECT_EQ(demandRateText(requirement), "at least 2.1");
    EXPECT_THAT(requirement.pfh(), Near(0.01 * 2.1 / 8760));
}

TEST(Demands, AnIncompleteScenarioDoesNotEaseARequiredPfh)
{
    const Study study = edited(sharedTrip({"'frequency': 50,", ""}), [](Draft& draft) {
        draft.edit<Scenario>(named<Scenario>(draft.study(), "1").id).causes.front().frequency = 2;
    });
    EXPECT_THAT(requirementOfTrip(study).pfh(), Near(1e-3 / 8760));
}

TEST(Demands, MetSaysThatABlankMayHideHighDemand)
{
    const Study known = sharedTrip({"'frequency': 0.2,"});
    Draft draft(known);
    draft.edit<Scenario>(named<Scenario>(known, "2").id).causes.front().frequency.reset();
    const Study blank = draft.study();
    EXPECT_EQ(wordsOnFirst(blank), "Met; S may be in high demand: one of its causes lacks a figure");

    Moment moment{known};
    const Change change = std::move(draft).finish("Clear");
    const QSet<Id> moved = moment.findings.update(blank, moment.results, change,
                                                  moment.results.update(blank, change), moment.now);
    EXPECT_TRUE(moved.contains(named<Scenario>(known, "1").id)) << "its row must be drawn again";
}

TEST(Demands, MetSaysWhenItRestsOnTheOrderOfTheLayers)
{
    EXPECT_THAT(wordsOnFirst(inOrder({"S", "R"})), Says("Met on paper"));
    const Study late = inOrder({"R", "S"});
    EXPECT_EQ(wordsOnFirst(late),
              "Met; S may be in high demand: a layer that acts later is listed before it");
    for (const char* tag : {"R", "S"}) {
        EXPECT_THAT(Moment{late}.bypass(tag).cautions.join(u' '), Says("S may be in high demand")) << tag;
    }
    EXPECT_THAT(demandModeText(named<Safeguard>(late, "S"), requirementOfTrip(late)),
                Says("May be in high demand"));
    EXPECT_EQ(wordsOnFirst(
                  edited(late,
                         [&late](Draft& draft) {
                             draft.edit<Scenario>(named<Scenario>(late, "1").id).causes.front().frequency = 1;
                         })),
              "Met");

    const QString capped = "'rules': {'high_demand_cap': true},";
    EXPECT_EQ(wordsOnFirst(inOrder({"A", "R"}, capped)), "Gap 6");
    EXPECT_EQ(wordsOnFirst(inOrder({"R", "A"}, capped)), "Met; R is capped ahead of a layer that acts first");
}

} // namespace lopa::test
