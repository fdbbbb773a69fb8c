#include "ui/looks/design_looks.h"

#include "core/risk/integrity.h"
#include "core/schema/choices.h"
#include "core/sif/exact_pfd.h"
#include "core/sif/sif_design.h"
#include "core/sif/spurious_trips.h"
#include "core/standing/standing.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/style/marks.h"

namespace lopa {
namespace {

QString capitalised(const QString& text)
{
    // λ must stay as it is.
    return text.isEmpty() || text.front() == u'λ' ? text : QString(text.front().toUpper() + text.mid(1));
}

} // namespace

CellTable integrityTable(const Study& study, const Safeguard& sif, const Requirement& requirement)
{
    const Integrity integrity(study.rules(), sif, requirement);
    CellTable table{{{Tr::tr("Limits"), 5.4}},
                    {{{.text = Tr::tr("Required"), .tone = Tone::Muted}},
                     {{.text = Tr::tr("Achieved"), .tone = Tone::Muted}}}};
    for (const Integrity::Aspect aspect : Integrity::aspects) {
        table.columns.append(
            {capitalised(integrity.nameOf(aspect)), aspect == Integrity::Aspect::Capability ? 11.0 : 9.0});
        table.rows[0].append(CellLook{integrity.requiredText(aspect)});
        const bool limits = integrity.limiting().size() < 3 && integrity.limiting().contains(aspect);
        CellLook achieved{
            .text = integrity.achievedText(aspect),
            .detail = capitalised(
                joinFilled({limits ? Tr::tr("the limit") : QString(), integrity.reasonText(aspect)}, ", ")),
            .bold = limits};
        achieved.tip = achieved.detail;
        // Nothing is ticked here: whether the SIF may be trusted is for its statement to say.
        if (integrity.fallsShort(aspect)) {
            achieved.with(markOf(Standing::Gap));
        } else if (!integrity.limit(aspect).assessed) {
            achieved.with(markOf(Standing::Incomplete));
        }
        table.rows[1] << achieved;
    }
    return table;
}

std::vector<Figure> furtherResults(const Study& study, const Safeguard& sif)
{
    if (!designPfd(sif, sif.testIntervalYears)) {
        return {};
    }
    const auto pfh = designPfh(sif);
    std::vector<Figure> figures{
        {Tr::tr("Spurious trips"), spuriousText(spuriousPerYear(sif)), whyNoSpuriousRate(sif)},
        {Tr::tr("PFH /h"), pfh ? scientific(*pfh) : Tr::tr("Not known"), capitalised(whyNoPfh(sif))}};
    if (const auto exact = ExactPfd::of(sif)) {
        const ExactPfd::Summary summary = exact->summary();
        figures.push_back(
            {Tr::tr("Exact PFD"),
             Tr::tr("%1, peak %2").arg(statedScientific(summary.mean), scientific(summary.peak)),
             Tr::tr("Over %1. A check, and never credited")
                 .arg(quantityText(exact->years(), Quantity::Years))});
        figures.push_back({Tr::tr("Time in each SIL"), exact->timeInSilsText()});
    }
    const ArchitectureRoute route = study.rules().architectureRoute;
    figures.push_back(
        {Tr::tr("Architecture by"), labelOf(route), Tr::tr("Not checked here: %1").arg(uncheckedBy(route))});
    return figures;
}

CellTable causeAndEffectTable(const CauseAndEffect& links, qsizetype first, qsizetype count)
{
    CellTable table{{{Tr::tr("Sensors"), 14}}};
    for (const QString& effect : links.effects.mid(first, count)) {
        table.columns.append({effect, 9});
    }
    QMap<qsizetype, Composition::Row> rows;
    for (auto link = links.links.begin(); link != links.links.end(); ++link) {
        if (const auto [cause, effect] = link.key(); effect >= first && effect < first + count) {
            Composition::Row& row = rows[cause];
            row.resize(table.columns.size());
            row[0].text = links.causes[cause];
            row[1 + effect - first] = {.text = link->join(", "), .fill = Tone::Accent, .bold = true};
        }
    }
    table.rows = rows.values();
    return table;
}

CellTable testPlanTable(const Study& study, const IdList& sifs, QDate today)
{
    CellTable table{{{Tr::tr("Test"), 14},
                     {Tr::tr("Interval"), 6, true},
                     {Tr::tr("Finds"), 5, true},
                     {Tr::tr("Last done"), 7},
                     {Tr::tr("Due"), 8}}};
    const auto dateText = [](QDate date) { return date.isValid() ? date.toString(Qt::ISODate) : orDash({}); };
    for (const Id id : sifs) {
        const auto& sif = study.get<Safeguard>(id);
        for (const PlannedTest& test : testPlanOf(study, sif)) {
            CellLook due{dateText(test.due)};
            if (test.due.isValid() && test.due < today) {
                due.with({Mark::Triangle, Tone::Bad});
            }
            table.rows.append({{(test.partial ? Tr::tr("%1, %2: partial test") : Tr::tr("%1, %2: proof test"))
                                    .arg(sif.tag, test.what)},
                               {.text = test.years ? quantityText(*test.years, Quantity::Years) : orDash({}),
                                .numeric = true},
                               {.text = test.coverage, .numeric = true},
                               {dateText(test.last)},
                               due});
        }
    }
    return table;
}

} // namespace lopa
