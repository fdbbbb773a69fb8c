#pragma once

#include "db/import/import.h"
#include "ui/document/document.h"
#include "ui/page/dialogs.h"

#include <QPointer>
#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;
class QTabBar;

namespace lopa {

class ImportTabs;
class JobBar;
class SheetPreview;

/// Shows what a file would become, takes corrections, and imports it whole or not at all.
class ImportPage : public QWidget {
    Q_OBJECT

public:
    /// `document` is the open study, or null. `read` runs on another thread, and throws Error.
    ImportPage(Document* document, Dialogs& dialogs, QString name, std::function<QByteArray()> read);

    /// The first scenario that it has added to the open study, if it has.
    Id firstAdded() const { return m_firstAdded; }

Q_SIGNALS:
    void studyMade(const QString& path);
    void closed();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Attempt;

    QWidget* makeOptions();
    void load();
    void analyse();
    void showAttempt();
    void showSheet();
    void fail(const QString& message);
    void chooseRole(const MappedColumn& column, Role role);
    void forgetRoles();
    void correct(int row, int column, const QString& text);
    void carryOut();
    void showDone(const QString& text);

    QPointer<Document> m_document;
    Dialogs& m_dialogs;
    QString m_name;
    std::function<QByteArray()> m_read;
    std::shared_ptr<const ImportSource> m_source;
    ImportChoices m_choices;
    std::shared_ptr<Attempt> m_attempt;
    bool m_done = false;
    Id m_firstAdded = Id::None;
    QStringList m_corrected;

    JobBar* m_job;
    SheetPreview* m_preview;
    QTabBar* m_sheetTabs;
    QWidget* m_sheets = nullptr; ///< the preview, with its tabs and its legend
    ImportTabs* m_tabs;
    QLabel* m_state;
    QWidget* m_options = nullptr;
    QComboBox* m_sheet;
    QLineEdit* m_headingRow;
    QComboBox* m_credits;
    QComboBox* m_into;
    QPushButton* m_import;
    QPushButton* m_close;
    QPushButton* m_forget = nullptr;
};

} // namespace lopa
