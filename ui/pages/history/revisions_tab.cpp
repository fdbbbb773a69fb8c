#include "ui/pages/history/revisions_tab.h"

#include "core/text/tr.h"
#include "ui/document/follow.h"
#include "ui/page/list_view.h"
#include "ui/style/widgets.h"

namespace lopa {
namespace {

Listing revisionList(const QList<Revision>& revisions)
{
    Listing list;
    list.addColumn(Tr::tr("Revision"), 8);
    list.addColumn(Tr::tr("Issued"), 11);
    list.addColumn(Tr::tr("Reason"), 20, true);
    list.addColumn(Tr::tr("Approved by"), 14, true);
    QList<QList<CellLook>> cells;
    for (const Revision& each : revisions) {
        cells.append({{.text = each.name, .bold = true},
                      {each.time.toString("yyyy-MM-dd HH:mm"), each.author},
                      {each.reason},
                      {each.approvers}});
    }
    list.setCells(cells);
    return list;
}

} // namespace

QWidget* revisionsTab(Context& context)
{
    Document& document = context.document;
    auto* list = new ListView(document, nullptr, Tr::tr("Revisions"),
                              [&document] { return revisionList(document.file().revisions); });
    list->setEmptyText(Tr::tr("No revision has been issued. One freezes the study as it is now, to be "
                              "opened, reported and compared later."));
    QLineEdit* name = searchField(Tr::tr("Name, such as A"));
    QLineEdit* reason = searchField(Tr::tr("Reason for issue"));
    QLineEdit* approvers = searchField(Tr::tr("Approved by"));
    QPushButton* issue = button(Tr::tr("Issue revision"), "primary");
    QPushButton* open = button(Tr::tr("Open"));
    QWidget* tab =
        stackOf(rowOf({{name, 2}, {reason, 5}, {approvers, 4}, {issue, 0}, {nullptr, 1}, {open, 0}}), list);

    QAction* issuing =
        makeAction(*tab, document, {Tr::tr("Issue revision")}, [&document, name, reason, approvers] {
            document.issueRevision(name->text(), reason->text(), approvers->text());
            for (QLineEdit* field : {name, reason, approvers}) {
                field->clear();
            }
        });
    QObject::connect(issue, &QPushButton::clicked, issuing, &QAction::trigger);
    for (QLineEdit* field : {name, reason, approvers}) {
        // Issuing cannot be undone, so Enter only moves toward the button.
        QObject::connect(field, &QLineEdit::returnPressed, field, [field, name, reason, approvers, issue] {
            const QList<QWidget*> order{name, reason, approvers, issue};
            order.at(order.indexOf(field) + 1)->setFocus(Qt::TabFocusReason);
        });
    }
    const auto openCurrent = [&context, list] {
        if (const GridRow* row = list->currentRow()) {
            context.openRevision(context.document.file().revisions.at(row->item).name);
        }
    };
    QObject::connect(open, &QPushButton::clicked, list, openCurrent);
    QObject::connect(list, &GridView::opened, list, openCurrent);
    follow(*tab, document, nullptr, [&document, name, reason, approvers, issue, open] {
        for (QWidget* part : std::initializer_list<QWidget*>{name, reason, approvers, issue}) {
            part->setEnabled(document.editable());
        }
        open->setEnabled(!document.file().revisions.isEmpty());
    });
    return tab;
}

} // namespace lopa
