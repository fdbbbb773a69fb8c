#include "core/edits/approval.h"
#include "core/edits/removal.h"
#include "core/edits/side_effects.h"
#include "core/review/action_replies.h"
#include "core/review/open_items.h"
#include "core/standing/standing.h"
#include "core/study/library_entry.h"
#include "core/study/proceedings.h"
#include "db/formats/review/action_sheet.h"
#include "db/formats/review/comments_file.h"
#include "db/study_files/shipped.h"
#include "tests/support/moments.h"

namespace lopa::test {
namespace {

Study byLead(const Study& study, const std::function<void(Draft&)>& work)
{
    return edited(study, [&](Draft& draft) {
        work(draft);
        addSideEffects(draft, study, Results(study), "Lead", {2027, 1, 2});
    });
}

Study approvedPlant()
{
    const Study study = plant({}, "'library': 'IPL-6'");
    return byLead(study, [&study](Draft& draft) {
        draft.edit<Scenario>(named<Scenario>(study, "1").id).state = ScenarioState::Approved;
    });
}

} // namespace

TEST(Objection, MarksItsScenarioAndTakesBackAnApproval)
{
    const Study approved = approvedPlant();
    EXPECT_EQ(approvalText(Results(approved), named<Scenario>(approved, "1")),
              "Approved by Lead on 2027-01-02");
    const Id id = named<Scenario>(approved, "1").id;
    const Moment objected{
        byLead(approved, [id](Draft& draft) { addComment(draft, id, {{}, "Undersized", "Reviewer"}); })};
    const auto& scenario = objected.study.get<Scenario>(id);
    EXPECT_EQ(std::tuple(scenario.state, scenario.approvedBy), std::tuple(ScenarioState::Draft, ""));
    EXPECT_EQ(standingOf(objected.situation(), scenario).text(), "Met; 1 open comment");
    EXPECT_FALSE(hasChangedSince(objected.study, recordAt<Comment>(objected.study, 0)))
        << "its own return to draft is no change";
    EXPECT_THAT(refusalOf([&] {
                    byLead(objected.study,
                           [id](Draft& draft) { draft.edit<Scenario>(id).state = ScenarioState::Approved; });
                }),
                Says("has an open comment"));
    EXPECT_THAT(refusalOf([&] {
                    byLead(approved, [&](Draft& draft) {
                        auto& other = draft.edit<Scenario>(named<Scenario>(approved, "2").id);
                        other.causes.clear();
                        other.state = ScenarioState::Approved;
                    });
                }),
                Says("is incomplete"));
    EXPECT_THAT(openItemsOf(objected.situation()).text(),
                Says("0 open errors, 1 open comment and 2 scenarios not approved.\nComment, 1: Undersized "
                     "(Reviewer)\nNot approved: 1, 2"));
}

TEST(Objection, AParkedQuestionIsOpenAtIssueUntilItIsClosed)
{
    const Moment parked{plant("'parking_lot': [{'text': 'Sized for liquid?', 'scenario': '1'}, {'text': "
                              "'Settled', 'closed': true}]")};
    EXPECT_THAT(openItemsOf(parked.situation()).text(),
                Says("1 parked question, 0 open comments and 2 scenarios not approved.\nParked, 1: Sized for "
                     "liquid?\nNot approved"));
}

TEST(Objection, AnEditOfALibraryEntryReturnsWhatRestsOnIt)
{
    const Study approved = approvedPlant();
    const auto stateAfterEditing = [&approved](const QString& key) {
        return named<Scenario>(
                   byLead(approved,
                          [&](Draft& draft) {
                              draft.edit<LibraryEntry>(named<LibraryEntry>(approved, key).id).conditions =
                                  "Clean service";
                          }),
                   "1")
            .state;
    };
    EXPECT_EQ(stateAfterEditing("IPL-6"), ScenarioState::Draft);
    EXPECT_EQ(stateAfterEditing("IPL-3"), ScenarioState::Approved);
}

TEST(ReturnedComments, FollowTheirScenarioThroughARenumberingAndOutliveIt)
{
    const Study sent = exampleStudy();
    ReturnedComments returned{StudyName::of(sent)};
    for (const char* number : {"1.1", "2.1"}) {
        returned.items.append({number, subjectOf(sent, named<Scenario>(sent, number)), {{}, "Why?"}});
    }
    const Study later = edited(sent, [&sent](Draft& draft) {
        removeRecords(draft, {Address::of(named<Scenario>(sent, "1.1"))});
        draft.edit<Scenario>(named<Scenario>(sent, "2.1").id).number = "1.1";
        draft.edit<Scenario>(named<Scenario>(sent, "2.1").id).consequence += " outdoors";
    });
    const Study back = edited(later, [&returned](Draft& draft) {
        EXPECT_EQ(takeInComments(draft, returned).text(),
                  "2 comments were taken in. The subject of 2 has changed since. Those on 1.1 are kept on "
                  "the study as a whole, since that scenario was not found.");
    });
    EXPECT_EQ(recordAt<Comment>(back, -1).scenario, named<Scenario>(sent, "2.1").id);
    EXPECT_EQ(recordAt<Comment>(back, -2).scenario, Id::None);
    EXPECT_THAT(recordAt<Comment>(back, -2).about, Says("Made on 1.1, “T-101 overflows"));
    EXPECT_THAT(refusalOf([&] { edited(plant(), [&](Draft& draft) { takeInComments(draft, returned); }); }),
                Says("another study, “Example: resin plant"));
}

TEST(ReturnedComments, AFileThatIsNoneSaysWhy)
{
    const QByteArray start = R"({"format": "lopa-comments", "version": 1, "comments": )";
    for (const auto& each : QList<std::pair<QByteArray, QString>>{
             {"[]", "not a file of comments"},
             {jsonOf("'scenarios': []"), "not a file of comments"},
             {start + "[]}", "no comment"},
             {start + R"([{"key": "a", "time": "2027-01-01T08:00"}]})", "comments[0]"},
             {start + "[3]}", "comments[0]"},
             {R"({"format": "lopa-comments", "version": 2, "comments": []})", "newer"}}) {
        EXPECT_THAT(refusalOf([&each] { readCommentsFile(each.first); }), Says(each.second));
    }
}

TEST(ActionSheet, BringsBackWhatOwnersChangedAndKeepsWhatTheStudyDid)
{
    const Study sent = plant("'study': {'title': 'Tanks'}, 'recommendations': [{'number': 'R1', 'text': "
                             "'=Add a trip', 'scenarios': ['1']}, {'number': 'R2', 'text': 'Train', "
                             "'scenarios': ['2']}, {'number': 'R3', 'text': 'Paint'}]");
    ActionReplies replies = readActionSheet(actionWorkbook({sent}));
    const auto taken = [&replies](const Study& into, const QString& said) {
        return byLead(
            into, [&](Draft& draft) { EXPECT_THAT(takeInActions(draft, replies, {}).text(), Says(said)); });
    };
    EXPECT_TRUE(taken(sent, "No action was updated.") == sent);

    replies.rows[0].status = RecommendationStatus::Completed;
    replies.rows[0].resolution = "Fitted";
    replies.rows[1].resolution = "Booked";
    const Study later = edited(sent, [&sent](Draft& draft) {
        draft.edit<Recommendation>(named<Recommendation>(sent, "R1").id).number = "R7";
        draft.edit<Recommendation>(named<Recommendation>(sent, "R2").id).resolution = "Dropped from the plan";
        draft.edit<Recommendation>(named<Recommendation>(sent, "R3").id).status =
            RecommendationStatus::Accepted;
    });
    const Study back = taken(later, "Updated: R7. These have changed in the study too");
    EXPECT_EQ(named<Recommendation>(back, "R7").status, RecommendationStatus::Completed);
    EXPECT_EQ(named<Recommendation>(back, "R2").resolution, "Dropped from the plan");
    EXPECT_EQ(named<Recommendation>(back, "R3").status, RecommendationStatus::Accepted);
    EXPECT_EQ(recordAt<Comment>(back, 0).text, "The owner of R2 answered: Open. Booked");
    EXPECT_TRUE(taken(back, "No action") == back);

    replies.rows[2].status = RecommendationStatus::Rejected;
    EXPECT_THAT(refusalOf([&] { taken(sent, {}); }), Says("Row 4: R3 is rejected with no reason"));
    EXPECT_THAT(refusalOf([&] { taken(exampleStudy(), {}); }), Says("another study, “Tanks”"));
    EXPECT_THAT(refusalOf([] { readActionSheet("No.,Status,Resolution,As sent\nR1,Done,,a open b c d"); }),
                Says("Row 2: The status “Done”"));
    EXPECT_THAT(refusalOf([] { readActionSheet("No.,Status,Resolution,As sent\nR1,Open,,a open b c d"); }),
                Says("another action's"));
    EXPECT_EQ(replies.unread, QStringList());
}

} // namespace lopa::test
