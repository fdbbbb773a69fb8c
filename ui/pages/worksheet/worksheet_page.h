#pragma once

#include "ui/cause_grid/scenario_actions.h"

namespace lopa {

class FormView;
class WorksheetModel;

/// The grid of all scenarios, over the details of the cell in hand.
class WorksheetPage : public CauseGridPage {
public:
    WorksheetPage(Context& context, const ScenarioActions& actions);

    CauseGridView& causeGrid() const override { return *m_view; }
    void goToConsequence() override;
    void goToDetails() override;
    bool reveal(const Address& address) override;
    void setPresenting(bool on) override;

protected:
    bool fitPanes() override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QWidget* makeTools(const ScenarioActions& actions);

    WorksheetModel* m_model;
    CauseGridView* m_view;
    FormView* m_details;
    QWidget* m_tools;
    QWidget* m_lower;
};

} // namespace lopa
