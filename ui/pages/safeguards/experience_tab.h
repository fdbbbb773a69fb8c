#pragma once

#include "core/schedule/experience.h"
#include "ui/charts/chart.h"
#include "ui/page/list_view.h"
#include "ui/page/record_table.h"

namespace lopa {

/// The log of what the plant has seen, under its comparison with what the study assumes.
class ExperienceTab : public QWidget {
public:
    explicit ExperienceTab(Context& context);

    void reveal(const Address& address) { m_log->reveal(address); }

private:
    QList<Experience> experience() const;
    Experience current() const;
    void askAboutEvent();
    void importLog();
    void askWhatIsObserved();
    void adopt();

    Context& m_context;
    ListView* m_list;
    PaintedChart* m_chart;
    RecordTable* m_log;
};

} // namespace lopa
