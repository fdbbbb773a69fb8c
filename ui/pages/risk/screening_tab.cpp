#include "ui/pages/risk/screening_tab.h"

#include "core/edits/screening_edits.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/document/follow.h"
#include "ui/looks/decision_looks.h"
#include "ui/page/record_table.h"
#include "ui/pages/risk/screening_table_view.h"
#include "ui/style/widgets.h"

#include <QAction>
#include <QLabel>
#include <QTabWidget>
#include <QToolBar>

namespace lopa {
namespace {

/// The classes of the first parameter that the text has none of.
Suggestions nextClasses(const Study& study, const QString& typed)
{
    const ScreeningTable table(study.rules());
    QStringList codes = codesIn(typed);
    const auto isCode = [&study](const QString& word) {
        return std::ranges::count(study.rules().screeningClasses, folded(word),
                                  [](const ScreeningClass& each) { return folded(each.code); }) > 0;
    };
    const QString begun = !codes.isEmpty() && !isCode(codes.back()) ? codes.takeLast() : QString();
    Suggestions found;
    for (const ScreeningParameter& parameter : table.parameters()) {
        if (std::ranges::any_of(parameter.classes, [&codes](const ScreeningClass* each) {
                return codes.contains(each->code, Qt::CaseInsensitive);
            })) {
            continue;
        }
        const bool last = &parameter == &table.parameters().back();
        for (const ScreeningClass* each : parameter.classes) {
            if (each->code.startsWith(begun, Qt::CaseInsensitive)) {
                found.append({each->code, joinFilled({parameter.name, each->meaning}, ": "),
                              (codes + QStringList{each->code}).join(u' ') + (last ? "" : " "), !last});
            }
        }
        break;
    }
    return found;
}

class ScreeningModel : public RecordModel {
public:
    explicit ScreeningModel(Document& document) : RecordModel(document, Table::HazopRows)
    {
        addField(&HazopRow::reference, 7.5);
        addField(&HazopRow::cause, 11);
        addField(&HazopRow::consequence, 12);
        addField(&HazopRow::screening, 8.5);
        addDerived(Tr::tr("Screened"), 9, [&document](const Record& record) {
            return screenedLook(ScreeningTable(document.study().rules()),
                                static_cast<const HazopRow&>(record));
        });
        addDerived(Tr::tr("By LOPA"), 10, [&document](const Record& record) {
            return lopaSilLook(document.situation(), ScreeningTable(document.study().rules()),
                               static_cast<const HazopRow&>(record));
        });
        addField(&HazopRow::scenario, 6.5);
        addField(&HazopRow::screeningBasis, 11);
        addField(&HazopRow::node, 9).hidden = true;
        addOtherFields(true);
    }

    std::optional<CellEntry> entry(const Study& study, const GridRow& row, int column) const override
    {
        auto found = RecordModel::entry(study, row, column);
        if (found && column == columnOf(fieldOf<&HazopRow::screening>().name())) {
            found->listsAll = true;
            found->suggest = [this](const QString& typed) { return nextClasses(this->study(), typed); };
        }
        return found;
    }
};

QString screeningSummary(const Study& study)
{
    const ScreeningTable table(study.rules());
    if (table.isEmpty()) {
        return Tr::tr("Screening gives HAZOP rows a first SIL from the site's risk graph or layer matrix. "
                      "Set that up first, under “The table”.");
    }
    return joinFilled({Tr::tr("A screening never sets a result."), table.waitingText(study),
                       table.faults().join(u' '), shortened(study.rules().screeningSource, 200)},
                      " ");
}

} // namespace

TabbedPage::Tab screeningTab(Context& context)
{
    Document& document = context.document;
    auto* rows = new RecordTable(context, new ScreeningModel(document), Tr::tr("Screening"),
                                 Tr::tr("No HAZOP rows here. Import a HAZOP, or add rows."), "screening");
    rows->tools().addSeparator();
    rows->addCommand(
        {Tr::tr("Take the row to LOPA"), {}, "scenario", Tr::tr("Take to LOPA")}, [&document, rows] {
            if (const Id id = rows->currentId(); id != Id::None) {
                document.edit(Tr::tr("Take a row to LOPA"), [id](Draft& draft) { takeToLopa(draft, id); });
            }
        });
    QLabel* summary = noteLabel({});
    follow(*summary, document, nullptr,
           [summary, &document] { summary->setText(screeningSummary(document.study())); });
    QTabWidget* tabs = tabsOf(Tr::tr("Rows and table"), {{rows, Tr::tr("HAZOP rows")},
                                                         {screeningTableView(context), Tr::tr("The table")}});
    return {stackOf(summary, tabs), [tabs, rows](const Address& address) {
                tabs->setCurrentWidget(rows);
                rows->reveal(address);
            }};
}

} // namespace lopa
