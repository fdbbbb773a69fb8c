#pragma once

#include "db/import/cell_values.h"

namespace lopa {

/// Reads a row's enablers, layers and recommendations, each from its group of columns.
class RowParts {
public:
    RowParts(const Mapping& mapping, CellValues& values);

    /// `sameCause` says that the row above is of the same cause, so a cell merged with that row has been
    /// read.
    void read(const SheetRow& row, bool sameCause, Line& line);
    /// With only one, a cause's layers take a row each.
    int layerGroups() const;

private:
    struct Group {
        int number = 0;
        QMap<Role, const MappedColumn*> columns;
        QList<const MappedColumn*> figures; ///< a layer's, which may say the same thing twice
        Meaning meaning;
        QString title;
    };
    struct Credit {
        LayerStatus status = LayerStatus::Undecided;
        std::optional<double> pfd;
    };

    static const Cell* cellOf(const SheetRow& row, const Group& group, Role role);
    static QString textOf(const SheetRow& row, const Group& group, Role role);
    void readEnabler(const SheetRow& row, const Group& group, Line& line);
    void readProposals(const SheetRow& row, const Group& group, Line& line);
    void readLayers(const SheetRow& row, const Group& group, bool sameCause, Line& line);
    Credit creditIn(int row, const Cell& cell, const MappedColumn& column);
    /// One for the cell, or one for each of its lines. The weakest, where a PFD and an RRF both stand.
    QList<Credit> creditsOf(const SheetRow& row, const Group& group);
    const QStringList& itemsIn(const QString& text, bool tagged);
    QStringList pairUp(const SheetRow& row, const Group& group, const QString& names, QList<Credit>& credits);
    void addLayer(const SheetRow& row, const Group& group, const QString& tag, const QString& text,
                  Credit credit, Line& line);

    /// What the row says against crediting the layer, apart from its figure.
    std::optional<LayerStatus> objection(const SheetRow& row, const Group& group, const QString& text,
                                         bool valued);
    bool namesAResult(const QString& text);

    CellValues& m_values;
    bool m_exported; ///< its names are a study's own, and say nothing about credit
    QHash<QString, bool> m_resultNames;
    QList<Group> m_groups;
    QHash<QString, std::pair<QString, QString>> m_names;
    QHash<std::pair<QString, bool>, QStringList> m_items;
    QHash<QString, int> m_unnamed;
};

} // namespace lopa
