#pragma once

#include "core/schema/names.h"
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
    /// At most one for each role.
    struct Columns {
        std::array<const MappedColumn*, static_cast<size_t>(Role::Rules) + 1> byRole{};
        const MappedColumn* first = nullptr; ///< in the order of the roles

        const MappedColumn* value(Role role) const { return byRole.at(static_cast<size_t>(role)); }
    };
    struct Group {
        int number = 0;
        Columns columns;
        QList<const MappedColumn*> figures; ///< a layer's, which may say the same thing twice
        Meaning meaning;
        QString title;
    };
    struct Credit {
        LayerStatus status = LayerStatus::Undecided;
        std::optional<double> pfd;
    };

    struct Name {
        QString tag;
        QString description;
        QString identity; ///< empty if there is neither
    };

    static const Cell* cellOf(const SheetRow& row, const Group& group, Role role);
    static QString textOf(const SheetRow& row, const Group& group, Role role);
    void readEnablers(const SheetRow& row, const Group& group, Line& line);
    void addEnabler(const SheetRow& row, const Group& group, const QString& text, const Cell* figure,
                    Line& line);
    /// Reports it, if the group's words are struck through.
    bool isStruck(const SheetRow& row, const Group& group);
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
    Name nameOf(const QString& tag, const QString& text);

    CellValues& m_values;
    bool m_exported; ///< its names are a study's own, and say nothing about credit
    QHash<QString, bool> m_resultNames;
    QList<Group> m_groups;
    QHash<QString, Name> m_names;
    QHash<std::pair<QString, bool>, QStringList> m_items;
    QHash<QString, int> m_unnamed;
};

} // namespace lopa
