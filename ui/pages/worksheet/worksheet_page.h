#pragma once

#include "ui/cause_grid/scenario_actions.h"

namespace lopa {

class PropertySheet;
class WorksheetModel;

/// The grid of all scenarios, over the details of the cell in hand.
class WorksheetPage : public SheetPage {
public:
    WorksheetPage(Context& context, const ScenarioActions& actions);

    SheetView& sheet() const override { return *m_view; }
    void goToConsequence() override;
    void goToDetails() override;
    bool reveal(const Address& address) override;
    void setPresenting(bool on) override;

private:
    QWidget* makeTools(const ScenarioActions& actions);

    WorksheetModel* m_model;
    SheetView* m_view;
    PropertySheet* m_details;
    QWidget* m_tools;
    QWidget* m_lower;
};

} // namespace lopa
