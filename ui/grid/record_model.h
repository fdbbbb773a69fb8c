#pragma once

#include "ui/grid/grid_model.h"

namespace lopa {

/// A row for each record of a table, or of a list nested in one record; a column for each field.
class RecordModel : public GridModel {
public:
    using Derive = std::function<CellLook(const Record&)>;
    using Decorate = std::function<void(const Record&, CellLook&)>;
    using Score = std::function<std::optional<double>(const Record&)>;

    /// With `children`, the rows are that list of the owner that setOwner names.
    RecordModel(Document& document, Table table, std::optional<RecordMember> children = {});

    const Schema& schema() const { return m_list ? *m_list->schema : schemaOf(m_table); }
    void setOwner(Id owner);
    void setFilter(const QString& words);
    /// The highest first; with no score, the study's order.
    void rankBy(Score score);
    /// Whether a paste past the last row adds records.
    void setGrowing(bool on) { m_growing = on; }

    GridColumn& addField(RecordMember member, double widthEm = 0, Decorate decorate = {});
    /// All that have no column yet.
    void addOtherFields(bool hidden);
    GridColumn& addDerived(const QString& title, double widthEm, Derive derive);

    Address addRow(Draft& draft, Id after) const;

    CellLook look(const GridRow& row, int column) const override;
    std::optional<CellEntry> entry(const Study& study, const GridRow& row, int column) const override;
    std::optional<GridRow> appendRow(Draft& draft, const GridRow* last, bool continues) const override;

protected:
    GridLayout layOut() override;

private:
    struct Source {
        const Field* field = nullptr;
        Derive derive;
        Decorate decorate;
    };

    bool matches(const Record& record) const;

    Table m_table;
    const ChildList* m_list;
    Id m_owner = Id::None;
    QList<GridColumn> m_columns;
    QList<Source> m_sources;
    Score m_score;
    bool m_growing = true;
    QString m_filter;
    QSet<Id> m_filteredOut; ///< fixed when the filter is set, so that no row vanishes while it is edited
};

} // namespace lopa
