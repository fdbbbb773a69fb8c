#pragma once

namespace lopa {

/// What so many events in so many years say of their frequency, per year.
struct EventRate {
    int events = 0;
    double years = 1;

    double estimate() const { return events / years; }
    /// One-sided bounds, at 95 %.
    double lower() const;
    double upper() const;
    /// The one-sided bound at 70 %, which IEC 61511 asks of field data.
    double upper70() const;
    /// With a gamma prior that knows only its mean (NUREG/CR-6823).
    double updated(double prior) const;
};

} // namespace lopa
