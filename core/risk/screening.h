#pragma once

#include "core/study/study.h"

namespace lopa {

// A risk graph or a layer matrix gives a first SIL. It never sets a status.

struct ScreeningParameter {
    QString name;
    QList<const ScreeningClass*> classes;
};

/// The site's table. It points into the rules.
class ScreeningTable {
public:
    explicit ScreeningTable(const Rules& rules);

    bool isEmpty() const { return m_parameters.isEmpty(); }
    const QList<ScreeningParameter>& parameters() const { return m_parameters; }

    /// The codes as the table spells them, in the order of its parameters. Throws Error for a code that it
    /// lacks, or two of one parameter.
    QStringList read(const QString& path) const;

    /// The highest of the paths that hold for these codes.
    std::optional<ScreenedSil> silAt(const QStringList& codes) const;

    /// The path with just these codes, or null.
    const ScreeningPath* pathOf(const QStringList& codes) const;

    /// The table as it is printed has a column for each class of the last parameter. These are its rows:
    /// the paths without that class, and those that are missing.
    QList<QStringList> rows() const;

    /// What is wrong with it, a sentence each: missing paths, and codes that it does not have.
    QStringList faults() const;

    struct Outcome {
        std::optional<ScreenedSil> sil;
        QString problem; ///< why a path gives no SIL
        QString whyLopa; ///< empty if it needs none
    };
    Outcome screen(const QString& path) const;

    /// Of the HAZOP rows that have no scenario: those that need a LOPA, and those whose path leads nowhere.
    QString waitingText(const Study& study) const;

private:
    /// The whole paths that begin so, and have no SIL.
    void findMissing(const QStringList& start, QList<QStringList>& missing) const;

    QList<ScreeningParameter> m_parameters;
    QList<std::pair<QStringList, const ScreeningPath*>> m_paths;
    QStringList m_unreadable;
};

/// 0 to 4, or beyondSil4.
int silNumber(ScreenedSil sil);

} // namespace lopa
