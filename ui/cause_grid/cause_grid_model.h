#pragma once

#include "ui/document/focus.h"
#include "ui/grid/grid_model.h"

namespace lopa {

/// What a column of a cause grid holds.
struct Part {
    enum class Kind : std::uint8_t {
        ScenarioField,
        Severity,
        Cause,
        CauseField,
        Frequency,
        Enabler,
        Layer,    ///< the cause's nth layer
        Decision, ///< the cause's layer of one safeguard
        NewLayer,
        CauseResult,
        Mitigated,
        Tolerable,
        Gap,
        Verdict,
        Sil,
        Recommendations,
    };

    Kind kind = Kind::Cause;
    int slot = 0;
    Id id = Id::None; ///< a receptor or a safeguard
    const Field* field = nullptr;
    bool narrow = false;
};

/// Scenarios as a row per cause. The Worksheet and the Scenario page differ only in their rows and columns.
class CauseGridModel : public GridModel {
public:
    CauseGridModel(Document& document, Focus& focus) : GridModel(document), m_focus(focus) {}

    Focus& focus() const { return m_focus; }
    /// Whether its rows are those of the focused scenario.
    virtual bool followsFocus() const { return false; }
    const Part& part(int column) const { return m_parts.at(column); }
    Focus::Spot spotAt(const GridRow& row, int column) const;
    /// Shows a blank row under a scenario's causes, which becomes one when something is entered in it, and is
    /// no part of the
    /// study until then. Id::None takes it away.
    virtual void offerRow(Id scenario);
    bool offersRow() const { return m_offered != Id::None; }
    static bool isOffered(const GridRow& row) { return !row.heading && row.address.id == Id::None; }
    /// The first column of this kind, or -1.
    int firstColumn(Part::Kind kind) const;

    CellLook look(const GridRow& row, int column) const override;
    std::optional<CellEntry> entry(const Study& study, const GridRow& row, int column) const override;
    std::optional<GridRow> appendRow(Draft& draft, const GridRow* last, bool continues) const override;

protected:
    /// Fills the layout through the functions below.
    virtual void build() = 0;
    /// The receptor whose frequencies the causes show.
    virtual const ReceptorResult* shownReceptor(const Scenario& scenario) const;

    void addRows(const Scenario& scenario);
    void addRow(const GridRow& row) { m_building.rows << row; }
    GridColumn& addColumn(const Part& part, const QString& key, const CellLook& title, double widthEm);
    GridColumn& addField(const Schema& schema, RecordMember member, double widthEm);
    /// Those not in `used` take little room.
    void addSeverities(const std::optional<QSet<Id>>& used = {});
    /// The cause, its frequency, and enablers with room for one more.
    void addCauseColumns(int enablers, double causeWidthEm);

    /// One for a further enabler or safeguard, which takes little room once there are others.
    void addSpareColumn(const Part& part, const QString& key, const QString& title, bool narrow);

private:
    GridLayout layOut() final;
    CellLook plainLook(const GridRow& row, int column) const;
    CellLook scenarioLook(const Scenario& scenario, const Part& part) const;
    CellLook causeLook(const Scenario& scenario, const Cause& cause, const Part& part) const;

    Focus& m_focus;
    Id m_offered = Id::None;
    size_t m_causesWhenOffered = 0;
    QList<Part> m_parts;
    GridLayout m_building;
    QList<Part> m_buildingParts;
};

int mostEnablers(const Scenario& scenario);

} // namespace lopa
