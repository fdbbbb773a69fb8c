#include "ui/pages/import/import_page.h"

#include "core/schema/choices.h"
#include "core/schema/validation.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/io/author.h"
#include "db/io/file_io.h"
#include "db/study_files/shipped.h"
#include "db/study_files/study_files.h"
#include "ui/page/jobs.h"
#include "ui/page/study_paths.h"
#include "ui/pages/import/import_tabs.h"
#include "ui/pages/import/sheet_preview.h"
#include "ui/style/widgets.h"

#include <QComboBox>
#include <QCryptographicHash>
#include <QFileInfo>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>
#include <QSplitter>
#include <QTabBar>
#include <QVBoxLayout>

namespace lopa {
namespace {

constexpr auto rememberedRoles = "import/roles";

/// A corrected mapping is remembered for sheets with the same headings, since "Factor" means other things
/// elsewhere.
QString layoutKey(const Mapping& mapping)
{
    QStringList headings;
    for (const MappedColumn& column : mapping.columns) {
        headings << plainWords(column.heading);
    }
    return QCryptographicHash::hash(headings.join(u'|').toUtf8(), QCryptographicHash::Sha1).toHex();
}

QHash<int, Role> recalledRoles(const Mapping& mapping)
{
    QHash<int, Role> recalled;
    const QVariantMap stored = QSettings().value(rememberedRoles).toMap().value(layoutKey(mapping)).toMap();
    for (auto each = stored.begin(); each != stored.end(); ++each) {
        if (const auto role = std::ranges::find(roles(), each.value().toString(), &Choice::key);
            role != roles().end()) {
            recalled.insert(each.key().toInt(), static_cast<Role>(role - roles().begin()));
        }
    }
    return recalled;
}

void rememberRoles(const Mapping& mapping, const QHash<int, Role>& chosen)
{
    QVariantMap own;
    for (auto each = chosen.begin(); each != chosen.end(); ++each) {
        own.insert(QString::number(each.key()), roles().at(static_cast<int>(each.value())).key);
    }
    QVariantMap all = QSettings().value(rememberedRoles).toMap();
    all.insert(layoutKey(mapping), own);
    QSettings().setValue(rememberedRoles, all);
}

} // namespace

struct ImportPage::Attempt {
    Draft draft;
    std::shared_ptr<const ImportSource> source; ///< which the outcome points into
    Imported imported;
};

ImportPage::ImportPage(Document* document, Dialogs& dialogs, QString name, std::function<QByteArray()> read)
    : m_document(document), m_dialogs(dialogs), m_name(std::move(name)), m_read(std::move(read)),
      m_job(new JobBar), m_preview(new SheetPreview), m_sheetTabs(new QTabBar),
      m_tabs(new ImportTabs(m_choices)), m_state(plainLabel()), m_sheet(comboBox(Tr::tr("Which sheet"))),
      m_headingRow(new QLineEdit),
      m_credits(comboBox(Tr::tr("Credits"),
                         {Tr::tr("Credits: by their size"), Tr::tr("Credits are PFDs"),
                          Tr::tr("Credits are orders of magnitude"), Tr::tr("Credits are RRFs")})),
      m_into(comboBox(Tr::tr("Into"), {Tr::tr("Into a new study")})),
      m_import(button(Tr::tr("Import"), "primary")), m_close(button(Tr::tr("Cancel")))
{
    m_choices.author = authorName();
    if (document && document->editable() && !document->inWhatIf()) {
        m_into->addItem(Tr::tr("Into the open study, %1")
                            .arg(shortened(QFileInfo(document->storage().path()).fileName(), 30)));
        m_into->setCurrentIndex(1);
        connect(document, &Document::changed, this, &ImportPage::analyse);
    }
    m_state->setWordWrap(true);
    QVBoxLayout* layout = column(this, 12);
    layout->addWidget(
        plainLabel(Tr::tr("Import %1").arg(shortened(QFileInfo(m_name).fileName())), "heading"));
    layout->addWidget(m_options = makeOptions());
    m_sheetTabs->setAccessibleName(Tr::tr("Sheets"));
    m_sheetTabs->setExpanding(false);
    m_sheetTabs->setAutoHide(true);
    m_sheets = new QWidget;
    QVBoxLayout* sheets = column(m_sheets);
    sheets->addWidget(m_sheetTabs);
    sheets->addWidget(m_preview, 1);
    sheets->addWidget(SheetPreview::makeLegend());
    layout->addWidget(splitter(Qt::Vertical, {{m_sheets, 3}, {m_tabs, 2}}), 1);
    layout->addWidget(m_job);
    layout->addWidget(rowOf({{m_state, 1}, {m_into, 0}, {m_close, 0}, {m_import, 0}}));
    setFocusProxy(m_preview);

    connect(m_into, &QComboBox::activated, this, &ImportPage::analyse);
    connect(m_tabs, &ImportTabs::choicesChanged, this, &ImportPage::analyse);
    connect(m_tabs, &ImportTabs::cellOpened, this, [this](const Problem& at) {
        m_sheetTabs->setCurrentIndex(at.sheet);
        m_preview->goTo(at.row, at.column);
    });
    connect(m_sheetTabs, &QTabBar::currentChanged, this, &ImportPage::showSheet);
    connect(m_preview, &SheetPreview::roleChosen, this, &ImportPage::chooseRole);
    connect(m_preview, &SheetPreview::corrected, this, &ImportPage::correct);
    connect(m_import, &QPushButton::clicked, this, &ImportPage::carryOut);
    connect(m_close, &QPushButton::clicked, this, &ImportPage::closed);
    connect(m_job, &JobBar::failed, this, &ImportPage::fail);
    connect(m_job, &JobBar::cancelled, this, &ImportPage::closed);
    load();
}

QWidget* ImportPage::makeOptions()
{
    QComboBox* mark = comboBox(Tr::tr("Decimal mark"), {Tr::tr("Decimal mark: by the file"),
                                                        Tr::tr("Decimal point"), Tr::tr("Decimal comma")});
    QComboBox* encoding = comboBox(
        Tr::tr("Encoding"), {Tr::tr("Encoding: by the file"), "UTF-8", "Windows-1250", "Windows-1251",
                             "Windows-1252", "Windows-1253", "Windows-1254", "Windows-1255", "Windows-1256",
                             "Windows-1257", "Shift_JIS", "GB18030", "Big5", "Windows-949"});
    m_headingRow->setAccessibleName(Tr::tr("Heading row"));
    m_headingRow->setValidator(new QIntValidator(1, mostRows, m_headingRow));
    m_headingRow->setFixedWidth(4 * fontMetrics().height());
    connect(m_headingRow, &QLineEdit::textEdited, this, [this](const QString& text) {
        m_choices.mapping.headingRow = text.toInt() > 0 ? std::optional(text.toInt() - 1) : std::nullopt;
        analyse();
    });
    connect(m_sheet, &QComboBox::activated, this, [this] {
        m_choices.sheet = m_sheet->currentData().toString();
        m_choices.mapping = {};
        m_sheetTabs->setCurrentIndex(m_sheet->currentIndex() - 1);
        m_choices.rows = {};
        m_headingRow->clear();
        analyse();
    });
    connect(m_credits, &QComboBox::activated, this, [this](int index) {
        m_choices.credits = index == 0 ? std::nullopt : std::optional(static_cast<CreditStyle>(index - 1));
        analyse();
    });
    connect(mark, &QComboBox::activated, this, [this](int index) {
        m_choices.decimalMark = static_cast<DecimalMark>(index);
        analyse();
    });
    connect(encoding, &QComboBox::activated, this, [this, encoding](int index) {
        m_choices.encoding = index == 0 ? QString() : encoding->currentText();
        load();
    });
    m_forget = button(Tr::tr("Forget my column choices"));
    m_forget->hide();
    connect(m_forget, &QPushButton::clicked, this, &ImportPage::forgetRoles);
    return rowOf({{m_sheet, 0},
                  {plainLabel(Tr::tr("Headings in row"), "muted"), 0},
                  {m_headingRow, 0},
                  {m_credits, 0},
                  {mark, 0},
                  {encoding, 0},
                  {nullptr, 1},
                  {m_forget, 0}});
}

void ImportPage::load()
{
    m_import->setEnabled(false);
    const auto source = std::make_shared<ImportSource>();
    m_job->start(
        Tr::tr("Reading"),
        [source, name = m_name, read = m_read, encoding = m_choices.encoding](Progress& progress) {
            progress.nextStage(1);
            aboutFile(name, [&] { *source = readImportSource(name, read(), encoding, progress); });
        },
        [this, source] {
            m_source = source;
            m_attempt.reset();
            m_corrected.clear();
            m_sheet->clear();
            m_sheet->addItem(Tr::tr("Every sheet of one layout"));
            while (m_sheetTabs->count() > 0) {
                m_sheetTabs->removeTab(0);
            }
            for (const Sheet& sheet : source->workbook.sheets) {
                m_sheet->addItem(Tr::tr("Only %1").arg(sheet.name), sheet.name);
                m_sheetTabs->addTab({});
            }
            m_sheet->setVisible(m_sheetTabs->count() > 1);
            m_options->setVisible(!source->openPha);
            m_sheets->setVisible(!source->openPha);
            analyse();
        });
}

void ImportPage::analyse()
{
    if (m_done || !m_source) {
        return;
    }
    m_import->setEnabled(false);
    m_choices.intoNewStudy = m_into->currentIndex() == 0 || !m_document;
    const auto attempt = std::make_shared<Attempt>(
        Attempt{Draft(m_choices.intoNewStudy ? newStudy() : m_document->study()), m_source});
    m_job->start(
        Tr::tr("Working out"),
        [attempt, choices = m_choices](Progress& progress) {
            attempt->imported = importInto(attempt->draft, *attempt->source, choices, progress);
        },
        [this, attempt] {
            if (!std::exchange(m_attempt, nullptr)) {
                m_sheetTabs->setCurrentIndex(attempt->imported.sheet);
            }
            m_attempt = attempt;
            if (const auto recalled = recalledRoles(attempt->imported.mapping);
                m_choices.mapping.byColumn.isEmpty() && !recalled.isEmpty()) {
                m_choices.mapping.byColumn = recalled;
                analyse();
            } else {
                showAttempt();
            }
        });
}

void ImportPage::showAttempt()
{
    const Imported& imported = m_attempt->imported;
    if (imported.sheets) {
        const RowTable& first = imported.sheets->first();
        const std::vector<SheetRow>& rows = first.cells->rows;
        m_headingRow->setPlaceholderText(
            first.layout <= Layout::ColumnPerSafeguard && first.mapping.firstHeading < std::ssize(rows)
                ? QString::number(first.cells->originOf(rows[first.mapping.firstHeading].index, -1).y() + 1)
                : QString());
        for (int i = 0; i < m_sheetTabs->count(); ++i) {
            const bool read = std::ranges::count(imported.sheets->tables, i, &RowTable::sheet) > 0 &&
                              !imported.sheets->leftOut.contains(i);
            const QString name = QString(m_source->workbook.sheets.at(i).name).replace(u'&', "&&");
            m_sheetTabs->setTabText(i, read ? name : Tr::tr("%1 (not read)").arg(name));
        }
        showSheet();
    }
    m_tabs->showOutcome({m_attempt, &imported}, m_attempt->draft.study(), m_corrected);
    QStringList chosen;
    for (const MappedColumn& column : imported.mapping.columns) {
        chosen += column.chosen ? QStringList{columnName(column.column)} : QStringList();
    }
    m_forget->setVisible(!chosen.isEmpty());
    if (!imported.refusal.isEmpty()) {
        fail(Tr::tr("%1 Say above each column what it is.").arg(imported.refusal));
    } else if (imported.lines->creditsUnsettled) {
        fail(
            Tr::tr("The credits could be PFDs, orders of magnitude or RRFs. Choose which, above the sheet."));
    } else {
        setStyleFlag(*m_state, "problem", false);
        m_state->setText(joinFilled(
            {imported.summary.front(),
             chosen.isEmpty()
                 ? QString()
                 : Tr::tr("Columns read as you chose, now or for an earlier sheet with these headings: %1.")
                       .arg(firstFew(chosen))},
            "\n"));
        m_import->setEnabled(true);
    }
}

void ImportPage::showSheet()
{
    if (m_attempt && m_attempt->imported.sheets && m_sheetTabs->currentIndex() >= 0) {
        m_preview->showSheet(m_attempt->source, {m_attempt, &m_attempt->imported},
                             m_sheetTabs->currentIndex(), m_choices.mapping.confirmed);
    }
}

void ImportPage::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape) {
        Q_EMIT closed();
    } else {
        QWidget::keyPressEvent(event);
    }
}

