#include "core/change/history.h"
#include "core/edits/adoption.h"
#include "core/edits/enabler_edits.h"
#include "core/edits/layer_edits.h"
#include "core/edits/layer_syntax.h"
#include "core/edits/merging.h"
#include "core/edits/removal.h"
#include "core/edits/scenario_edits.h"
#include "core/study/library_entry.h"
#include "db/study_files/shipped.h"
#include "tests/support/studies.h"

namespace lopa::test {
namespace {

class Edits : public testing::Test {
protected:
    void edit(const std::function<void(Draft&)>& work) { study = edited(study, work); }
    const Cause& cause(const QString& number = "3.4") const
    {
        return named<Scenario>(study, number).causes.at(0);
    }
    void addLayer(const QString& text)
    {
        edit([&](Draft& draft) { enterLayer(draft, causeAt(study, "3.4"), Id::None, text); });
    }
    void addEnabler(const QString& text)
    {
        edit([&](Draft& draft) { enterEnabler(draft, causeAt(study, "3.4"), Id::None, text); });
    }

    Study study = exampleStudy();
};

} // namespace

TEST_F(Edits, APickCopiesTheLibrarysFigures)
{
    addLayer("PSV-9 @IPL-6");
    const auto& valve = named<Safeguard>(study, "psv 9");
    EXPECT_EQ(valve.type, SafeguardType::Relief);
    EXPECT_EQ(valve.pfd, 0.01);
    EXPECT_EQ(valve.testIntervalYears, 4);
    EXPECT_EQ(valve.mdtDays.value, 180);
    EXPECT_EQ(valve.mostDays, Allowance()) << "the formula gives the same";
    EXPECT_EQ(cause().layers.back().status, LayerStatus::Undecided);
    addLayer("PSV-10 @IPL-7");
    EXPECT_EQ(named<Safeguard>(study, "PSV-10").mostDays.value, 8);
    addLayer("LIC-9 @IPL-24");
    EXPECT_TRUE(named<Safeguard>(study, "LIC-9").mostDays.notApplicable);
    EXPECT_THAT(refusalOf([&] { addLayer("X-1 @IE-9"); }), Says("initiating event"));
}

TEST_F(Edits, ATypedPfdNeverChangesOtherScenarios)
{
    addLayer("PSV-203: 0.001");
    EXPECT_EQ(named<Safeguard>(study, "PSV-203").pfd, 0.01);
    EXPECT_EQ(cause().layers.back().pfd, 0.001);
    addLayer("23-NEW-1: 1%");
    EXPECT_EQ(named<Safeguard>(study, "23-NEW-1").pfd, 0.01);
    EXPECT_THAT(refusalOf([&] { addLayer("psv203"); }), Says("already listed"));
    EXPECT_THAT(refusalOf([&] { addLayer("0.1"); }), Says("tag"));
    EXPECT_THAT(refusalOf([&] { addLayer("PSV-7: 0"); }), Says("out of range"));
    EXPECT_THAT(refusalOf([&] { addLayer("PSV-7 0.01"); }), Says("colon"));
    EXPECT_THAT(refusalOf([&] { addLayer("credited"); }), Says("tag"));
}

TEST_F(Edits, CopiedLayersAndEnablersReadBackAlike)
{
    for (const QString text : {"BUND-1 [environment]: 0.01", "LAH-102: excluded: too slow: 3 min [tested]",
                               "SIF-202: credited: see SV-1", "PVV-104: undecided"}) {
        addLayer(text);
        EXPECT_EQ(layerText(study, cause().layers.back()), text);
    }
    for (const QString text : {"Ignition 0.1 [safety]: zone 1", "Condition, \"Below 5 °C: winter\" 0.25",
                               "Multiplier, Upkeep 3", "Release"}) {
        addEnabler(text);
        EXPECT_EQ(enablerText(study, named<Scenario>(study, "3.4"), cause().enablers.back()), text);
    }
}

TEST_F(Edits, PresenceIsForPeopleAndOnlyAMultiplierExceedsOne)
{
    addEnabler("presence 50%");
    EXPECT_EQ(cause().enablers.back().receptors, IdList{named<Receptor>(study, "safety").id});
    EXPECT_THAT(refusalOf([&] { addEnabler("ignition 2"); }), Says("only a multiplier"));
    EXPECT_THAT(refusalOf([&] { addEnabler("occupancy 0.1"); }), Says("Start with the kind"));
}

TEST_F(Edits, AnEnablerPutOnAllCausesCountsOnce)
{
    for (const int index : {0, 1}) {
        edit([&](Draft& draft) {
            enterEnabler(draft, causeAt(study, "2.1", index), Id::None, "ignition 0.5");
        });
    }
    const auto before = resultOf(study, "2.1").gap;
    edit([&](Draft& draft) {
        setOnAllCauses(draft, causeAt(study, "2.1"), cause("2.1").enablers[0].id, true);
    });
    EXPECT_THAT(resultOf(study, "2.1").gap, Near(*before));
    EXPECT_EQ(named<Scenario>(study, "2.1").enablers.size(), 1);
    EXPECT_THAT(refusalOf([&] {
                    edit([&](Draft& draft) {
                        enterEnabler(draft, causeAt(study, "3.1", 1), Id::None,
                                     "time at risk 0.1 [all causes]");
                    });
                }),
                Says("count as well"));
}

TEST_F(Edits, ANoGoesToAllCausesAndAYesDoesNot)
{
    addLayer("NRV-9: 0.1");
    edit([&](Draft& draft) {
        const Address first = causeAt(study, "3.1");
        Layer& layer = ensureLayer(draft, first, named<Safeguard>(study, "NRV-9").id);
        layer.status = LayerStatus::Excluded;
        layer.independent = true;
        layer.effective = false;
        putOnAllCauses(draft, first.child(layer.id));
    });
    const Layer* copy =
        named<Scenario>(study, "3.1").causes.at(1).layerOf(named<Safeguard>(study, "NRV-9").id);
    ASSERT_NE(copy, nullptr);
    EXPECT_EQ(copy->effective, false);
    EXPECT_EQ(copy->independent, std::nullopt);
}

TEST_F(Edits, AMistypedLevelIsNotATarget)
{
    const auto enter = [&](const QString& text) {
        edit([&](Draft& draft) {
            enterSeverity(draft, named<Scenario>(study, "2.2").id, named<Receptor>(study, "safety").id, text);
        });
    };
    EXPECT_THAT(refusalOf([&] { enter("7"); }), Says("not a level"));
    enter("3 target 1E-5");
    EXPECT_THAT(resultOf(study, "2.2").gap, Near(500));
}

TEST_F(Edits, ATimesSignMeansOpportunitiesUnlessItIsAPowerOfTen)
{
    edit([&](Draft& draft) { enterFrequency(draft, causeAt(study, "3.4"), "5 x 10^-2"); });
    EXPECT_EQ(cause().frequency, 0.05);
    edit([&](Draft& draft) { enterFrequency(draft, causeAt(study, "3.4"), "52 × 1E-2"); });
    EXPECT_EQ(cause().frequency, std::nullopt);
    EXPECT_EQ(cause().opportunitiesPerYear, 52);
}

TEST_F(Edits, DeletingNeverGivesCredit)
{
    EXPECT_THAT(refusalOf([&] {
                    edit([&](Draft& draft) {
                        removeRecords(draft, {Address::of(named<Receptor>(study, "safety"))});
                    });
                }),
                Says("1.1"));
    study = studyOf(
        R"('safeguards': [{'tag': 'B', 'pfd': 0.01}], 'scenarios': [{'number': '1', 'targets': {'safety': 1e-3},
        'causes': [{'frequency': 0.1, 'layers': [{'tag': 'B', 'status': 'credited', 'receptors': ['environment']}]}]}])");
    edit([&](Draft& draft) { removeRecords(draft, {Address::of(named<Receptor>(study, "environment"))}); });
    EXPECT_THAT(resultOf(study, "1").gap, Near(100));
}

