#pragma once

#include "ui/document/document.h"

namespace lopa {

/// What the room is looking at. Every page, chart and window follows the one Focus.
class Focus : public QObject {
    Q_OBJECT

public:
    struct Spot {
        Id scenario = Id::None;
        Id cause = Id::None;
        Id item = Id::None;      ///< a layer or an enabler
        Id safeguard = Id::None; ///< set too where a safeguard is not listed on this cause

        bool operator==(const Spot&) const = default;
    };

    explicit Focus(Document& document);

    const Spot& spot() const { return m_spot; }
    void moveTo(const Spot& spot);
    /// To a scenario, or anything in one.
    void moveTo(const Address& address);
    /// To the scenario so many places on, if there is one.
    void step(int scenarios);

    const Scenario* scenario() const;
    const Cause* cause() const;
    const Layer* layer() const;
    const Enabler* enabler() const;

    /// The receptor that charts show: the one chosen, if this scenario is assessed for it, else the
    /// governing.
    const ReceptorResult* receptor() const;
    void chooseReceptor(Id receptor);

Q_SIGNALS:
    void moved();

private:
    /// The nearest spot that is still in the study.
    Spot mended(Spot spot) const;

    Document& m_document;
    Spot m_spot;
    int m_position = 0;
    Id m_receptor = Id::None;
};

} // namespace lopa
