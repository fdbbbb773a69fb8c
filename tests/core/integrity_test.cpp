#include "core/analysis/sif_tables.h"
#include "core/analysis/specification.h"
#include "core/edits/design_edits.h"
#include "core/edits/record_edits.h"
#include "core/edits/side_effects.h"
#include "core/remedies/design_options.h"
#include "core/risk/integrity.h"
#include "core/schema/choices.h"
#include "core/sif/sif_design.h"
#include "core/standing/standing.h"
#include "core/standing/statements.h"
#include "tests/support/sifs.h"

namespace lopa::test {
namespace {

const Safeguard& sifIn(const Moment& now)
{
    return named<Safeguard>(now.study, "S");
}

Requirement requirementIn(const Moment& now)
{
    return requirementOf(now.study, now.results, sifIn(now).id);
}

QString saidOf(const Moment& now)
{
    return achievedText(now.study.rules(), sifIn(now), requirementIn(now)) + " | " +
           statementOf(now.situation(), sifIn(now), requirementIn(now))->text();
}

QStringList errorsOf(const Moment& now)
{
    QStringList keys;
    for (const Finding& each : now.findings.of(sifIn(now).id)) {
        if (each.isOpenError()) {
            keys << keyOf(each.rule);
        }
    }
    return keys;
}

} // namespace

TEST(Integrity, Route1HFollowsItsTables)
{
    const auto sil = [](double safeShare, DeviceType type, int tolerance) {
        FailureData element;
        element.lambdaDu = (1 - safeShare) * 1e-6;
        element.lambdaS = safeShare * 1e-6;
        element.deviceType = type;
        return QString::number(*route1HLimit(element, tolerance).sil());
    };
    QStringList rows;
    for (const double share : {0.599, 0.6, 0.899, 0.9, 0.99}) {
        QString& row = rows.emplace_back();
        for (const DeviceType type : {DeviceType::A, DeviceType::B}) {
            row += sil(share, type, 0) + sil(share, type, 1) + sil(share, type, 3);
        }
    }
    EXPECT_EQ(rows, (QStringList{"123012", "234123", "234123", "344234", "344344"}));
}

TEST(Integrity, TheLowestOfThreeIsAchievedAndNamed)
{
    const QString valve =
        "'lambda_du': 1e-7, 'lambda_s': 1e-8, 'device_type': 'A', 'systematic_capability': ";
    EXPECT_EQ(saidOf({protectedBy(wholeSif(valve + "3"), 0.5, 1e-3)}),
              "4.57E-4, SIL 2 (RRF 2190); limited by architecture | Meets the requirement");
    const Moment by1H{protectedBy(wholeSif(valve + "3"), 0.5, 1e-3, "'rules': {'architecture_route': '1h'}")};
    EXPECT_THAT(
        saidOf(by1H),
        Says("SIL 1 (RRF 2190); limited by architecture | Falls short of the requirement in architecture"));
    EXPECT_EQ(errorsOf(by1H), QStringList{"sif-fault-tolerance"});
    const Moment incapable{protectedBy(wholeSif(valve + "1"), 0.5, 1e-3)};
    EXPECT_EQ(errorsOf(incapable), QStringList{"sif-capability"});
    EXPECT_EQ(classify(incapable.situation(), named<Scenario>(incapable.study, "1")), Standing::Doubtful);
}

TEST(Integrity, ABlankIsNeverAPassAndHidesNoLowFigure)
{
    EXPECT_THAT(saidOf({protectedBy(wholeSif("'lambda_du': 1e-7"), 0.5, 1e-3)}),
                testing::AllOf(Says("at best SIL 2"),
                               Says("systematic capability not assessed | Meets the required PFD only")));
    const Moment mixed{protectedBy(
        wholeSif("'elements': [{'lambda_du': 1e-7}, {'lambda_du': 1e-7, 'systematic_capability': 1}]"), 0.5,
        1e-3)};
    const Integrity integrity(mixed.study.rules(), sifIn(mixed), requirementIn(mixed));
    EXPECT_EQ(integrity.limit(Integrity::Aspect::Capability).sil(), std::nullopt);
    EXPECT_EQ(integrity.sil(), 1);
    EXPECT_EQ(errorsOf(mixed), QStringList{"sif-capability"});
    EXPECT_EQ(errorsOf({protectedBy(wholeSif("'lambda_du': 1e-8"), 0.5, 1e-4,
                                    "'rules': {'architecture_route': '1h'}")}),
              QStringList{"sif-fault-tolerance"})
        << "choosing route 1H and leaving its figures out lifts nothing";
}

TEST(Integrity, InHighDemandThePfhMustBeMetToo)
{
    const QString valves =
        "'vote': '1oo2', 'beta': 0.1, 'systematic_capability': 3, 'lambda_du': 1e-6, 'lambda_dd': 1e-6";
    const Moment sound{protectedBy(wholeSif(valves), 2, 4e-3)};
    EXPECT_THAT(requirementIn(sound).pfh(), Near(4e-3 / 8760));
    EXPECT_THAT(saidOf(sound), Says("/h, SIL 2 | Meets the requirement"));
    const Moment alarmed{
        protectedBy(wholeSif(valves + ", 'detected_fault': 'alarm', 'mttr_hours': 8"), 2, 4e-3)};
    EXPECT_EQ(errorsOf(alarmed), QStringList{"sif-short"});
    EXPECT_THAT(saidOf(alarmed), Says("no PFH | Not verified for high demand"));
    EXPECT_THAT(standingOf(alarmed.situation(), named<Scenario>(alarmed.study, "1")).text(),
                Says("Met on paper; S misses its required PFD or PFH"));
    // Testing often gives a good PFD, but demands come just as they did.
    const Moment tested{protectedBy(
        wholeSif("'vote': '1oo2', 'beta': 0.1, 'lambda_du': 1e-5, 'test_interval_years': 0.25"), 2, 4e-3)};
    EXPECT_EQ(tested.results.of(named<Scenario>(tested.study, "1").id).status, Status::Met);
    EXPECT_EQ(errorsOf(tested), QStringList{"sif-short"});
}

TEST(WhatWouldDo, EachOptionMeetsAllThreeAndIsTheSmallestOfItsKind)
{
    const Moment now{protectedBy(
        wholeSif("'lambda_du': 2e-6, 'lambda_s': 1e-6, 'mttr_hours': 8, 'systematic_capability': 3"), 0.2,
        1e-3)};
    QStringList changes;
    for (const DesignOption& option : whatWouldDo(now.study, sifIn(now), requirementIn(now)).options) {
        const Moment then =
            now.after([&](Draft& draft) { takeOption(draft, sifIn(now).id, option, requirementIn(now)); });
        EXPECT_THAT(saidOf(then),
                    Says(option.supposes.isEmpty() ? "Meets the requirement" : "Meets it on paper"))
            << option.change.toStdString();
        EXPECT_THAT(designPfd(sifIn(then), sifIn(then).testIntervalYears), Near(option.pfd));
        EXPECT_TRUE(whatWouldDo(then.study, sifIn(then), requirementIn(then)).options.isEmpty());
        changes << option.change + u'|' + option.supposes.left(27);
    }
    EXPECT_EQ(changes, (QStringList{"Test S every 6 months|",
                                    "A partial test of Valve every 3 months|Supposes that it finds 60 %",
                                    "Valve as 1oo2|Supposes a β of 10 %, since",
                                    "Valve as 2oo3|Supposes a β of 10 %, since"}));
}

TEST(WhatWouldDo, NoTestMendsAnArchitectureAndNothingMendsACapability)
{
    const auto found = [](const QString& valve) {
        const Moment now{protectedBy(wholeSif(valve), 0.9, 8e-4)};
        return whatWouldDo(now.study, sifIn(now), requirementIn(now));
    };
    const DesignOptions lone = found("'lambda_du': 3e-7");
    ASSERT_EQ(lone.options.size(), 2);
    EXPECT_EQ(lone.options[0].change, "Valve as 1oo2");
    EXPECT_EQ(lone.note, "Still to be assessed: systematic capability.");
    EXPECT_TRUE(found("'lambda_du': 3e-7, 'systematic_capability': 2").options.isEmpty());
    EXPECT_THAT(found("'lambda_du': 3e-7, 'systematic_capability': 2").note, Says("set by Valve"));
}

TEST(DesignEdits, ReshapingADesignNeverMakesItBetter)
{
    Moment now{protectedBy(wholeSif("'vote': '1oo2', 'beta': 0.1, 'lambda_du': 2e-6, 'coverage': 0.7, "
                                    "'lifetime_years': 9, 'systematic_capability': 2"),
                           0.2, 1e-3)};
    const double pfd = *designPfd(sifIn(now), 1);
    const Address valve = Address::of(sifIn(now)).child(sifIn(now).design[2].id);
    Study study = edited(now.study, [&](Draft& draft) { makeChannelsUnlike(draft, valve); });
    const auto design = [&study]() -> const Safeguard& { return named<Safeguard>(study, "S"); };
    EXPECT_THAT(designPfd(design(), 1), Near(pfd));
    EXPECT_EQ(capabilityOf(design().design[2]).sil(), 2);

    Address added;
    study = edited(study, [&](Draft& draft) {
        added = addElement(draft, valve.child(design().design[2].channels[1].elements[0].id));
    });
    EXPECT_THAT(whyUnfinished(design().design[2], 1), Says("λDU of channel 2, element 2"));
    study = edited(study, [&](Draft& draft) {
        draft.editNested<Element>(added).lambdaDu = 1e-6;
        enterField(draft, valve, fieldOf<&Subsystem::vote>(), "2oo3");
    });
    EXPECT_THAT(ratesOf(design().design[2], 2).du, Near(3e-6)) << "a new channel is as the worst";
    EXPECT_THAT(ratesOf(design().design[2], 2).coverage, Near(0.7));
    EXPECT_THAT(refusalOf([&] {
                    edited(study, [&](Draft& draft) {
                        enterField(draft, valve, fieldOf<&Subsystem::vote>(), "1oo2");
                    });
                }),
                Says("3 unlike channels"));
    study = edited(study, [&](Draft& draft) {
        removeElement(draft, valve.child(design().design[2].channels[0].elements[0].id));
    });
    EXPECT_EQ(design().design[2].vote.text(), "2oo2");
    study = edited(study, [&](Draft& draft) { makeChannelsAlike(draft, valve); });
    EXPECT_EQ(design().design[2].elements.size(), 2);
}

TEST(DesignEdits, AnElementIsHeldToItsDevice)
{
    const auto errors = [](const QString& element) {
        return errorsOf({protectedBy(
            wholeSif("'lifetime_years': 5, 'elements': [{'device': 'D', " + element + "}]"), 0.01, 1e-3,
            "'devices': [{'name': 'D', 'lambda_du': 1e-6, 'coverage': 0.8, 'systematic_capability': 2, "
            "'device_type': 'B'}]")});
    };
    EXPECT_EQ(errors("'lambda_du': 1e-6, 'coverage': 0.8"), QStringList());
    for (const char* flattering : {"'lambda_du': 9e-7, 'coverage': 0.8", "'lambda_du': 1e-6",
                                   "'lambda_du': 1e-6, 'coverage': 0.8, 'systematic_capability': 3",
                                   "'lambda_du': 1e-6, 'coverage': 0.8, 'device_type': 'A'"}) {
        EXPECT_EQ(errors(flattering), QStringList{"source-changed"}) << flattering;
    }
}

TEST(Specification, FollowsTheStudyAndListsWhatIsMissing)
{
    const Moment now{protectedBy(
        wholeSif("'lambda_du': 1e-6, 'partial_interval_years': 0.25, 'partial_coverage': 0.6"), 0.1, 1e-3)};
    const auto textOf = [](const Moment& at) {
        QStringList lines;
        for (const auto& section : specificationOf(at.situation(), sifIn(at)).sections) {
            for (const auto& item : section.items) {
                lines << item.label + ": " + item.text;
            }
        }
        return lines.join(u'\n');
    };
    EXPECT_THAT(textOf(now), testing::AllOf(Says("Hazards: 1: Fire"), Says("Required: 1.0E-2, SIL 2"),
                                            Says("Sensors: β 2 %"),
                                            Says("Valve: partial test every 3 months, finding 60 %")));
    EXPECT_THAT(specificationOf(now.situation(), sifIn(now)).missing(),
                testing::IsSupersetOf({"Safe state", "Time available", "Repair time", "Response time"}));
    const Moment then = now.after([&](Draft& draft) {
        specify(draft, sifIn(now).id, ClauseTopic::SafeState, " Closed ");
        draft.editNested<Cause>(causeAt(now.study, "1")).frequency = 3;
    });
    EXPECT_THAT(textOf(then), testing::AllOf(Says("Safe state: Closed\n"), Says("High demand: 3 a year"),
                                             Says("PFH 1.14E-7")));
    EXPECT_FALSE(specificationOf(then.situation(), sifIn(then)).missing().contains("Safe state"));
}

TEST(Specification, TwoSifsShareAFinalElementOnlyByItsTag)
{
    const QString sif =
        "{'tag': '%1', 'components': ['XV-1'], 'design': [{'name': 'Switch', 'role': 'sensor'}, {'name': "
        "'Inlet valve', 'role': 'final'}, {'name': '%2', 'role': 'final'}]}";
    const Study study = studyOf("'safeguards': [" + sif.arg("A", "XV-1") + u',' + sif.arg("B", "Vent xv 1") +
                                u',' + sif.arg("C", "XV-10") + u']');
    const IdList sharing = sifsSharingWith(study, named<Safeguard>(study, "A"));
    const CauseAndEffect table = causeAndEffectOf(study, sharing);
    EXPECT_EQ(table.effects, (QStringList{"A: Inlet valve (1oo1)", "XV-1 (1oo1)", "B: Inlet valve (1oo1)"}));
    EXPECT_EQ(table.links.value({1, 1}), QStringList{"B"});
    EXPECT_FALSE(table.links.contains({1, 0}));
}

TEST(DesignEdits, AFixedPfdAmongEquationsRisesWithALongerInterval)
{
    const Moment now{protectedBy("{'lambda_du': 1e-9}, {'name': 'Valve', 'pfd': 1e-3}", 0.1, 1e-3)};
    const auto tested = [](const Moment& from, const std::function<void(Safeguard&)>& change) {
        return from.after([&](Draft& draft) {
            change(draft.edit<Safeguard>(sifIn(from).id));
            addSideEffects(draft, from.study, from.results, "Engineer", from.now.date());
        });
    };
    const auto valve = [](const Moment& at) {
        return evaluate(sifIn(at).design[1], sifIn(at).testIntervalYears)->pfd;
    };
    const Moment longer = tested(now, [](Safeguard& sif) { sif.testIntervalYears = 6; });
    EXPECT_THAT(valve(longer), Near(6e-3));
    EXPECT_THAT(valve(tested(now, [](Safeguard& sif) { sif.design[1].testIntervalYears = 20; })), Near(2e-2));
    EXPECT_THAT(valve(tested(longer, [](Safeguard& sif) { sif.testIntervalYears = 0.5; })), Near(1e-3));
    EXPECT_THAT(valve(tested(longer, [](Safeguard& sif) { sif.design[1].pfd = 4e-3; })), Near(4e-3));
}

} // namespace lopa::test
