#pragma once

#include "ui/cause_grid/cause_grid_model.h"

namespace lopa {

struct WorksheetFilter {
    QString text;
    QString safeguard;         ///< part of a tag
    QList<Standing> standings; ///< any of these; with none, all
    Id level = Id::None;

    bool active() const { return *this != WorksheetFilter(); }
    bool operator==(const WorksheetFilter&) const = default;
};

/// All scenarios, a row per cause.
class WorksheetModel : public CauseGridModel {
public:
    WorksheetModel(Document& document, Focus& focus);

    /// As in a spreadsheet, a scenario that stops matching stays until the filter is next set.
    void setFilter(const WorksheetFilter& filter);
    int shownScenarios() const;

    void setGrouped(bool on);
    void toggleGroup(const GridRow& heading);
    /// Shows a scenario that the filter or a closed group hides.
    void uncover(Id scenario);

    void offerRow(Id scenario) override;
    CellLook rowTitle(const GridRow& row) const override;
    std::optional<size_t> editionOf(const GridRow& row) const override;

protected:
    void build() override;
    bool keepsLayout() const override { return m_laidOut; }

private:
    struct Group {
        QString node;
        qsizetype scenarios = 0;
        QSet<Id> unmet;
    };

    void follow(const Update& update);
    /// Fills `words` if it needs them and they are empty.
    bool accepts(const Scenario& scenario, QString& words) const;
    void layOutAgain();
    void addGroups(const QList<const Scenario*>& scenarios);
    void addColumns(const QList<const Scenario*>& scenarios);

    WorksheetFilter m_filter;
    QSet<Id> m_filteredOut;
    bool m_grouped = true;
    QSet<QString> m_closedNodes;
    QList<Group> m_groups;
    QHash<QString, qsizetype> m_groupOfNode;
    std::vector<QString> m_words; ///< each scenario's, kept from one key of the filter to the next
    bool m_laidOut = false;
    int m_layouts = 0;
    QHash<Id, int> m_recalculations;
};

} // namespace lopa
