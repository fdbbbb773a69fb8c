#include "ui/pages/history/backups_page.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/store/backups.h"
#include "db/study_files/study_files.h"
#include "ui/page/plain_table.h"
#include "ui/page/study_paths.h"
#include "ui/style/widgets.h"

#include <QDir>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace lopa {

BackupsPage::BackupsPage(Dialogs& dialogs)
{
    const QList<Backup> backups = listBackups();
    auto* table = new PlainTable(Tr::tr("Backups"));
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setContents({static_cast<int>(backups.size()),
                        {Tr::tr("Study"), Tr::tr("Made"), Tr::tr("Size"), Tr::tr("It was in")},
                        [backups](int row, int column) {
                            const Backup& each = backups[row];
                            const QFileInfo study(each.study);
                            return PlainTable::Shown{QStringList{study.fileName(),
                                                                 each.time.toString("yyyy-MM-dd HH:mm:ss"),
                                                                 Tr::tr("%1 kB").arg(each.bytes / 1000),
                                                                 QDir::toNativeSeparators(study.path())}
                                                         .at(column)};
                        }});
    table->setColumnWidth(0, 16 * fontMetrics().height());
    table->setColumnWidth(1, 10 * fontMetrics().height());
    table->selectRow(0);
    QPushButton* restore = button(Tr::tr("Restore as a new file…"), "primary");
    restore->setEnabled(!backups.isEmpty());
    QPushButton* cancel = button(Tr::tr("Cancel"));
    addAction(Tr::tr("Leave the backups"), Qt::Key_Escape, this, &BackupsPage::closed);
    connect(cancel, &QPushButton::clicked, this, &BackupsPage::closed);
    connect(table, &QTableView::activated, restore, &QPushButton::click);
    connect(restore, &QPushButton::clicked, this, [this, table, backups, &dialogs] {
        const Backup chosen = backups.value(table->currentIndex().row());
        try {
            QStringList warnings;
            const StudyFile file = readStudyFile(chosen.path, warnings);
            if (const QString path = chooseNewStudy(
                    dialogs, Tr::tr("%1, restored").arg(QFileInfo(chosen.study).completeBaseName()),
                    QFileInfo(chosen.study).path());
                !path.isEmpty()) {
                writeStudyFile(path, file);
                Q_EMIT restored(path);
            }
        } catch (const Error& error) {
            dialogs.complain(error.message());
        }
    });
    QVBoxLayout* layout = column(this, 12);
    layout->addWidget(plainLabel(Tr::tr("Restore a backup"), "heading"));
    layout->addWidget(noteLabel(Tr::tr("A study is backed up when you open it for editing, every ten minutes "
                                       "while it changes, and when you close it. The copies are in %1.")
                                    .arg(QDir::toNativeSeparators(backupFolder()))));
    layout->addWidget(table, 1);
    layout->addWidget(rowOf({{nullptr, 1}, {cancel, 0}, {restore, 0}}));
    setFocusProxy(table);
}

} // namespace lopa
