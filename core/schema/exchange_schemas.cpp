#include "core/schema/describe.h"
#include "core/study/hazop.h"
#include "core/study/report_choices.h"
#include "core/text/tr.h"

namespace lopa {

using namespace describe;

template <>
const Schema& schemaOf<HazopRow>()
{
    static const Schema described = schema<HazopRow>(
        {.name = "hazop_row",
         .key = "hazop",
         .noun = Tr::tr("HAZOP row"),
         .fields = {
             field<&HazopRow::reference>("reference", Tr::tr("Reference")),
             field<&HazopRow::node>("node", Tr::tr("Node")),
             field<&HazopRow::deviation>("deviation", Tr::tr("Deviation")),
             prose<&HazopRow::cause>("cause", Tr::tr("Cause")),
             prose<&HazopRow::consequence>("consequence", Tr::tr("Consequence")),
             prose<&HazopRow::safeguards>("safeguards", Tr::tr("Safeguards")),
             field<&HazopRow::ranking>("ranking", Tr::tr("Ranking")),
             ref<&HazopRow::scenario, Scenario>("scenario", Tr::tr("Scenario")),
             field<&HazopRow::screening>("screening", Tr::tr("Path"),
                                         Tr::tr("A code for each parameter, such as CB FA PA W2.")),
             prose<&HazopRow::screeningBasis>("screening_basis", Tr::tr("Why these classes")),
         }});
    return described;
}

template <>
const Schema& schemaOf<ReportChoices>()
{
    using R = ReportChoices;
    static const Schema described = [] {
        Field logo = field<&R::logo>("logo", Tr::tr("Logo"));
        logo.picture = true;
        return schema<R>(
            {.name = "report",
             .key = "report",
             .noun = Tr::tr("report"),
             .fields = {
                 field<&R::paper>("paper", Tr::tr("Paper")),
                 field<&R::confidentiality>("confidentiality", Tr::tr("Confidentiality mark"),
                                            Tr::tr("It stands on the cover and on every page.")),
                 logo,
                 field<&R::nodes>("nodes", Tr::tr("Nodes"), Tr::tr("Separated by commas; blank means all.")),
                 field<&R::status>("status", Tr::tr("Status")),
                 field<&R::filter>("filter", Tr::tr("With the words"),
                                   Tr::tr("Only scenarios that have all of these words.")),
                 field<&R::sharePages>("share_pages", Tr::tr("Short sheets share a page")),
                 field<&R::cover>("sections.cover", Tr::tr("Cover and approvals")),
                 field<&R::contents>("sections.contents", Tr::tr("Contents")),
                 field<&R::summary>("sections.summary", Tr::tr("Summary")),
                 field<&R::recommendations>("sections.recommendations", Tr::tr("Recommendations")),
                 field<&R::basis>("sections.basis", Tr::tr("Basis of the study")),
                 field<&R::method>("sections.method", Tr::tr("Method and criteria")),
                 field<&R::scenarios>("sections.scenarios", Tr::tr("Scenario sheets")),
                 field<&R::landscape>("sections.landscape", Tr::tr("Landscape worksheet")),
                 field<&R::bowTies>("sections.bow_ties", Tr::tr("Bow-ties")),
                 field<&R::margins>("sections.margins", Tr::tr("Margins")),
                 field<&R::experience>("sections.experience", Tr::tr("Plant experience")),
                 field<&R::screening>("sections.screening", Tr::tr("Screening")),
                 field<&R::sifs>("sections.sifs", Tr::tr("SIF sheets")),
                 field<&R::specifications>("sections.specifications", Tr::tr("SIF specifications")),
                 field<&R::critical>("sections.critical", Tr::tr("Safety-critical list")),
                 field<&R::excluded>("sections.excluded", Tr::tr("Excluded safeguards")),
                 field<&R::findings>("sections.findings", Tr::tr("Findings")),
                 field<&R::comments>("sections.comments", Tr::tr("Comments")),
                 field<&R::sources>("sections.sources", Tr::tr("Data sources")),
             }});
    }();
    return described;
}

} // namespace lopa
