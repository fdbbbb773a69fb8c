#include "ui/pages/history/comparison_tab.h"

#include "core/analysis/comparison.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/study_files/study_files.h"
#include "ui/document/follow.h"
#include "ui/looks/moved_gaps.h"
#include "ui/style/widgets.h"

#include "core/text/dates.h"
#include <QDir>

namespace lopa {

// A side's choices are this study, its revisions, the files chosen so far, and "Another file…".

ComparisonTab::ComparisonTab(Context& context)
    : m_context(context), m_sides{comboBox(Tr::tr("Old")), comboBox(Tr::tr("New"))}, m_summary(noteLabel({})),
      m_valueView(
          new ListView(context.document, nullptr, Tr::tr("What changed"), [this] { return m_values; })),
      m_gapView(new ListView(context.document, nullptr, Tr::tr("Gaps that moved"), [this] { return m_gaps; }))
{
    m_valueView->setEmptyText(Tr::tr("Nothing changed. Choose a revision or another file to compare with."));
    m_gapView->setEmptyText(Tr::tr("No gap moved."));
    for (QComboBox* side : m_sides) {
        connect(side, &QComboBox::activated, this, [this, side](int choice) {
            if (choice == side->count() - 1) {
                addFile(*side);
            }
            compare();
        });
    }
    // Ids are those of the new side, which are this study's only if it is the new side.
    for (const ListView* view : {m_valueView, m_gapView}) {
        connect(view, &GridView::opened, this, [this](const GridRow& row) {
            if (m_sides[1]->currentIndex() == 0) {
                m_context.reveal(row.address);
            }
        });
    }
    column(this)->addWidget(stackOf(rowOf({{plainLabel(Tr::tr("From")), 0},
                                           {m_sides[0], 0},
                                           {plainLabel(Tr::tr("to")), 0},
                                           {m_sides[1], 0},
                                           {m_summary, 1},
                                           {m_valueView->exportButton(context.dialogs), 0}}),
                                    splitter(Qt::Vertical, {{m_valueView, 3}, {m_gapView, 2}})));
    follow(*this, context.document, nullptr, [this] {
        listSources();
        compare();
    });
}

void ComparisonTab::compareWith(const QString& path)
{
    m_files.removeAll(path);
    m_files << path;
    listSources();
    m_sides[0]->setCurrentIndex(m_sides[0]->count() - 2);
    m_sides[1]->setCurrentIndex(0);
    compare();
}

void ComparisonTab::listSources()
{
    const QList<Revision>& revisions = m_context.document.file().revisions;
    QStringList names{Tr::tr("This study now")};
    for (const Revision& revision : revisions) {
        names << Tr::tr("Revision %1").arg(revision.name);
    }
    // Choices are kept by these, since two files may have one name.
    const QStringList keys = names + m_files;
    for (const QString& path : std::as_const(m_files)) {
        names << QFileInfo(path).dir().dirName() + u'/' + QFileInfo(path).fileName();
    }
    names << Tr::tr("Another file…");
    for (QComboBox* side : m_sides) {
        const qsizetype chosen = keys.indexOf(side->currentData().toString());
        side->clear();
        for (qsizetype i = 0; i < names.size(); ++i) {
            side->addItem(names[i], keys.value(i));
        }
        side->setCurrentIndex(static_cast<int>(
            chosen <= 0 && side == m_sides[0] ? revisions.size() : std::max<qsizetype>(chosen, 0)));
    }
}

void ComparisonTab::addFile(QComboBox& side)
{
    const QString path =
        m_context.dialogs.chooseExisting(Tr::tr("Compare with"), Tr::tr("Studies (*.lopa *.json)"));
    if (!path.isEmpty()) {
        m_files << path;
    }
    listSources();
    if (!path.isEmpty()) {
        side.setCurrentIndex(side.count() - 2);
    }
}

Study ComparisonTab::studyOf(const QComboBox& side) const
{
    const StudyFile& file = m_context.document.file();
    const int place = side.currentIndex() - 1;
    if (place < 0) {
        return file.study;
    }
    if (place < file.revisions.size()) {
        return revisionOf(file, file.revisions[place].name).study;
    }
    QStringList warnings;
    return readStudyFile(m_files.at(place - file.revisions.size()), warnings, Reading::StudyOnly).study;
}

void ComparisonTab::compare()
{
    m_values = m_gaps = {};
    try {
        const Study after = studyOf(*m_sides[1]);
        const StudyComparison comparison = compareStudies(studyOf(*m_sides[0]), after);
        m_values = differenceList(comparison.differences);
        m_gaps = movedGaps(AssessedStudy::of(comparison.before, {}, siteNow()),
                           AssessedStudy::of(after, {}, siteNow()));
        m_summary->setText(
            counted(m_values.layout.rows.size(), Tr::tr("%1 change"), Tr::tr("%1 changes")) + " · " +
            counted(m_gaps.layout.rows.size(), Tr::tr("%1 gap moved"), Tr::tr("%1 gaps moved")));
    } catch (const Error& error) {
        m_summary->setText(Tr::tr("Not compared."));
        m_context.document.tell(error.message(), true);
    }
    m_valueView->grid().refresh();
    m_gapView->grid().refresh();
}

} // namespace lopa
