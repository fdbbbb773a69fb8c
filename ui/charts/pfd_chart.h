#pragma once

#include "ui/shell/page.h"

class QCustomPlot;
class QLabel;

namespace lopa {

/// A safeguard's PFD against its test interval, over the SIL bands.
class PfdChart : public QWidget {
public:
    /// `safeguard` names the one to show, and is asked again on every refresh.
    PfdChart(Context& context, std::function<Id()> safeguard);

    void refresh();

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Context& m_context;
    std::function<Id()> m_safeguard;
    QCustomPlot* m_plot;
    QLabel* m_message;
};

/// The chart of the safeguard that is in focus.
PfdChart* focusedPfdChart(Context& context);

} // namespace lopa
