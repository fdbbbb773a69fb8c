#pragma once

#include "core/schema/names.h"
#include "db/import/rows/part_columns.h"
#include "db/import/rows/safeguard_text.h"

namespace lopa {

/// Reads the safeguards in one group of a row's columns, and decides which of them the row credits.
class RowLayers {
public:
    RowLayers(const Mapping& mapping, CellValues& values);

    void read(const SheetRow& row, const PartColumns& group, bool sameCause, Line& line);

private:
    struct Credit {
        LayerStatus status = LayerStatus::Undecided;
        std::optional<double> pfd;
        QString origin;
        QString words; ///< that stood beside its figure
    };
    struct Name {
        QString tag;
        QString description;
        QString identity; ///< empty if there is neither
    };

    Credit creditIn(int row, const Cell& cell, const MappedColumn& column);
    /// One for the cell, or one for each of its lines. The weakest, where a PFD and an RRF both stand.
    QList<Credit> creditsOf(const SheetRow& row, const PartColumns& group);
    const QStringList& itemsIn(const QString& text, bool tagged);
    QStringList pairUp(const SheetRow& row, const PartColumns& group, const QString& names,
                       QList<Credit>& credits);
    void addLayer(const SheetRow& row, const PartColumns& group, const QString& tag, const QString& text,
                  Credit credit, Line& line);

    /// What the row says against crediting the layer, apart from its figure.
    std::optional<LayerStatus> objection(const SheetRow& row, const PartColumns& group, const QString& text,
                                         bool valued);
    /// Words that deny it credit, in its justification or the row's notes.
    QString denialOf(const SheetRow& row, const PartColumns& group) const;
    NameSays saidBy(const QString& text);
    void readAnswers(const SheetRow& row, const PartColumns& group, Layer& layer);
    Name nameOf(const QString& tag, const QString& text);

    CellValues& m_values;
    bool m_exported;      ///< its names are a study's own, and say nothing about credit
    QList<int> m_remarks; ///< columns of notes, where a row has only one layer that they could be about
    QHash<std::pair<QString, bool>, NameSays> m_said;
    QHash<QString, Name> m_names;
    QHash<std::pair<QString, bool>, QStringList> m_items;
    QHash<QString, int> m_unnamed;
};

} // namespace lopa
