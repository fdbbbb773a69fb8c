#include "ui/shell/manual.h"

#include "core/text/tr.h"
#include "db/io/file_io.h"
#include "ui/style/widgets.h"

#include <QDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QScrollBar>
#include <QSplitter>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>
#include <QVBoxLayout>

namespace lopa {
namespace {

/// The README's table of pages gives their titles and their order.
QList<std::pair<QString, QString>> manualPages()
{
    static const QRegularExpression row(R"(\n\| \[([^\]]+)\]\((docs/[^)]+)\))");
    const QString readme = QString::fromUtf8(readBytes(":/README.md"));
    QList<std::pair<QString, QString>> pages;
    for (const QRegularExpressionMatch& match : row.globalMatch(readme)) {
        pages.append({match.captured(1), match.captured(2)});
    }
    return pages;
}

void ruleRows(QTextTable& table, const QBrush& ink)
{
    QTextTableFormat format = table.format();
    format.setCellPadding(6);
    format.setCellSpacing(0);
    format.setBorder(0);
    format.setBorderCollapse(true);
    format.setTopMargin(8);
    format.setBottomMargin(12);
    table.setFormat(format);
    for (int row = 0; row < table.rows(); ++row) {
        for (int column = 0; column < table.columns(); ++column) {
            QTextTableCell cell = table.cellAt(row, column);
            QTextTableCellFormat ruled = cell.format().toTableCellFormat();
            ruled.setBottomBorder(row == 0 ? 2 : 1);
            ruled.setBottomBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            ruled.setBottomBorderBrush(ink);
            cell.setFormat(ruled);
        }
    }
}

class Reader : public QTextBrowser {
public:
    Reader()
    {
        setAccessibleName(Tr::tr("Manual"));
        setOpenLinks(false);
        document()->setDocumentMargin(20);
    }

    /// Qt sets Markdown tightly, and gives its headings no anchors.
    void showPage(const QString& path, const QString& anchor)
    {
        // Otherwise each cell of a table would have it all laid out again.
        document()->setLayoutEnabled(false);
        setSource(QUrl("qrc:/" + path), QTextDocument::MarkdownResource);
        for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
            if (auto* table = qobject_cast<QTextTable*>(frame)) {
                ruleRows(*table, palette().mid());
            }
        }
        QTextCursor wanted(document());
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            QTextBlockFormat format = block.blockFormat();
            if (format.headingLevel() == 0) {
                continue;
            }
            format.setTopMargin(16);
            format.setBottomMargin(6);
            QTextCursor(block).setBlockFormat(format);
            if (block.text().toLower().replace(u' ', u'-') == anchor) {
                wanted = QTextCursor(block);
            }
        }
        document()->setLayoutEnabled(true);
        moveCursor(QTextCursor::End);
        setTextCursor(wanted);
        if (wanted.atStart()) {
            verticalScrollBar()->setValue(0);
        }
    }

protected:
    QVariant loadResource(int type, const QUrl& name) override
    {
        QVariant found = QTextBrowser::loadResource(type, name);
        if (type != QTextDocument::ImageResource) {
            return found;
        }
        const QImage image = QImage::fromData(found.toByteArray());
        return image.scaledToWidth(std::min(image.width(), 700), Qt::SmoothTransformation);
    }
};

} // namespace

void showManual(QWidget& window)
{
    if (auto* open = window.findChild<QDialog*>("manual")) {
        open->raise();
        open->activateWindow();
        return;
    }
    auto* manual = new QDialog(&window);
    manual->setObjectName("manual");
    manual->setAttribute(Qt::WA_DeleteOnClose);
    manual->setWindowTitle(Tr::tr("LOPA Workbench manual"));
    const auto pages = manualPages();
    auto* list = new QListWidget;
    list->setObjectName("sidebar");
    list->setAccessibleName(Tr::tr("Pages of the manual"));
    for (const auto& [title, path] : pages) {
        list->addItem(title);
    }
    auto* reader = new Reader;
    QLineEdit* search = searchField(Tr::tr("Search the manual"));
    QObject::connect(list, &QListWidget::currentRowChanged, reader, [=](int row) {
        if (row >= 0) {
            reader->showPage(pages[row].second, {});
            reader->find(search->text());
        }
    });
    QObject::connect(reader, &QTextBrowser::anchorClicked, list, [=](const QUrl& link) {
        for (int row = 0; row < pages.size(); ++row) {
            if (link.path().isEmpty() ? row == list->currentRow()
                                      : pages[row].second.endsWith(u'/' + link.fileName())) {
                list->setCurrentRow(row);
                reader->showPage(pages[row].second, link.fragment());
            }
        }
    });
    QObject::connect(search, &QLineEdit::textChanged, list, [=](const QString& words) {
        for (int row = 0; row < pages.size(); ++row) {
            list->item(row)->setHidden(
                !QString::fromUtf8(readBytes(":/" + pages[row].second)).contains(words, Qt::CaseInsensitive));
        }
        reader->moveCursor(QTextCursor::Start);
        reader->find(words);
    });
    QObject::connect(search, &QLineEdit::returnPressed, reader, [=] { reader->find(search->text()); });
    column(manual, 8)->addWidget(splitter(Qt::Horizontal, {{stackOf(search, list), 1}, {reader, 3}}));
    manual->resize(QSize(1100, 800).boundedTo(window.size()));
    manual->show();
    list->setCurrentRow(0);
}

} // namespace lopa
