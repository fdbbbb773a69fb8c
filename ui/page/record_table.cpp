#include "ui/page/record_table.h"

#include "core/edits/record_edits.h"
#include "core/edits/removal.h"
#include "core/text/tr.h"
#include "ui/document/follow.h"
#include "ui/style/widgets.h"

namespace lopa {

RecordTable::RecordTable(Context& context, RecordModel* model, const QString& name, const QString& emptyText,
                         const QString& settingsKey)
    : m_context(context), m_model(model), m_view(new GridView(model, name, settingsKey)),
      m_tools(toolBar(Tr::tr("%1: commands").arg(name), {}))
{
    const QString noun = model->schema().noun;
    const auto onCurrent = [this](const QString& step,
                                  const std::function<Address(Draft&, const Address&)>& work) {
        return [this, step, work] {
            if (m_view->currentRow()) {
                editAndReveal(step, [&](Draft& draft) { return work(draft, m_view->currentRow()->address); });
            }
        };
    };
    addCommand({Tr::tr("Add %1").arg(noun), Qt::Key_Insert, "add", Tr::tr("Add")}, [this, noun] {
        if (askToAdd) {
            askToAdd();
            return;
        }
        editAndReveal(Tr::tr("Add %1").arg(noun), [this](Draft& draft) {
            return addFirst && m_model->rows().isEmpty() ? addFirst(draft)
                                                         : m_model->addRow(draft, currentId());
        });
        m_view->goTo(m_view->currentIndex().row(), m_view->columnLayout().shown().value(0));
    });
    addCommand({Tr::tr("Duplicate %1").arg(noun), {}, "duplicate", Tr::tr("Duplicate")},
               onCurrent(Tr::tr("Duplicate %1").arg(noun), duplicateRecord));
    addCommand({Tr::tr("Delete %1").arg(noun), {}, "delete", Tr::tr("Delete")}, [this] { removeSelected(); });
    for (const int steps : {-1, 1}) {
        const QString text = (steps < 0 ? Tr::tr("Move %1 up") : Tr::tr("Move %1 down")).arg(noun);
        QAction* shift = addCommand({text, {}, steps < 0 ? "up" : "down"},
                                    onCurrent(text, [steps](Draft& draft, const Address& address) {
                                        shiftRecord(draft, address, steps);
                                        return address;
                                    }));
        m_tools->widgetForAction(shift)->setProperty("toolButtonStyle", Qt::ToolButtonIconOnly);
    }

    QList<std::pair<QWidget*, int>> top{{m_tools, 0}, {nullptr, 2}};
    if (!settingsKey.isEmpty()) {
        m_search = searchField(Tr::tr("Search"));
        connect(m_search, &QLineEdit::textChanged, this, [this](const QString& words) {
            m_model->setFilter(words);
            m_view->goTo(std::max(0, m_view->currentIndex().row()));
        });
        top.append({m_search, 1});
    }
    m_view->setEmptyText(emptyText);
    m_view->columnLayout().setSqueezing(true);
    QVBoxLayout* layout = column(this);
    layout->addWidget(rowOf(top));
    layout->addWidget(m_view, 1);
    setFocusProxy(m_view);
    follow(*this, context.document, nullptr, [this] {
        m_model->refresh();
        if (!m_view->currentRow()) {
            m_view->goTo(0);
        }
    });
}

QAction* RecordTable::addCommand(const Command& command, std::function<void()> work)
{
    QAction* action = makeAction(*this, m_context.document, command, std::move(work));
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    enableWhileEditable(action, m_context, [this] { return !m_ownerless; });
    m_tools->addAction(action);
    m_view->setMenuActions(m_commands << action);
    return action;
}

void RecordTable::setOwner(Id owner)
{
    m_ownerless = owner == Id::None;
    for (QAction* action : std::as_const(m_commands)) {
        action->setEnabled(m_context.document.editable() && !m_ownerless);
    }
    m_model->setOwner(owner);
    if (!m_view->currentRow()) {
        m_view->goTo(0);
    }
}

Id RecordTable::currentId() const
{
    return m_view->currentRow() ? m_view->currentRow()->address.id : Id::None;
}

void RecordTable::whenCurrentChanges(const std::function<void()>& refresh)
{
    connect(m_view, &GridView::cursorMoved, this, refresh);
    connect(m_model, &GridModel::refreshed, this, refresh);
}

bool RecordTable::reveal(const Address& address)
{
    m_model->refresh();
    if (m_search && m_model->rowOf(address) < 0 &&
        locate(m_context.document.study(), address).schema == &m_model->schema()) {
        m_search->clear();
    }
    const int row = m_model->rowOf(address);
    m_view->goTo(row);
    return row >= 0;
}

void RecordTable::editAndReveal(const QString& name, const std::function<Address(Draft&)>& work)
{
    Address made;
    m_context.document.edit(name, [&](Draft& draft) { made = work(draft); });
    reveal(made);
    m_view->setFocus();
}

void RecordTable::removeSelected()
{
    QList<Address> addresses;
    const CellRange selected = m_view->range();
    for (const int row : selected.rows()) {
        addresses << m_model->rows().at(row).address;
    }
    const QString loss = describeLoss ? describeLoss(addresses) : QString();
    if (loss.isEmpty() || m_context.dialogs.confirm(loss, Tr::tr("Delete"))) {
        m_context.document.edit(Tr::tr("Delete %1").arg(m_model->schema().noun),
                                [&](Draft& draft) { removeRecords(draft, addresses); });
    }
}

} // namespace lopa
