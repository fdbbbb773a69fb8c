#include "ui/pages/history/merge_tab.h"

#include "core/text/dates.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/io/author.h"
#include "db/study_files/returned_files.h"
#include "ui/document/follow.h"
#include "ui/looks/moved_gaps.h"
#include "ui/page/list_view.h"
#include "ui/style/widgets.h"
#include <QAction>
#include <QFileInfo>
#include <QTabWidget>

namespace lopa {
namespace {

Listing clashList(const QList<Clash>& clashes)
{
    Listing list;
    list.addColumn(Tr::tr("Clash"), 18, true);
    list.addColumn(Tr::tr("This copy, which stays"), 16, true);
    list.addColumn(Tr::tr("The other, kept as a comment"), 16, true);
    QList<QList<CellLook>> cells;
    for (const Clash& each : clashes) {
        cells.append(
            {CellLook{joinFilled({each.record, each.field}, ", ")}.with({Mark::Diamond, Tone::Warning}),
             {each.ours},
             {.text = shortened(each.theirs, 400), .tip = each.theirs}});
    }
    list.setCells(cells);
    return list;
}

class MergeTab : public QWidget {
public:
    explicit MergeTab(Context& context)
        : m_context(context), m_summary(noteLabel({})), m_base(button(Tr::tr("Choose the base…"))),
          m_merge(button(Tr::tr("Merge"), "primary"))
    {
        QPushButton* other = button(Tr::tr("Choose the other copy…"));
        const QStringList names{Tr::tr("Clashes"), Tr::tr("Gaps that would move"),
                                Tr::tr("What would change")};
        const QStringList empty{Tr::tr("No clash."), Tr::tr("No gap would move."),
                                Tr::tr("Nothing would change.")};
        QList<std::pair<QWidget*, int>> lists;
        for (int i = 0; i < names.size(); ++i) {
            m_views << new ListView(context.document, nullptr, names[i], [this, i] { return m_lists.at(i); });
            m_views.back()->setEmptyText(empty[i]);
            lists.append({m_views.back(), 1});
        }
        m_body = splitter(Qt::Vertical, lists);
        QVBoxLayout* layout = column(this);
        layout->addWidget(rowOf({{other, 0}, {m_base, 0}, {nullptr, 1}, {m_merge, 0}}));
        layout->addWidget(m_summary);
        layout->addWidget(m_body, 100);
        layout->addStretch(1);
        setFocusProxy(other);
        const auto on = [this](QPushButton* pressed, const std::function<void()>& work) {
            connect(pressed, &QPushButton::clicked,
                    makeAction(*pressed, m_context.document, {pressed->text()}, work), &QAction::trigger);
        };
        on(other, [this] { choose(m_theirs, Tr::tr("The other copy")); });
        on(m_base, [this] { choose(m_baseFile, Tr::tr("The study as it was when the copies parted")); });
        on(m_merge, [this] { merge(); });
        follow(*this, context.document, nullptr, [this] { preview(); });
    }

    void takeOther(const QString& path) { take(m_theirs, path); }

private:
    void choose(std::optional<NamedFile>& file, const QString& title)
    {
        const QString path = m_context.dialogs.chooseExisting(title, Tr::tr("Studies (*.lopa *.json)"));
        if (!path.isEmpty()) {
            take(file, path);
        }
    }

    void take(std::optional<NamedFile>& file, const QString& path)
    {
        QStringList warnings;
        NamedFile read = NamedFile::read(path, warnings);
        m_baseFile.reset();
        file = std::move(read);
        m_context.document.tell(warnings.join(u' '), !warnings.isEmpty());
        preview();
    }

    std::optional<Merge> tried() const
    {
        const Document& document = m_context.document;
        document.expectStoredState();
        return mergeFiles(m_baseFile ? &*m_baseFile : nullptr, {document.storage().path(), document.file()},
                          *m_theirs, authorName());
    }

    QString describe(const Merge& merge)
    {
        const Document& document = m_context.document;
        m_lists = {
            clashList(merge.clashes),
            movedGaps(AssessedStudy::of(document.situation()), AssessedStudy::of(merge.study, {}, siteNow())),
            differenceList(differencesOf(merge.change, document.study(), merge.study))};
        m_merge->setEnabled(document.editable() && (!merge.change.empty() || !merge.past.history.isEmpty()));
        const QString counts =
            QStringList{
                counted(merge.clashes.size(), Tr::tr("%1 clash"), Tr::tr("%1 clashes")),
                counted(m_lists[1].layout.rows.size(), Tr::tr("%1 gap moves"), Tr::tr("%1 gaps move")),
                counted(m_lists[2].layout.rows.size(), Tr::tr("%1 change"), Tr::tr("%1 changes"))}
                .join(" · ");
        const QString forGood =
            changesPlantRecords(merge.change)
                ? Tr::tr("It brings records of the plant, so it cannot be undone. A backup is made first.")
                : QString();
        return joinFilled(
            {QFileInfo(m_theirs->path).fileName() + ": " + counts + u'.', merge.notes.join(u' '), forGood},
            " ");
    }

    void preview()
    {
        m_lists = {};
        m_merge->setEnabled(false);
        QString words = Tr::tr("If a team has worked on another copy of this study, choose it to see what "
                               "merging would do. The other file is not changed.");
        std::optional<Merge> merge;
        bool needsBase = m_baseFile.has_value();
        try {
            if (m_theirs) {
                merge = tried();
                needsBase = needsBase || !merge;
                words = merge ? describe(*merge)
                              : Tr::tr("The histories do not show what each copy did. Choose the base: the "
                                       "study as it was when the copies parted, such as a backup. A copy "
                                       "that has not been edited since they parted can be the base itself.");
            }
        } catch (const Error& error) {
            words = error.message();
        }
        m_summary->setText(words);
        m_base->setVisible(needsBase);
        m_body->setVisible(merge.has_value());
        for (ListView* view : std::as_const(m_views)) {
            view->grid().refresh();
        }
    }

    void merge()
    {
        const Merge merge = tried().value();
        m_context.document.merge(merge.change, merge.past);
        m_theirs.reset();
        m_baseFile.reset();
        preview();
        m_context.document.tell(
            (QStringList{merge.clashes.isEmpty()
                             ? Tr::tr("Merged.")
                             : Tr::tr("Merged. Each clash is an open comment, on the Findings page.")} +
             merge.notes)
                .join(u' '));
    }

    Context& m_context;
    QLabel* m_summary;
    QPushButton* m_base;
    QPushButton* m_merge;
    QWidget* m_body;
    QList<ListView*> m_views;
    std::array<Listing, 3> m_lists;
    std::optional<NamedFile> m_theirs;
    std::optional<NamedFile> m_baseFile;
};

} // namespace

QWidget* mergeTab(Context& context)
{
    return new MergeTab(context);
}

void previewMerge(QWidget& tab, const QString& other)
{
    dynamic_cast<MergeTab&>(tab).takeOther(other);
}

} // namespace lopa
