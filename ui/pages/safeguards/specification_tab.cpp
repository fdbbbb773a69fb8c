#include "ui/pages/safeguards/specification_tab.h"

#include "core/analysis/specification.h"
#include "core/edits/design_edits.h"
#include "core/text/dates.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/grid/form_view.h"
#include "ui/page/exporting.h"
#include "ui/pages/safeguards/cell_table_view.h"
#include "ui/pages/safeguards/sif_chooser.h"
#include "ui/report/report.h"
#include "ui/style/widgets.h"
#include <QAction>
#include <QSplitter>
#include <QToolBar>

namespace lopa {
namespace {

void addItem(Properties& properties, const Safeguard& sif, const Specification::Item& item)
{
    if (item.field) {
        properties.fields(Address::of(sif), {item.field->member});
    } else if (item.topic) {
        properties.add(
            {Address::of(sif),
             {.text = item.label, .tone = Tone::Muted, .tip = item.hint},
             {item.text},
             CellEntry{.name = Tr::tr("Specify: %1").arg(item.label),
                       .text = item.text,
                       .hint = item.hint,
                       .multiline = true,
                       .enter = [id = sif.id, topic = *item.topic](Draft& draft, const QString& text) {
                           specify(draft, id, topic, text);
                       }}});
    } else {
        properties.fact(item.label, {item.text.isEmpty() ? item.hint : item.text});
    }
    if (item.text.isEmpty()) {
        CellLook& look = properties.last().value;
        look.text = item.hint;
        look.mark = Mark::Ring;
        look.prompt = true;
    }
}

void describeSpecification(Properties& properties, const Document& document, const Safeguard& sif)
{
    const Specification specification = specificationOf(document.situation(), sif);
    if (const QStringList missing = specification.missing(); !missing.isEmpty()) {
        properties.fact(Tr::tr("%1 missing").arg(missing.size()),
                        CellLook{firstFew(missing, 8)}.with({Mark::Ring, Tone::Warning}));
    }
    for (const Specification::Section& section : specification.sections) {
        properties.heading(section.title);
        for (const Specification::Item& item : section.items) {
            addItem(properties, sif, item);
        }
    }
}

void exportSpecification(Context& context, const IdList& sifs, const QString& tag)
{
    const Document& document = context.document;
    exportInBackground(context, Tr::tr("Export the specification"),
                       u' ' + joinFilled({tag, Tr::tr("SRS")}, " ") + ".pdf",
                       Tr::tr("PDF (*.pdf);;Word (*.docx)"),
                       [source = ReportSource(document.file(), document.study().reportChoices(),
                                              document.results(), document.findings()),
                        sifs](const QString& path, Progress& progress) {
                           writeSpecification(path, source, sifs, progress);
                       });
}

} // namespace

QWidget* specificationTab(Context& context, std::shared_ptr<Id> chosen)
{
    Document& document = context.document;
    auto* sifs = new SifChooser(document, std::move(chosen));
    auto* form =
        new FormView(document, nullptr, Tr::tr("Specification"), [&document, sifs](Properties& properties) {
            if (sifs->sif()) {
                describeSpecification(properties, document, *sifs->sif());
            }
        });
    form->setRowTitleWidth(14);
    form->setEmptyText(Tr::tr("The study has no SIF. Set a safeguard's type to SIF first."));
    ListView* links = cellTableView(
        document, Tr::tr("Cause and effect"),
        Tr::tr("Cause and effect: give its design a sensor and a final element."), [&document, sifs] {
            const CauseAndEffect found =
                sifs->sif()
                    ? causeAndEffectOf(document.study(), sifsSharingWith(document.study(), *sifs->sif()))
                    : CauseAndEffect();
            return causeAndEffectTable(found, 0, found.effects.size());
        });
    ListView* tests = cellTableView(document, Tr::tr("Proof-test schedule"), {}, [&document, sifs] {
        return testPlanTable(document.study(), sifs->sif() ? IdList{sifs->sifId()} : IdList(),
                             siteNow().date());
    });
    sifs->changed = [=] {
        for (GridView* view : std::initializer_list<GridView*>{form, links, tests}) {
            view->grid().refresh();
        }
    };
    const auto titled = [&context](ListView* list) {
        return stackOf(rowOf({{plainLabel(list->accessibleName(), "muted"), 1},
                              {list->exportButton(context.dialogs), 0}}),
                       list);
    };
    QAction* one = makeAction(*form, document,
                              {Tr::tr("Export this SIF's specification…"), {}, "export", Tr::tr("Export…")},
                              [&context, sifs] {
                                  if (sifs->sif()) {
                                      exportSpecification(context, {sifs->sifId()}, sifs->sif()->tag);
                                  }
                              });
    QAction* all =
        makeAction(*form, document,
                   {Tr::tr("Export the specifications of all SIFs…"), {}, "export", Tr::tr("Export all…")},
                   [&context] { exportSpecification(context, {}, {}); });
    QWidget* body = splitter(
        Qt::Horizontal, {{form, 11}, {splitter(Qt::Vertical, {{titled(links), 1}, {titled(tests), 1}}), 8}});
    body->setFocusProxy(form);
    return stackOf(rowOf({{sifs, 0}, {toolBar(Tr::tr("Specification commands"), {one, all}), 1}}), body);
}

} // namespace lopa