TEST_F(Edits, MergingKeepsTheWorseValueAndCountsOneDeviceOnce)
{
    const auto merge = [&](const QString& duplicate, const QString& kept) {
        edit([&](Draft& draft) {
            mergeEquipment(draft, Table::Safeguards, named<Safeguard>(study, duplicate).id,
                           named<Safeguard>(study, kept).id);
        });
    };
    merge("SIF-204", "SIF-302");
    EXPECT_THAT(resultOf(study, "2.2").gap, Near(50));
    EXPECT_TRUE(named<Safeguard>(study, "SIF-302").components.contains("XV-204"));
    merge("RD-303", "SIF-302");
    EXPECT_THAT(resultOf(study, "3.1").receptors[0].causes[1], Near(1e-3));
    study = studyOf(
        R"('rules': {'high_demand_cap': true}, 'safeguards': [{'tag': 'A', 'pfd': 0.1}, {'tag': 'B', 'pfd': 0.1, 'test_interval_years': 1}],
        'scenarios': [{'number': '1', 'targets': {'safety': 1}, 'causes': [{'frequency': 50, 'layers': [{'tag': 'A', 'status': 'credited'}]}]}])");
    EXPECT_THAT(refusalOf([&] { merge("A", "B"); }), Says("would gain credit"));
}

TEST_F(Edits, AdoptingALibraryChangesPickedValuesOnlyIfAsked)
{
    const Study company = edited(blankStudy(), [](Draft& draft) {
        draft.edit<LibraryEntry>(named<LibraryEntry>(draft.study(), "IPL-6").id).value = 0.1;
    });
    EXPECT_EQ(
        named<Safeguard>(edited(study, [&](Draft& draft) { adoptEntries(draft, company, false); }), "PSV-203")
            .pfd,
        0.01);
    EXPECT_EQ(
        named<Safeguard>(edited(study, [&](Draft& draft) { adoptEntries(draft, company, true); }), "PSV-203")
            .pfd,
        0.1);
}

TEST_F(Edits, NewCriteriaKeepTheLevelsInUse)
{
    edit([](Draft& draft) { adoptCriteria(draft, criteriaPresets().at(1).criteria); });
    EXPECT_THAT(resultOf(study, "2.2").gap, Near(50));
    EXPECT_EQ(named<Receptor>(study, "safety").levels.front().key, "Very high");
}

TEST_F(Edits, TheHistoryHasOldAndNewValuesAndWhatADeletionRemoved)
{
    Draft draft(study);
    enterFrequency(draft, causeAt(study, "2.2"), "0.25");
    removeRecords(draft, {Address::of(named<Scenario>(study, "2.4"))});
    const Study after = draft.study();
    const auto differences = differencesOf(std::move(draft).finish({}), study, after);
    ASSERT_EQ(differences.size(), 2);
    EXPECT_EQ(differences[0].before + " > " + differences[0].after, "0.1 > 0.25");
    EXPECT_EQ(differences[0].scenario, named<Scenario>(study, "2.2").id);
    EXPECT_THAT(differences[1].before, Says("CKV-206"));
}

} // namespace lopa::test
