#pragma once

#include "db/import/import.h"

#include <QTabWidget>

class QComboBox;
class QLabel;
class QPlainTextEdit;

namespace lopa {

class PlainTable;

/// What an import found, and the questions that it leaves: problems, guesses, the sheet's own results,
/// severities, HAZOP rows.
class ImportTabs : public QTabWidget {
    Q_OBJECT

public:
    /// It changes `choices`, and says so.
    explicit ImportTabs(ImportChoices& choices);

    /// `study` is the one with the import in it.
    void showOutcome(const std::shared_ptr<const Imported>& imported, const Study& study,
                     const QStringList& corrections);
    void showSummary();

Q_SIGNALS:
    void choicesChanged();
    void cellOpened(const lopa::Problem& at);

private:
    void showProblems(PlainTable& table, const QList<Problem>& problems);
    void showGuesses(const std::shared_ptr<const Imported>& imported);
    void showSeverities(QStringList severities, const Study& study);
    void showCandidates(const std::shared_ptr<const Imported>& imported);
    void chooseRows(int item);
    void label(QWidget* tab, const QString& title, qsizetype count, bool always);

    ImportChoices& m_choices;
    QPlainTextEdit* m_summary;
    PlainTable* m_problems;
    PlainTable* m_differences;
    PlainTable* m_guesses;
    PlainTable* m_severities;
    PlainTable* m_rows;
    QComboBox* m_rowChoice;
    QLabel* m_levels;
    QWidget* m_rowsTab;
    QWidget* m_guessesTab;
    QWidget* m_severitiesTab;
    qsizetype m_candidates = 0;
    bool m_fresh = true;
};

} // namespace lopa
