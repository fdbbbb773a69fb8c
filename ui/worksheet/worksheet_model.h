#pragma once

#include "ui/sheet/sheet_model.h"

namespace lopa {

struct WorksheetFilter {
    QString text;
    QString safeguard; ///< part of a tag
    std::optional<Status> status;
    Id level = Id::None;

    bool active() const { return *this != WorksheetFilter(); }
    bool accepts(const Document& document, const Scenario& scenario) const;
    bool operator==(const WorksheetFilter&) const = default;
};

/// All scenarios, a row per cause.
class WorksheetModel : public SheetModel {
public:
    WorksheetModel(Document& document, Focus& focus);

    /// As in a spreadsheet, a scenario that stops matching stays until the filter is next set.
    void setFilter(const WorksheetFilter& filter);
    int shownScenarios() const;

    void setGrouped(bool on);
    void toggleGroup(const GridRow& heading);
    /// Shows a scenario that the filter or a closed group hides.
    void uncover(Id scenario);

    CellLook rowTitle(const GridRow& row) const override;

protected:
    void build() override;

private:
    void addGroups(const QList<const Scenario*>& scenarios);
    void addColumns(int enablers, int layers);

    WorksheetFilter m_filter;
    QSet<Id> m_filteredOut;
    bool m_grouped = true;
    QSet<QString> m_closedNodes;
    QStringList m_nodes;
    QList<CellLook> m_headings;
};

} // namespace lopa
