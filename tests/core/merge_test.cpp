#include "core/analysis/comparison.h"
#include "core/edits/side_effects.h"
#include "core/merge/merge.h"
#include "core/schema/value_text.h"
#include "core/text/dates.h"
#include "db/study_files/shipped.h"
#include "tests/support/moments.h"
#include "tests/support/random_edits.h"
#include "tests/support/studies.h"

namespace lopa::test {
namespace {

Remark signature()
{
    return {{}, "Merge", "Lead", {}};
}

Merge merged(const StudyFile& base, const StudyFile& ours, const StudyFile& theirs, bool idsMayHold = true)
{
    return mergeCopies(copiesFromBase(base.study, ours.study, theirs.study, idsMayHold), ours, theirs,
                       signature());
}

Study small(const QString& valve, const QString& cause)
{
    return studyOf(
        QString("'safeguards': [{'tag': 'V', %1}], 'scenarios': [{'number': '1', 'targets': {'safety': 1}, "
                "'causes': [{%2, 'layers': [{'tag': 'V', 'status': 'credited'}]}]}]")
            .arg(valve, cause));
}

void perform(StudyFile& file, const Change& change)
{
    const Study before = file.study;
    change.applyTo(file.study);
    file.history.append({{}, "Scribe", change.name, differencesOf(change, before, file.study)});
}

/// Looks for a side's edits in the result, by the ids that the test's editor kept, and without the merge's
/// own account of them.
class EditSearch {
public:
    EditSearch(const Study& base, const Study& side, const Merge& merge, bool isOurs)
        : m_side(side), m_merge(merge), m_isOurs(isOurs), m_old(recordsById(base)), m_own(recordsById(side)),
          m_now(recordsById(merge.study))
    {
        for (const Comment& each : merge.study.all<Comment>()) {
            m_comments += each.text;
        }
        for (const Held& each : std::as_const(m_now)) {
            m_byKind[each.schema] << each.record;
        }
        for (const Held& each : std::as_const(m_own)) {
            for (const Field& field : each.schema->fields) {
                seek(each, field);
            }
        }
        for (const Held& each : std::as_const(m_old)) {
            const Id id = each.record->id;
            // What a side moved has a new id in the result, so a deletion within it cannot be sought by the
            // old one.
            const bool ownerStays = each.owner == Id::None ||
                                    (m_own.contains(each.owner) && (isOurs || !isNewOrMoved(each.owner)));
            if (!m_own.contains(id) && ownerStays && m_now.contains(id) && m_now[id].owner == each.owner &&
                !clashedAbout(id)) {
                lost << QString("the deletion of a ") + each.schema->name;
            }
        }
    }

    QStringList lost;

private:
    bool isNewOrMoved(Id id) const
    {
        return id != Id::None &&
               (!m_old.contains(id) || m_old[id].owner != m_own[id].owner || isNewOrMoved(m_own[id].owner));
    }

    static Id topOf(const QHash<Id, Held>& records, Id id)
    {
        return records[id].owner == Id::None ? id : topOf(records, records[id].owner);
    }

    bool clashedAbout(Id id) const
    {
        const Id owner = m_old.contains(id) ? m_old[id].owner : m_own[id].owner;
        return owner == Id::None ? std::ranges::count(m_merge.clashes, id,
                                                      [](const Clash& each) { return each.address.top; }) > 0
                                 : clashedAbout(owner);
    }

    void seek(const Held& own, const Field& field)
    {
        const Id id = own.record->id;
        const Value value = field.get(*own.record);
        const bool isNew = isNewOrMoved(id);
        // A merge may reopen a comment.
        if (field.internal || field.member == &Comment::resolved || isOfApproval(field) ||
            value == field.get(isNew ? *own.schema->make() : *m_old[id].record)) {
            return;
        }
        const bool inPlace =
            (m_isOurs || !isNew) && m_now.contains(id) && field.get(*m_now[id].record) == value;
        if (inPlace) {
            return;
        }
        // Their new records have new ids, and perhaps new names, so their values are sought among all of
        // their kind.
        const bool isName = own.schema->naming != Naming::None && &field == &own.schema->fields.front();
        const bool elsewhere =
            isName || std::ranges::any_of(m_byKind.value(own.schema), [&](const Record* each) {
                return field.target ? idsIn(field.get(*each)).size() == idsIn(value).size()
                                    : field.get(*each) == value;
            });
        const bool refersToNew =
            std::ranges::any_of(idsIn(value), [this](Id each) { return isNewOrMoved(each); });
        const bool inAComment = isBlank(value) || field.picture || value == field.get(*own.schema->make())
                                    ? clashedAbout(id)
                                    : m_comments.contains(editText(m_side, field, value));
        // Where ours has moved a record away, theirs may stay behind as a copy.
        const bool leftBehind = m_now.contains(id) && topOf(m_now, id) != topOf(m_own, id) &&
                                std::ranges::any_of(m_byKind.value(own.schema), [&](const Record* each) {
                                    return !m_old.contains(each->id) &&
                                           topOf(m_now, each->id) == topOf(m_own, id) &&
                                           field.get(*each) == value;
                                });
        const bool kept =
            ((isNew || refersToNew || !m_now.contains(id)) && elsewhere) || inAComment || leftBehind;
        if (m_isOurs || !kept) {
            lost << QString("%1 %2: %3").arg(own.schema->name, field.name(), editText(m_side, field, value));
        }
    }