void ImportPage::fail(const QString& message)
{
    setStyleFlag(*m_state, "problem", true);
    m_state->setText(message);
}

void ImportPage::chooseRole(const MappedColumn& column, Role role)
{
    m_choices.mapping.byColumn.insert(column.column, role);
    m_choices.rows.byHand.clear();
    analyse();
}

void ImportPage::forgetRoles()
{
    rememberRoles(m_attempt->imported.mapping, {});
    m_choices.mapping.byColumn.clear();
    m_choices.rows.byHand.clear();
    analyse();
}

void ImportPage::correct(int row, int column, const QString& text)
{
    try {
        const auto corrected = std::make_shared<ImportSource>(*m_source);
        corrected->workbook.sheets.at(m_sheetTabs->currentIndex()).setText(row, column, text);
        m_source = corrected;
        m_corrected << Tr::tr("Corrected here: %1 is read as “%2”.")
                           .arg(corrected->workbook.sheets.at(m_sheetTabs->currentIndex()).place(row, column),
                                shortened(text));
        analyse();
    } catch (const Error& error) {
        fail(error.message());
    }
}

void ImportPage::carryOut()
{
    if (!m_choices.mapping.byColumn.isEmpty()) {
        rememberRoles(m_attempt->imported.mapping, m_choices.mapping.byColumn);
    }
    if (!m_choices.intoNewStudy) {
        try {
            m_done = true;
            m_document->expectStoredState();
            const int known = m_document->study().list(Table::Scenarios).size();
            m_document->edit(Tr::tr("Import %1").arg(QFileInfo(m_name).fileName()),
                             [this](Draft& draft) { draft = m_attempt->draft; });
            m_firstAdded = m_document->study().list(Table::Scenarios).ids().value(known);
            showDone(Tr::tr("Imported, as one step that Undo takes back."));
            // After an undo, the summary would be of nothing.
            connect(m_document, &Document::changed, this, [this](const Update& update) {
                if (update.change) {
                    Q_EMIT closed();
                }
            });
        } catch (const Error& error) {
            m_done = false;
            fail(error.message());
        }
        return;
    }
    const QString path = chooseNewStudy(m_dialogs, QFileInfo(m_name).completeBaseName());
    if (!path.isEmpty()) {
        m_job->start(
            Tr::tr("Writing"),
            [path, study = m_attempt->draft.study()](Progress& progress) {
                validateStudy(study);
                writeStudyFile(path, {study}, progress);
            },
            [this, path] {
                showDone(Tr::tr("Imported into %1.").arg(QDir::toNativeSeparators(path)));
                Q_EMIT studyMade(path);
            });
    }
}

void ImportPage::showDone(const QString& text)
{
    m_done = true;
    setStyleFlag(*m_state, "problem", false);
    m_state->setText(Tr::tr("%1 Each problem is also in its scenario's notes, and each guess to confirm is "
                            "on the Findings page.")
                         .arg(text));
    for (QWidget* spent : std::initializer_list<QWidget*>{m_options, m_sheets, m_into, m_import}) {
        spent->hide();
    }
    m_tabs->showSummary();
    m_close->setText(Tr::tr("Go to the study"));
    m_close->setFocus();
}

} // namespace lopa
