#include "ui/pages/import/import_tabs.h"

#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/page/plain_table.h"
#include "ui/style/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QPlainTextEdit>

namespace lopa {
namespace {

enum RowChoice : std::uint8_t { Prompt, AsFlagged, All, None, BySeverity, ByRanking };

} // namespace

ImportTabs::ImportTabs(ImportChoices& choices)
    : m_choices(choices), m_summary(new QPlainTextEdit), m_problems(new PlainTable(Tr::tr("Problems"))),
      m_differences(new PlainTable(Tr::tr("Differences"))), m_guesses(new PlainTable(Tr::tr("Guesses"))),
      m_severities(new PlainTable(Tr::tr("Severities"))), m_rows(new PlainTable(Tr::tr("Rows for LOPA"))),
      m_rowChoice(comboBox(Tr::tr("Choose rows"))), m_levels(plainLabel({}, "muted"))
{
    setObjectName("pageTabs");
    m_summary->setObjectName("prose");
    m_summary->setAccessibleName(Tr::tr("Summary"));
    m_summary->setReadOnly(true);
    auto* same = new QCheckBox(Tr::tr("They are this study's own levels"));
    connect(same, &QCheckBox::clicked, this, [this](bool on) {
        m_choices.severities.sameAsStudy = on;
        Q_EMIT choicesChanged();
    });
    connect(m_rowChoice, &QComboBox::activated, this, &ImportTabs::chooseRows);
    m_severitiesTab = stackOf(
        rowOf({{same, 0},
               {noteLabel(Tr::tr("Severity 1 is the worst at one company and the mildest at the next. Type a "
                                 "level of this study, or a tolerable frequency, for each.")),
                1}}),
        rowOf({{m_severities, 1}, {m_levels, 1}}));
    m_levels->setAlignment(Qt::AlignTop);
    m_levels->setIndent(12);
    m_levels->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_rowsTab =
        stackOf(rowOf({{m_rowChoice, 0},
                       {noteLabel(Tr::tr("Ticked rows become causes, grouped under their consequence. What "
                                         "is already in the study is never overwritten.")),
                        1}}),
                m_rows);
    m_guessesTab = stackOf(
        noteLabel(Tr::tr("Tick a guess that is right. If it is wrong, correct the cell, or say above the "
                         "column what it is. Until then no scenario that rests on it reads as met.")),
        m_guesses);
    m_guesses->setWordWrap(true);
    m_guesses->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    addTab(m_summary, Tr::tr("Summary"));
    for (QWidget* tab : std::initializer_list<QWidget*>{m_problems, m_guessesTab, m_differences,
                                                        m_severitiesTab, m_rowsTab}) {
        setTabVisible(addTab(tab, {}), false);
    }
}

void ImportTabs::label(QWidget* tab, const QString& title, qsizetype count, bool always)
{
    setTabText(indexOf(tab), QString("%1  %2").arg(title).arg(count));
    setTabVisible(indexOf(tab), always || count > 0);
    if (m_fresh && count > 0) {
        setCurrentWidget(tab);
    }
}

void ImportTabs::showOutcome(const std::shared_ptr<const Imported>& imported, const Study& study,
                             const QStringList& corrections)
{
    m_summary->setPlainText(imported->refusal.isEmpty() ? (imported->summary + corrections).join("\n\n")
                                                        : imported->refusal);
    showProblems(*m_problems, imported->problems);
    showProblems(*m_differences, imported->differences);
    showGuesses(imported);
    showSeverities(imported->severities, study);
    showCandidates(imported);
    // The first time, the last of these that has anything comes to the front.
    label(m_differences, Tr::tr("Check the sheet"), imported->differences.size(), false);
    label(m_guessesTab, Tr::tr("To confirm"),
          std::ranges::count_if(imported->guesses,
                                [this](const GuessMade& each) {
                                    return !m_choices.mapping.confirmed.contains(each.doubt.key);
                                }),
          !imported->guesses.isEmpty());
    label(m_problems, Tr::tr("Problems"), imported->problems.size(), true);
    label(m_severitiesTab, Tr::tr("Severities"), imported->severities.size(), false);
    label(m_rowsTab, Tr::tr("Rows for LOPA"), imported->candidates.size(), false);
    setTabText(indexOf(m_rowsTab),
               Tr::tr("Rows for LOPA  %1 of %2")
                   .arg(std::ranges::count(imported->candidates, true, &Candidate::chosen))
                   .arg(imported->candidates.size()));
    m_fresh = false;
}

void ImportTabs::showSummary()
{
    setCurrentWidget(m_summary);
    m_severitiesTab->setEnabled(false);
    m_guessesTab->setEnabled(false);
    m_rowsTab->setEnabled(false);
}

void ImportTabs::showProblems(PlainTable& table, const QList<Problem>& problems)
{
    table.setContents({static_cast<int>(problems.size()),
                       {Tr::tr("Where"), Tr::tr("Problem (Enter goes to its cell)")},
                       [problems](int row, int column) {
                           return PlainTable::Shown{column == 0 ? problems[row].place
                                                                : problems[row].message};
                       }});
    disconnect(&table, &QTableView::activated, this, nullptr);
    connect(&table, &QTableView::activated, this,
            [this, problems](const QModelIndex& index) { Q_EMIT cellOpened(problems[index.row()]); });
}

void ImportTabs::showGuesses(const std::shared_ptr<const Imported>& imported)
{
    m_guesses->setContents(
        {static_cast<int>(imported->guesses.size()),
         {Tr::tr("Confirmed"), Tr::tr("Where"), Tr::tr("Guess (Enter goes to its first cell)")},
         [this, imported](int row, int column) -> PlainTable::Shown {
             const GuessMade& guess = imported->guesses[row];
             const bool confirmed = m_choices.mapping.confirmed.contains(guess.doubt.key);
             if (column == 0) {
                 return {counted(guess.scenarios.size(), Tr::tr("%1 scenario"), Tr::tr("%1 scenarios")),
                         confirmed ? Tone::Plain : Tone::Warning,
                         {},
                         confirmed};
             }
             return {column == 1 ? placesOf(guess) : guess.doubt.question};
         },
         {},
         [this, imported](int row, int /*column*/, const QString& ticked) {
             if (const QString& key = imported->guesses[row].doubt.key; ticked.isEmpty()) {
                 m_choices.mapping.confirmed.remove(key);
             } else {
                 m_choices.mapping.confirmed << key;
             }
             Q_EMIT choicesChanged();
         }});
    disconnect(m_guesses, &QTableView::activated, this, nullptr);
    connect(m_guesses, &QTableView::activated, this, [this, imported](const QModelIndex& index) {
        Q_EMIT cellOpened(imported->guesses[index.row()].cells.front());
    });
}

void ImportTabs::showSeverities(QStringList severities, const Study& study)
{
    QStringList levels;
    for (const Receptor& receptor : study.all<Receptor>() | std::views::take(1)) {
        for (const Level& level : receptor.levels) {
            levels +=
                level.tolerable
                    ? QStringList{QString("%1: %2, %3")
                                      .arg(level.key, level.meaning, statedScientific(*level.tolerable))}
                    : QStringList();
        }
    }
    m_levels->setText((QStringList{Tr::tr("This study's levels:")} + levels).join(u'\n'));
    severities.sort(Qt::CaseInsensitive);
    m_severities->setContents(
        {static_cast<int>(severities.size()),
         {Tr::tr("In the file"), Tr::tr("Means")},
         [this, severities](int row, int column) -> PlainTable::Shown {
             if (column == 0) {
                 return {severities[row]};
             }
             const QString meaning = m_choices.severities.meanings.value(plainWords(severities[row]));
             return {meaning,
                     meaning.isEmpty() && !m_choices.severities.sameAsStudy ? Tone::Warning : Tone::Plain,
                     {},
                     {},
                     true};
         },
         {},
         [this, severities](int row, int /*column*/, const QString& text) {
             m_choices.severities.meanings.insert(plainWords(severities[row]), text.trimmed());
             Q_EMIT choicesChanged();
         }});
}

void ImportTabs::showCandidates(const std::shared_ptr<const Imported>& imported)
{
    m_candidates = imported->candidates.size();
    const QStringList headings{Tr::tr("For LOPA"),
                               Tr::tr("Node"),
                               Tr::tr("Deviation"),
                               Tr::tr("Cause"),
                               Tr::tr("Consequence"),
                               Tr::tr("Ranking"),
                               Tr::tr("Since the last import")};
    m_rows->setContents(
        {static_cast<int>(m_candidates),
         headings,
         [imported](int row, int column) -> PlainTable::Shown {
             const Candidate& each = imported->candidates[row];
             if (column == 0) {
                 const bool open = !each.inStudy() && each.state != Candidate::State::Gone;
                 return {joinFilled({each.row.reference, each.inStudy() ? Tr::tr("in the study") : QString()},
                                    ", "),
                         Tone::Plain,
                         {},
                         open ? std::optional(each.chosen) : std::nullopt};
             }
             const QStringList texts{{},
                                     each.row.node,
                                     each.row.deviation,
                                     each.row.cause,
                                     each.row.consequence,
                                     each.row.ranking,
                                     joinFilled({stateText(each), each.changes}, ". ")};
             return {texts[column],
                     column == 6 && (!each.changes.isEmpty() || each.state == Candidate::State::Gone)
                         ? Tone::Warning
                         : Tone::Plain};
         },
         {},
         [this](int row, int /*column*/, const QString& ticked) {
             m_choices.rows.byHand.insert(row, !ticked.isEmpty());
             Q_EMIT choicesChanged();
         }});
    for (const int wide : {3, 4}) {
        m_rows->setColumnWidth(wide, std::max(m_rows->columnWidth(wide), 15 * fontMetrics().height()));
    }
    std::array<QStringList, 2> values;
    for (const Candidate& each : imported->candidates) {
        values[0] += each.severity.split(" · ", Qt::SkipEmptyParts);
        values[1] += each.lines.empty()
                         ? QStringList()
                         : each.lines.front()->scenario.hazopRanking.split(" · ", Qt::SkipEmptyParts);
    }
    m_rowChoice->clear();
    const QStringList plain{Tr::tr("Choose rows…"), Tr::tr("As the file flags them, or all that are new"),
                            Tr::tr("All"), Tr::tr("None")};
    for (int kind = Prompt; kind <= None; ++kind) {
        m_rowChoice->addItem(plain[kind], QVariantList{kind});
    }
    for (const int kind : {BySeverity, ByRanking}) {
        QStringList& distinct = values.at(kind - BySeverity);
        distinct.removeDuplicates();
        distinct.sort();
        const QStringList& chosen = kind == BySeverity ? m_choices.rows.severities : m_choices.rows.rankings;
        for (const QString& value : distinct.mid(0, 40)) {
            const QString text =
                (kind == BySeverity ? Tr::tr("Severity %1") : Tr::tr("Ranking %1")).arg(shortened(value, 40));
            m_rowChoice->addItem(chosen.contains(value) ? "✓ " + text : text, QVariantList{kind, value});
        }
    }
}

void ImportTabs::chooseRows(int item)
{
    const QVariantList choice = m_rowChoice->itemData(item).toList();
    const int kind = choice.front().toInt();
    RowChoices& rows = m_choices.rows;
    if (kind == Prompt) {
        return;
    }
    rows.byHand.clear();
    rows.all = kind == All;
    if (kind < BySeverity) {
        rows.severities.clear();
        rows.rankings.clear();
    } else if (QStringList& chosen = kind == BySeverity ? rows.severities : rows.rankings;
               !chosen.removeOne(choice.back().toString())) {
        chosen << choice.back().toString();
    }
    for (int i = 0; kind == None && i < m_candidates; ++i) {
        rows.byHand.insert(i, false);
    }
    Q_EMIT choicesChanged();
}

} // namespace lopa
