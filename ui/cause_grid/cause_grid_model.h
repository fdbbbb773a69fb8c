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
    };

    Kind kind = Kind::Cause;
    int slot = 0;
    Id id = Id::None; ///< a receptor or a safeguard
    const Field* field = nullptr;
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
    void addSeverities();
    /// The cause, its frequency, and enablers with room for one more.
    void addCauseColumns(int enablers, double causeWidthEm);

private:
    GridLayout layOut() final;
    CellLook plainLook(const GridRow& row, int column) const;
    CellLook scenarioLook(const Scenario& scenario, const Part& part) const;
    CellLook causeLook(const Scenario& scenario, const Cause& cause, const Part& part) const;

    Focus& m_focus;
    QList<Part> m_parts;
    GridLayout m_building;
    QList<Part> m_buildingParts;
};

int mostEnablers(const Scenario& scenario);

} // namespace lopa
