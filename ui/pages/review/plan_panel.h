#pragma once

#include "core/decisions/plan.h"
#include "ui/page/jobs.h"
#include "ui/page/list_view.h"

namespace lopa {

/// The cheapest way to close every gap. It is sought off the window's thread, and only while it is in view.
class PlanPanel : public QWidget {
public:
    explicit PlanPanel(Context& context);

private:
    void seek();
    void present();
    Listing choices() const;
    void force(std::optional<bool> inPlan);
    void tryIt();

    Context& m_context;
    std::optional<Plan> m_plan; ///< unset while it is being sought
    JobBar* m_job;
    QLabel* m_summary;
    QLabel* m_caveats;
    ListView* m_list;
    QAction* m_try = nullptr;
};

} // namespace lopa
