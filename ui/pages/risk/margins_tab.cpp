#include "ui/pages/risk/margins_tab.h"

#include "core/text/tr.h"
#include "ui/looks/decision_looks.h"
#include "ui/style/widgets.h"

#include <QComboBox>
#include <QLabel>
#include <QSplitter>

namespace lopa {
namespace {

/// The closest to its target first, and the incomplete last.
Listing marginList(const Document& document, bool onlyJust)
{
    const Results& results = document.results();
    IdList ids = document.study().list(Table::Scenarios).ids();
    ids.removeIf([&](Id id) { return onlyJust && !isOnlyJustMet(results.of(id)); });
    std::ranges::stable_sort(ids, std::greater(), [&results](Id id) { return results.of(id).gap; });
    Listing list = listingOf(marginColumns());
    for (const Id id : std::as_const(ids)) {
        list.addRow({Table::Scenarios, id, id});
    }
    list.look = cellsByRow([&document](const GridRow& row) {
        return marginCells(document.situation(), document.study().get<Scenario>(row.address.id));
    });
    return list;
}

Listing fragileList(const Document& document)
{
    const Study& study = document.study();
    const QList<FragileInput> inputs =
        fragileInputs(study, document.results(), study.list(Table::Scenarios).ids());
    Listing list = listingOf(fragileColumns());
    for (qsizetype i = 0; i < inputs.size(); ++i) {
        list.addRow(inputs[i].address, i);
    }
    list.look =
        cellsByRow([&study, inputs](const GridRow& row) { return fragileCells(study, inputs[row.item]); });
    return list;
}

} // namespace

QWidget* marginsTab(Context& context)
{
    const Document& document = context.document;
    QComboBox* which = comboBox(Tr::tr("Which scenarios"),
                                {Tr::tr("All scenarios"), Tr::tr("Only just within their targets")});
    ListView* margins =
        linkedList(context, Tr::tr("Margins"), Tr::tr("No scenario here."),
                   [&document, which] { return marginList(document, which->currentIndex() == 1); });
    QObject::connect(which, &QComboBox::currentIndexChanged, margins,
                     [margins] { margins->grid().refresh(); });
    ListView* inputs = linkedList(context, Tr::tr("Inputs that they rest on"),
                                  Tr::tr("No scenario is only just within its target."),
                                  [&document] { return fragileList(document); });
    QWidget* tab = splitter(
        Qt::Vertical,
        {{stackOf(
              rowOf({{which, 0},
                     {noteLabel(Tr::tr(
                          "LOPA's figures are good to half a decade, so a gap over 0.31 is only just met.")),
                      1},
                     {margins->exportButton(context.dialogs), 0}}),
              margins),
          3},
         {stackOf(rowOf({{plainLabel(Tr::tr("Check these first"), "heading"), 0},
                         {noteLabel(Tr::tr("The inputs on which most of those scenarios rest.")), 1},
                         {inputs->exportButton(context.dialogs), 0}}),
                  inputs),
          2}});
    tab->setFocusProxy(margins);
    return tab;
}

} // namespace lopa
