#pragma once

#include "core/change/draft.h"
#include "core/reliability/pfd_curve.h"
#include "ui/charts/fitted.h"
#include "ui/charts/plot_chart.h"

namespace lopa {

class Document;

/// A chart over years, on which a test interval can be dragged. That previews the gaps, and letting go makes
/// one edit.
class IntervalChart : public PlotChart {
public:
    /// What is shown, asked on every refresh.
    struct Subject {
        Id safeguard = Id::None;
        Id subsystem = Id::None; ///< its own interval is the one that moves, if it has one
    };

    IntervalChart(Context& context, const QString& name, std::function<Subject()> subject);

protected:
    /// `shown` is restated so that its interval is the one that moves. Returns what to say instead, if
    /// anything.
    virtual QString draw(const LogPlotter& plotter, const Safeguard& shown) const = 0;

    const Document& document() const { return m_document; }
    std::optional<double> dragged() const { return m_dragged; }
    /// "SIF-1", or "SIF-1, Valves".
    QString movedName() const;
    std::shared_ptr<const Fitted> fitOf(const Safeguard& safeguard) const;
    PfdCurve curveOf(const Safeguard& safeguard) const;
    /// The PFD and the gaps at this interval.
    QString preview(double years) const;
    /// Whole months, or under a month whole days.
    static double snapped(double years);

    void pressed(double years, double yearsPerPixel) override;
    void moved(double years, double yearsPerPixel) override;
    void released() override;

private:
    const Safeguard* stored() const;
    const Subsystem* own() const;
    bool isOnMarker(double years, double yearsPerPixel) const;
    void move(Draft& draft, double years) const;

    Document& m_document;
    std::function<Subject()> m_subject;
    bool m_dragging = false;
    std::optional<double> m_dragged;
};

} // namespace lopa
