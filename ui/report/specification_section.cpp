#include "ui/report/sections.h"

#include "core/analysis/specification.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/looks/design_looks.h"

namespace lopa {

void addSifTables(Composition& report, const Reported& reported, const IdList& linked, const IdList& tested)
{
    constexpr qsizetype effectsAcross = 5;
    const CauseAndEffect links = causeAndEffectOf(reported.study, linked);
    report.heading(Tr::tr("Cause and effect"));
    report.paragraph(
        links.links.isEmpty()
            ? Tr::tr("No design has both a sensor and a final element.")
            : Tr::tr("Each cell names the SIF by which those sensors trip those final elements."),
        Tone::Muted);
    for (qsizetype first = 0; first < links.effects.size(); first += effectsAcross) {
        const CellTable part = causeAndEffectTable(links, first, effectsAcross);
        report.table(part.columns, part.rows);
    }
    report.heading(Tr::tr("Proof-test schedule"));
    const CellTable tests = testPlanTable(reported.study, tested, reported.now.date());
    report.table(tests.columns, tests.rows);
}

void addSpecification(Composition& report, const Reported& reported, const Safeguard& sif, bool withTables)
{
    const Specification specification = specificationOf(reported, sif);
    report.blocks.emplace_back(
        Composition::Title{joinFilled({Tr::tr("Specification of %1").arg(sif.tag), sif.description}, ": "),
                           sif.tag, !withTables});
    const QStringList missing = specification.missing();
    report.paragraph(missing.isEmpty()
                         ? QString()
                         : Tr::tr("This specification is not complete. Missing: %1.").arg(missing.join("; ")),
                     Tone::Warning);
    for (const Specification::Section& section : specification.sections) {
        QList<Composition::Row> rows;
        for (const Specification::Item& item : section.items) {
            rows.append({{.text = item.label, .tone = Tone::Muted},
                         item.text.isEmpty() ? CellLook{Tr::tr("Missing")}.with({Mark::Ring, Tone::Warning})
                                             : CellLook{item.text}});
        }
        report.heading(section.title);
        report.table({{{}, 3}, {{}, 8}}, rows);
    }
    if (withTables) {
        addDesign(report, reported, sif);
        addIntegrity(report, reported.study, sif, requirementOf(reported.study, reported.results, sif.id));
        addSifTables(report, reported, sifsSharingWith(reported.study, sif), {sif.id});
        addFindings(report, reported.study, Tr::tr("Findings"), reported.findings.of(sif.id));
    }
}

void addSpecifications(Composition& report, const Reported& reported)
{
    IdList all;
    QStringList notBegun;
    for (const Safeguard& each : reported.study.all<Safeguard>()) {
        if (each.isSif() && reported.inScope.contains(each.id)) {
            all << each.id;
            notBegun << (each.specification.empty() ? each.tag : QString());
        }
    }
    if (all.isEmpty()) {
        return;
    }
    notBegun.removeAll(QString());
    report.chapter(Tr::tr("Safety requirements specifications"));
    report.paragraph(notBegun.isEmpty()
                         ? QString()
                         : Tr::tr("No specification has been begun for: %1.").arg(firstFew(notBegun, 40)),
                     Tone::Warning);
    addSifTables(report, reported, all, all);
    for (const Id id : std::as_const(all)) {
        if (const auto& sif = reported.study.get<Safeguard>(id); !sif.specification.empty()) {
            addSpecification(report, reported, sif, false);
        }
    }
}

} // namespace lopa
