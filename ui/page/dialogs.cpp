#include "ui/page/dialogs.h"

#include "core/text/tr.h"

#include <QFileDialog>
#include <QInputDialog>
#include <QMessageBox>
#include <QPrintDialog>
#include <QPushButton>

namespace lopa {
namespace {

QString chooseNewFile(QWidget* parent, const QString& title, const QString& suggestion, const QString& filter)
{
    // The dialog adds the extension itself, so that its question about replacing is about the right file.
    QFileDialog dialog(parent, title, suggestion, filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(QFileInfo(suggestion).suffix());
    QString path = dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
    if (path.isEmpty() || filter.contains("*." + QFileInfo(path).suffix() + u')', Qt::CaseInsensitive)) {
        return path;
    }
    // A name such as "Unit 4.2" only seems to have one.
    path += u'.' + dialog.defaultSuffix();
    return QFile::exists(path) ? chooseNewFile(parent, title, path, filter) : path;
}

bool confirmIn(QWidget* parent, const QString& question, const QString& yes)
{
    QMessageBox box(QMessageBox::Question, {}, question, QMessageBox::Cancel, parent);
    box.setTextFormat(Qt::PlainText);
    const QPushButton* agreed = box.addButton(yes, QMessageBox::AcceptRole);
    box.setDefaultButton(QMessageBox::Cancel);
    box.exec();
    return box.clickedButton() == agreed;
}

Unsaved askAboutUnsavedIn(QWidget* parent, const QString& question)
{
    QMessageBox box(QMessageBox::Warning, {}, question, QMessageBox::Cancel, parent);
    box.setTextFormat(Qt::PlainText);
    QPushButton* save = box.addButton(Tr::tr("Save in another place…"), QMessageBox::AcceptRole);
    const QPushButton* lose = box.addButton(Tr::tr("Close and lose it"), QMessageBox::DestructiveRole);
    box.setDefaultButton(save);
    box.exec();
    if (box.clickedButton() == save) {
        return Unsaved::SaveElsewhere;
    }
    return box.clickedButton() == lose ? Unsaved::Lose : Unsaved::Stay;
}

} // namespace

Dialogs Dialogs::real(QWidget* parent)
{
    return {[parent](const QString& title, const QString& filter) {
                return QFileDialog::getOpenFileName(parent, title, {}, filter);
            },
            std::bind_front(chooseNewFile, parent),
            std::bind_front(confirmIn, parent),
            [parent](const QString& question, const QString& present) {
                return QInputDialog::getText(parent, {}, question, QLineEdit::Normal, present);
            },
            [parent](const QString& message) {
                QMessageBox box(QMessageBox::Warning, {}, message, QMessageBox::Ok, parent);
                box.setTextFormat(Qt::PlainText);
                box.exec();
            },
            [parent](QPrinter& printer) {
                QPrintDialog dialog(&printer, parent);
                dialog.setOption(QAbstractPrintDialog::PrintPageRange, false);
                return dialog.exec() == QDialog::Accepted;
            },
            std::bind_front(askAboutUnsavedIn, parent)};
}

} // namespace lopa
