#include "ui/report/sections.h"

#include "core/schema/choices.h"
#include "core/schema/value_text.h"
#include "core/sif/sif_design.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/charts/block_diagram.h"
#include "ui/looks/design_looks.h"

namespace lopa {
namespace {

QString figuresText(const Study& study, const Schema& schema, const Element& part)
{
    QStringList figures;
    for (const Field& field : schema.fields) {
        if (const Value value = field.get(part);
            !isBlank(value) && (field.kind == FieldKind::Number || field.kind == FieldKind::Choice) &&
            field.member != &Subsystem::role) {
            const QString text = displayText(study, field, value);
            figures << (field.member == &Element::deviceType ? text : QString(field.label + u' ' + text));
        }
    }
    return figures.join(" · ");
}

QString sourceOf(const Element& part)
{
    return joinFilled({part.source.isEmpty() ? Tr::tr("No source given") : part.source,
                       part.priorUse.isEmpty() ? QString() : Tr::tr("Prior use: %1").arg(part.priorUse)},
                      ". ");
}

QString shareText(std::optional<double> share)
{
    return share ? plainText(100 * *share, 2) + " %" : orDash({});
}

} // namespace

void addDesign(Composition& report, const Reported& reported, const Safeguard& sif)
{
    const Study& study = reported.study;
    if (sif.design.empty()) {
        return;
    }
    report.heading(Tr::tr("Subsystems"));
    int channels = 1;
    for (const Subsystem& each : sif.design) {
        channels = std::max(channels, each.vote.channels);
    }
    // A review copy must stay small enough to mail, so a SIF has no pictures there.
    if (!reported.forReview) {
        report.picture(Tr::tr("Block diagram of %1").arg(sif.tag), 3 + 1.7 * channels,
                       [sif](QPainter& painter, const QRectF& room) {
                           paintBlockDiagram(painter, room, sif, Id::None, Colors::print());
                       });
    }
    QList<Composition::Row> rows;
    for (const Subsystem& each : sif.design) {
        const auto result = evaluate(each, sif.testIntervalYears);
        const auto share = shareOf(sif, each);
        rows.append({{.text = subsystemName(sif, each),
                      .detail = each.role ? labelOf(*each.role) : QString(),
                      .bold = true},
                     {each.vote.text()},
                     {joinFilled({figuresText(study, schemaOf<Subsystem>(), each),
                                  whyUnfinished(each, sif.testIntervalYears)},
                                 ". "),
                      each.listsElements() ? each.source : sourceOf(each)},
                     {result ? scientific(result->pfd) : orDash({})},
                     {orDash(result && result->commonCausePfd > 0.0 ? result->commonCausePfd : std::nullopt)},
                     {shareText(share)}});
        for (const Element* element :
             each.listsElements() ? elementsOf(each) : std::vector<const Element*>()) {
            rows.append({{elementName(each, *element)},
                         {},
                         {figuresText(study, schemaOf<Element>(), *element), sourceOf(*element)},
                         {},
                         {},
                         {shareText(shareOf(sif, each, *element))}});
        }
    }

    report.table({{Tr::tr("Subsystem"), 3},
                  {Tr::tr("Vote"), 1.1},
                  {Tr::tr("Data"), 7.5},
                  {Tr::tr("PFD"), 1.4, true},
                  {Tr::tr("Common cause"), 1.7, true},
                  {Tr::tr("Share"), 1.3, true}},
                 rows);
}

void addIntegrity(Composition& report, const Study& study, const Safeguard& sif,
                  const Requirement& requirement)
{
    if (!sif.design.empty()) {
        const CellTable table = integrityTable(study, sif, requirement);
        report.table(table.columns, table.rows);
    }
}

} // namespace lopa
