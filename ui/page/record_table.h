#pragma once

#include "ui/grid/grid_view.h"
#include "ui/grid/record_model.h"
#include "ui/page/page.h"

class QLineEdit;
class QToolBar;

namespace lopa {

/// A grid of records with the commands to add, copy, delete, reorder and search them.
class RecordTable : public QWidget {
public:
    /// Takes the model. With a settings key there is a search field too, and the columns are remembered.
    RecordTable(Context& context, RecordModel* model, const QString& name, const QString& emptyText,
                const QString& settingsKey = {});

    GridView& view() const { return *m_view; }
    RecordModel& records() const { return *m_model; }
    /// For a nested list: the record whose list it is. With none, the commands are off.
    void setOwner(Id owner);
    /// The record under the cursor.
    Id currentId() const;
    void whenCurrentChanges(const std::function<void()>& refresh);
    bool reveal(const Address& address);

    /// Adds a button that is enabled while the study can be edited.
    QAction* addCommand(const Command& command, std::function<void()> work);
    QToolBar& tools() const { return *m_tools; }

    /// Says what deleting these records touches. If that is anything, the user is asked first.
    std::function<QString(const QList<Address>&)> describeLoss;
    /// What Add does in place of one blank row, while there is none.
    std::function<Address(Draft&)> addFirst;

    /// What Add does for records that cannot be blank.
    std::function<void()> askToAdd;

private:
    void editAndReveal(const QString& name, const std::function<Address(Draft&)>& work);
    void removeSelected();

    Context& m_context;
    RecordModel* m_model;
    GridView* m_view;
    QToolBar* m_tools;
    QLineEdit* m_search = nullptr;
    QList<QAction*> m_commands;
    bool m_ownerless = false;
};

} // namespace lopa