    const Study& m_side;
    const Merge& m_merge;
    bool m_isOurs;
    QHash<Id, Held> m_old;
    QHash<Id, Held> m_own;
    QHash<Id, Held> m_now;
    QHash<const Schema*, RecordRefs> m_byKind;
    QString m_comments;
};

QStringList lostEdits(const Study& base, const Study& side, const Merge& merge, bool isOurs)
{
    return EditSearch(base, side, merge, isOurs).lost;
}

/// What differs, but for the approvals that a merge takes back.
QStringList unlike(const Study& a, const Study& b)
{
    QStringList found;
    for (const Difference& each : compareStudies(a, b).differences) {
        if (each.key != "state" && !each.key.startsWith("approved_")) {
            found << QStringList{each.record, each.field, each.before, each.after}.join('|');
        }
    }
    return found;
}

} // namespace

class SeededMerges : public testing::TestWithParam<unsigned> {};

TEST_P(SeededMerges, LoseNoEditOfEitherSide)
{
    const StudyFile base{exampleStudy()};
    int clashes = 0;
    for (unsigned round = 0; round < 6; ++round) {
        SCOPED_TRACE(round);
        StudyFile ours = base;
        StudyFile theirs = base;
        RandomEditor editor(100 * GetParam() + round);
        for (unsigned i = 0; i < 10 + 16 * round; ++i) {
            perform(ours, editor.next(ours.study));
            perform(theirs, editor.next(theirs.study));
        }
        const Merge merge = merged(base, ours, theirs);
        clashes += static_cast<int>(merge.clashes.size());
        EXPECT_EQ(lostEdits(base.study, ours.study, merge, true), QStringList());
        EXPECT_EQ(lostEdits(base.study, theirs.study, merge, false), QStringList());

        Study study = ours.study;
        merge.change.applyTo(study);
        EXPECT_TRUE(study == merge.study);
        merge.change.reversed().applyTo(study);
        EXPECT_TRUE(study == ours.study);

        const auto copies = copiesFromHistory(ours, theirs);
        ASSERT_TRUE(copies);
        const Merge byHistory = mergeCopies(*copies, ours, theirs, signature());
        EXPECT_EQ(lostEdits(base.study, ours.study, byHistory, true), QStringList());
        EXPECT_EQ(lostEdits(base.study, theirs.study, byHistory, false), QStringList());
        // Copies that have been through JSON are matched by their words, and an untouched one must then give
        // way wholly.
        EXPECT_NO_THROW(merged(base, ours, theirs, false));
        for (const Merge& oneSided : {merged(base, base, theirs, false), merged(base, theirs, base, false)}) {
            EXPECT_EQ(unlike(theirs.study, oneSided.study), QStringList());
        }
        EXPECT_EQ(merged(base, base, theirs).clashes.size(), 0);
    }
    EXPECT_GT(clashes, 0) << "or the hard half went untried";
}

INSTANTIATE_TEST_SUITE_P(Seeds, SeededMerges, testing::Range(1U, 7U));

TEST(Merge, DifferentFieldsBothApplyAndAClashBecomesAComment)
{
    const auto with = [](const QString& valve, const QString& cause) {
        return StudyFile{small(valve, cause)};
    };
    const Merge merge =
        merged(with("'pfd': 0.1", "'frequency': 1"), with("'pfd': 0.01", "'frequency': 2"),
               with("'pfd': 0.5, 'description': 'Relief'", "'frequency': 1, 'justification': 'Logs'"), false);
    const Cause& cause = named<Scenario>(merge.study, "1").causes[0];
    EXPECT_EQ(
        std::tuple(cause.frequency, cause.justification, named<Safeguard>(merge.study, "V").description),
        std::tuple(2, "Logs", "Relief"));
    EXPECT_EQ(named<Safeguard>(merge.study, "V").pfd, 0.01);
    ASSERT_EQ(merge.clashes.size(), 1);
    const auto& comment = recordAt<Comment>(merge.study, 0);
    EXPECT_EQ(
        comment.text,
        "A clash in safeguard V, PFD.\nThe other copy: 0.5\nThis one: 0.01\nThe gap in the other copy: 0.5");
    EXPECT_EQ(comment.scenario, named<Scenario>(merge.study, "1").id);
}

TEST(Merge, APassInOneCopyEndsAFailureInTheOtherOnlyIfItIsOfALaterDay)
{
    const StudyFile base{plant()};
    const auto logging = [&base](const QList<std::pair<int, TestResult>>& tests) {
        return StudyFile{edited(base.study, [&](Draft& draft) {
            for (const auto& [day, result] : tests) {
                LoggedTest test;
                test.safeguard = named<Safeguard>(base.study, "A").id;
                test.date = {2027, 2, day};
                test.result = result;
                draft.insert(test);
            }
        })};
    };
    const auto failsEitherWay = [&base](const StudyFile& one, const StudyFile& other) {
        QList<bool> failed;
        for (const auto& [ours, theirs] : {std::pair(&one, &other), std::pair(&other, &one)}) {
            const Moment now{mergeCopies(copiesFromBase(base.study, ours->study, theirs->study, true), *ours,
                                         *theirs, {{}, "Merge", "Lead", at("2027-02-11")})
                                 .study};
            failed << now.findings.plant().isOut(named<Safeguard>(now.study, "A").id);
        }
        return failed;
    };
    using enum TestResult;
    EXPECT_EQ(failsEitherWay(logging({{1, Fail}}), logging({{1, Pass}})), (QList{true, true}));
    EXPECT_EQ(failsEitherWay(logging({{1, Fail}}), logging({{2, Pass}})), (QList{false, false}));
    EXPECT_EQ(failsEitherWay(logging({{1, Fail}, {1, Pass}}), logging({{1, Pass}})), (QList{false, false}));
}

TEST(Merge, WhatBothAddedGivesItsCreditOnce)
{
    const auto with = [](const QString& why, const QString& tag) {
        return StudyFile{studyOf(
            QString("'safeguards': [{'tag': '%2', 'pfd': 0.1}], 'scenarios': [{'number': '1', 'consequence': "
                    "'Fire', 'targets': {'safety': 1}, 'enablers': [{'kind': 'ignition', 'value': 0.1, "
                    "'justification': '%1'}], 'causes': [{'frequency': 1, 'layers': [{'tag': '%2', 'status': "
                    "'credited'}]}]}, {'number': '2', 'consequence': '%1'}]")
                .arg(why, tag))};
    };
    const Merge merge = merged({studyOf("'scenarios': [{'number': '1', 'consequence': 'Fire', 'targets': "
                                        "{'safety': 1}, 'causes': [{'frequency': 1}]}]")},
                               with("Ours", "PSV-9"), with("Theirs", "psv 9"), false);
    EXPECT_THAT(resultOf(merge.study, "1").gap, Near(0.01));
    EXPECT_EQ(named<Scenario>(merge.study, "2").consequence, "Ours");
    EXPECT_EQ(named<Scenario>(merge.study, "3").consequence, "Theirs");
    EXPECT_EQ(merge.clashes.size(), 1) << "the enabler's justification, and not the number";
}

TEST(Merge, AnApprovalHoldsOnlyForWhatWasApproved)
{
    const StudyFile base{small("'pfd': 0.1", "'frequency': 1")};
    const auto after = [&base](const std::function<void(Draft&)>& work) {
        return StudyFile{edited(base.study, [&](Draft& draft) {
            work(draft);
            addSideEffects(draft, base.study, Results(base.study), "Lead", {2027, 1, 2});
        })};
    };
    const StudyFile approved = after([&base](Draft& draft) {
        draft.edit<Scenario>(named<Scenario>(base.study, "1").id).state = ScenarioState::Approved;
    });
    const StudyFile weakened = after(
        [&base](Draft& draft) { draft.edit<Safeguard>(named<Safeguard>(base.study, "V").id).pfd = 0.2; });
    EXPECT_EQ(named<Scenario>(merged(base, base, approved).study, "1").approvedBy, "Lead");
    EXPECT_EQ(named<Scenario>(merged(base, weakened, approved).study, "1").state, ScenarioState::Draft);
    EXPECT_EQ(named<Scenario>(merged(base, approved, weakened).study, "1").approvedBy, "");
}

TEST(Merge, HistoriesAreJoinedOnceAndOneThatHidesAnEditNeedsTheBase)
{
    StudyFile ours{exampleStudy()};
    RandomEditor editor(5);
    perform(ours, editor.next(ours.study));
    const StudyFile base = ours;
    StudyFile theirs = ours;
    perform(ours, editor.next(ours.study));
    Draft draft(theirs.study);
    draft.insert(Comment{{{}, "Why?", "Reviewer"}, recordAt<Scenario>(base.study, 0).id});
    perform(theirs, std::move(draft).finish("Comment"));
    const StudyFile joined = mergedFile(ours, theirs, merged(base, ours, theirs), "Lead", {});
    EXPECT_EQ(joined.history.size(), 4);
    const Merge again = mergeCopies(*copiesFromHistory(joined, theirs), joined, theirs, signature());
    EXPECT_TRUE(again.change.empty() && again.past.history.isEmpty());

    theirs.study = edited(theirs.study, [&base](Draft& hidden) {
        hidden.edit<Safeguard>(named<Safeguard>(base.study, "PSV-203").id).pfd = 0.5;
    });
    EXPECT_FALSE(copiesFromHistory(ours, theirs));
}

TEST(Merge, ACopyOfAnotherStudyIsRefusedByName)
{
    const Study plant = withNewIdentity(exampleStudy());
    EXPECT_EQ(refusalOf([&] { expectCopyOf(plant, exampleStudy()); }), "");
    EXPECT_THAT(refusalOf([&] { expectCopyOf(plant, withNewIdentity(plant)); }),
                Says("also called “Example"));
    EXPECT_THAT(
        refusalOf([&] {
            expectCopyOf(
                plant,
                studyOf(
                    "'study': {'title': 'Jetty'}, 'scenarios': [{'number': '1.1', 'consequence': 'Spill'}]"));
        }),
        Says("another study, “Jetty”"));
}

TEST(Merge, NoApprovalOutlastsAnUnseenReplyOrAClashInItsCriteria)
{
    const auto copy = [](const QString& tolerable, const QString& state, const QString& comment) {
        return StudyFile{studyOf(
            QString("'receptors': [{'id': 'safety', 'levels': [{'id': '1', 'tolerable': %1}]}], 'scenarios': "
                    "[{'number': '1', 'state': '%2', 'severity': {'safety': '1'}, 'causes': [{'frequency': "
                    "1}]}], 'comments': [{'text': 'Why?', 'scenario': '1', %3}]")
                .arg(tolerable, state, comment))};
    };
    const Merge answered =
        merged(copy("1", "draft", "'resolved': false"), copy("1", "approved", "'resolved': true"),
               copy("1", "draft", "'replies': [{'text': 'I object'}]"), false);
    EXPECT_FALSE(recordAt<Comment>(answered.study, 0).resolved);
    EXPECT_EQ(named<Scenario>(answered.study, "1").state, ScenarioState::Draft);
    const Merge disputed =
        merged(copy("1", "draft", "'resolved': true"), copy("2", "approved", "'resolved': true"),
               copy("0.2", "draft", "'resolved': true"), false);
    EXPECT_EQ(named<Scenario>(disputed.study, "1").state, ScenarioState::Draft);
    EXPECT_THAT(recordAt<Comment>(disputed.study, -1).text, Says("The gap in the other copy: 5"));
    EXPECT_THAT(merged(copy("1", "draft", "'resolved': true"), copy("1", "draft", "'resolved': true"),
                       {studyOf("'receptors': [{'id': 'safety', 'levels': [{'id': '1', 'tolerable': 1}]}]")},
                       false)
                    .notes.join(u' '),
                Says("deleted: scenario 1, comment Why?"));
}

TEST(TheBase, MustBeFromBeforeTheCopiesParted)
{
    const auto with = [](const QStringList& actions) {
        StudyFile file;
        for (const QString& action : actions) {
            file.history.append({midnightOf({2027, 1, 1}), "Scribe", action, {}});
        }
        return file;
    };
    const auto refusal = [&with](const QStringList& base, const QStringList& ours,
                                 const QStringList& theirs) {
        return refusalOf([&] { expectEarlierThanBoth(with(base), with(ours), with(theirs)); });
    };
    EXPECT_EQ(refusal({"A"}, {"A", "B"}, {"A", "C"}), "");
    EXPECT_EQ(refusal({}, {"B"}, {"C"}), "");
    EXPECT_EQ(refusal({"A", "B"}, {"A", "B"}, {"C"}), "") << "theirs is a copy of a revision";
    EXPECT_THAT(refusal({"A", "B"}, {"A", "B"}, {"A", "C"}), Says("“B”"));
    EXPECT_THAT(refusal({"A", "C"}, {"A", "B"}, {"A", "C", "D"}), Says("“C”"));
}

} // namespace lopa::test
