#include "core/reliability/deferral_limit.h"
#include "core/reliability/verification.h"
#include "core/risk/exposure.h"
#include "core/risk/requirement.h"
#include "core/schema/names.h"
#include "core/schema/value_text.h"
#include "core/sif/sif_design.h"
#include "core/sif/tolerance.h"
#include "core/text/error.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/forms/design_forms.h"
#include "ui/looks/bypass_looks.h"
#include "ui/looks/design_looks.h"
#include "ui/looks/sil_schedule.h"
#include "ui/report/figures.h"
#include "ui/report/sections.h"

namespace lopa {
namespace {

void addCurve(Composition& report, const Study& study, const Safeguard& sif, std::optional<double> required)
{
    std::optional<WeibullFit> fit;
    if (const Population* population = sif.design.empty() ? populationOf(study, sif.id) : nullptr) {
        try {
            fit.emplace(observationsOf(population->records));
        } catch (const Error& error) {
            report.paragraph(Tr::tr("Its test records give no curve. %1").arg(error.message()), Tone::Muted);
        }
    }
    const PfdCurve curve(sif, fit);
    if (curve.basis() == PfdCurve::Basis::None) {
        return;
    }
    std::optional<double> known;
    if (curve.basis() != PfdCurve::Basis::Design) {
        known = fit ? fit->observations().back().age : sif.testIntervalYears;
    }
    report.heading(known ? Tr::tr("PFD against test interval; dashed where it is extrapolated")
                         : Tr::tr("PFD against test interval"));
    report.picture(Tr::tr("PFD of %1 against its test interval").arg(sif.tag), sif.design.empty() ? 12 : 14,
                   [sif, curve, known, required](QPainter& painter, const QRectF& room) {
                       paintPfdCurve(painter, room, sif, curve, known, required);
                   });
}

QString sifTitleOf(const Safeguard& sif)
{
    return joinFilled({sif.tag, sif.description}, "  ");
}

void addSifSection(Composition& report, const Reported& reported, const Safeguard& sif, bool newPage)
{
    const Study& study = reported.study;
    const Requirement requirement = requirementOf(study, reported.results, sif.id);
    const auto* governing = study.find<Scenario>(requirement.governingScenario);
    report.blocks.emplace_back(Composition::Title{sifTitleOf(sif), sif.tag, true, newPage});
    CellLook required = requiredLook(reported, sif, requirement);
    required.detail = joinFilled(
        {governing ? Tr::tr("Scenario %1 governs").arg(governing->number) : QString(), required.detail},
        ". ");
    CellLook achieved = achievedLook(reported, sif, requirement);
    achieved.fill = achieved.tone;
    report.table(
        {{Tr::tr("Required PFD"), 1}, {Tr::tr("Claimed PFD"), 0.6}, {Tr::tr("Achieved by its design"), 1}},
        {{required, {orDash(sif.pfd, statedScientific)}, achieved}});
    const bool designed = designPfd(sif, sif.testIntervalYears).has_value();
    addIntegrity(report, study, sif, requirement);
    Composition::Facts facts = factsOf(study, schemaOf<Safeguard>(), sif,
                                       {&Safeguard::testIntervalYears, &Safeguard::components,
                                        &Safeguard::justification, &Safeguard::verification});
    facts +=
        {{Tr::tr("Longest interval for its PFD"),
          designed && requirement.pfd ? longestIntervalText(sif, *requirement.pfd) : QString()},
         {Tr::tr("Demands per year"),
          requirement.demandPerYear
              ? joinFilled({demandRateText(requirement), demandModeText(sif, requirement)}, ". ")
              : QString()},
         {Tr::tr("Credited in"),
          namesOf(study, schemaOf<Scenario>(),
                  inStudyOrder(study, Table::Scenarios, scenariosRelyingOn(study, reported.results, sif.id)))
              .join(", ")}};
    for (const Figure& each : furtherResults(study, sif)) {
        facts.append({each.name, joinFilled({each.value, each.how}, ". ")});
    }
    report.facts(facts);
    addDesign(report, reported, sif);
    if (!reported.forReview) {
        addCurve(report, study, sif, requirement.pfd);
    }
    addFindings(report, study, Tr::tr("Findings"), reported.findings.of(sif.id));
}

} // namespace

void addSifSections(Composition& report, const Reported& reported)
{
    QList<const Safeguard*> sifs;
    for (const Safeguard& safeguard : reported.study.all<Safeguard>()) {
        if (safeguard.isSif() && reported.inScope.contains(safeguard.id)) {
            sifs << &safeguard;
        }
    }
    report.chapter(Tr::tr("Safety instrumented functions"));
    report.paragraph(sifs.isEmpty() ? Tr::tr("There are none.") : QString());
    addSilSchedule(report, reported);
    // Those with no design are short, and go two to a page.
    int room = 0;
    QList<bool> newPages;
    for (const Safeguard* sif : std::as_const(sifs)) {
        const int needed = sif->design.empty() ? 1 : 2;
        newPages << (needed > room);
        room = (needed > room ? 2 : room) - needed;
    }
    report.sheets(
        sifs.size(), [&sifs](qsizetype i) { return sifTitleOf(*sifs[i]); },
        [reported, sifs, newPages](Composition& into, qsizetype i) {
            addSifSection(into, reported, *sifs[i], newPages[i]);
        });
}

void addSilSchedule(Composition& report, const Reported& reported)
{
    QList<Composition::Row> rows;
    for (const Id id : scheduledSafeguards(reported.study)) {
        if (reported.inScope.contains(id)) {
            rows << scheduleCells(reported, reported.study.get<Safeguard>(id));
        }
    }
    if (!rows.isEmpty()) {
        report.heading(Tr::tr("SIL schedule"));
    }
    report.table(scheduleColumns(), rows);
}

} // namespace lopa
