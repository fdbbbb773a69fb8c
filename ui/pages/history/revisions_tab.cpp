#include "ui/pages/history/revisions_tab.h"

#include "core/review/open_items.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/document/follow.h"
#include "ui/page/list_view.h"
#include "ui/style/widgets.h"
#include <QSplitter>

namespace lopa {
namespace {

Listing revisionList(const QList<Revision>& revisions)
{
    Listing list;
    list.addColumn(Tr::tr("Revision"), 8);
    list.addColumn(Tr::tr("Issued"), 11);
    list.addColumn(Tr::tr("Reason"), 20, true);
    list.addColumn(Tr::tr("Approved by"), 14, true);
    list.addColumn(Tr::tr("Digest"), 15);
    QList<QList<CellLook>> cells;
    for (const Revision& each : revisions) {
        cells.append({{.text = each.name, .bold = true},
                      {each.time.toString("yyyy-MM-dd HH:mm"), each.author},
                      {each.reason, each.leftOpen.section(u'\n', 0, 0)},
                      {each.approvers},
                      {each.digest()}});
    }
    list.setCells(cells);
    return list;
}

Listing openList(const OpenItems& open)
{
    Listing list;
    list.addColumn(Tr::tr("Open now"), 10);
    list.addColumn(Tr::tr("Where"), 10);
    list.addColumn(Tr::tr("What"), 30, true);
    QList<QList<CellLook>> cells;
    const auto add = [&](const QList<OpenItems::Item>& items, const CellLook& kind) {
        for (const OpenItems::Item& each : items) {
            list.addRow(each.address, cells.size());
            cells.append({kind, {each.place}, {each.text}});
        }
    };
    add(open.errors, CellLook{Tr::tr("Error")}.with({Mark::Triangle, Tone::Bad}));
    add(open.comments, CellLook{Tr::tr("Comment")}.with({Mark::Ring, Tone::Warning}));
    add(open.questions, CellLook{Tr::tr("Parked question")}.with({Mark::Ring, Tone::Warning}));
    add(open.unapproved, {.text = Tr::tr("Not approved"), .tone = Tone::Muted});
    list.look = [cells](const GridRow& row, int column) { return cells[row.item].value(column); };
    return list;
}

bool isMeantDespiteWhatIsOpen(const Context& context, const QString& name)
{
    constexpr qsizetype mostQuoted = 3;
    const OpenItems open = openItemsOf(context.document.situation());
    QStringList lines{Tr::tr("The study has %1.").arg(open.countsText())};
    for (const OpenItems::Item& each :
         (open.comments + open.questions).mid(0, mostQuoted) + open.errors.mid(0, mostQuoted)) {
        lines << each.place + ": " + shortened(each.text, 110);
    }
    lines << Tr::tr("The report of revision %1 will state them. Issue it all the same?").arg(name);
    return open.isEmpty() || context.dialogs.confirm(lines.join("\n\n"), Tr::tr("Issue it"));
}

} // namespace

QWidget* revisionsTab(Context& context)
{
    Document& document = context.document;
    auto* list = new ListView(document, nullptr, Tr::tr("Revisions"),
                              [&document] { return revisionList(document.file().revisions); });
    list->setEmptyText(Tr::tr("No revision has been issued. One freezes the study as it is now, to be "
                              "opened, reported and compared later."));
    ListView* pending = linkedList(context, Tr::tr("Open now"),
                                   Tr::tr("No error or comment is open, and every scenario is approved."),
                                   [&document] { return openList(openItemsOf(document.situation())); });
    QLineEdit* name = searchField(Tr::tr("Name, such as A"));
    QLineEdit* reason = searchField(Tr::tr("Reason for issue"));
    QLineEdit* approvers = searchField(Tr::tr("Approved by"));
    QPushButton* issue = button(Tr::tr("Issue revision"), "primary");
    QPushButton* open = button(Tr::tr("Open"));
    QWidget* tab =
        stackOf(rowOf({{name, 2}, {reason, 5}, {approvers, 4}, {issue, 0}, {nullptr, 1}, {open, 0}}),
                splitter(Qt::Vertical, {{list, 2}, {pending, 3}}));

    QAction* issuing = makeAction(*tab, document, {Tr::tr("Issue revision")},
                                  [&context, &document, name, reason, approvers] {
                                      // Tried on a copy first, so that nobody is asked about a revision that
                                      // would be refused.
                                      StudyFile tried{.revisions = document.file().revisions};
                                      addRevision(tried, {name->text(), reason->text(), approvers->text()});
                                      document.expectStoredState();
                                      if (!isMeantDespiteWhatIsOpen(context, name->text().simplified())) {
                                          return;
                                      }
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
