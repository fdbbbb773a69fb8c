#pragma once

#include "ui/cause_grid/scenario_actions.h"

class QTabWidget;

namespace lopa {

class Explanation;
class FormView;
class ResultStrip;

/// One scenario on one screen.
class ScenarioPage : public CauseGridPage {
public:
    ScenarioPage(Context& context, const ScenarioActions& actions);

    /// It comes back into view, if the bow-tie has the page.
    CauseGridView& causeGrid() const override;
    void goToConsequence() override;
    void goToDetails() override;
    bool reveal(const Address& address) override { return address.table == Table::Scenarios; }
    void setPresenting(bool on) override;

    void showWorking();
    /// For the projector: it shows the same chart as the scribe's page, and takes no input.
    void mirror(const ScenarioPage& scribe);

protected:
    bool fitPanes() override;
    void resizeEvent(QResizeEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget* makeTools(const ScenarioActions& actions);
    void addReviewTabs();
    bool bowTieFills() const;
    void arrangePanes();

    ResultStrip* m_strip;
    CauseGridView* m_head;
    CauseGridView* m_matrix;
    Explanation* m_explanation;
    FormView* m_details;
    QTabWidget* m_side;
    QWidget* m_tools;
    QWidget* m_lower;
    bool m_presenting = false;
};

} // namespace lopa
