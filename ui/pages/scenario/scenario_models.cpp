#include "ui/pages/scenario/scenario_models.h"

#include "core/edits/decisions.h"
#include "core/text/tr.h"
#include "ui/cause_grid/cause_grid_entries.h"

namespace lopa {

void HeadModel::build()
{
    if (const Scenario* scenario = focus().scenario()) {
        addRow({Address::of(*scenario)});
    }
    addField(schemaOf<Scenario>(), &Scenario::number, 5.5);
    addField(schemaOf<Scenario>(), &Scenario::node, 13);
    addField(schemaOf<Scenario>(), &Scenario::deviation, 10);
    addField(schemaOf<Scenario>(), &Scenario::consequence, 28);
    addSeverities();
}

void MatrixModel::build()
{
    const Scenario* scenario = focus().scenario();
    if (!scenario) {
        return;
    }
    addRows(*scenario);
    addCauseColumns(mostEnablers(*scenario), 15);
    for (const Id id : safeguardsOf(*scenario)) {
        const auto& safeguard = study().get<Safeguard>(id);
        addColumn({.kind = Part::Kind::Decision, .id = id},
                  QString("safeguard %1").arg(static_cast<qint64>(id)),
                  {.text = safeguard.tag,
                   .detail = safeguard.description,
                   .mostDetailLines = 2,
                   .tip = safeguard.description},
                  9.5)
            .stretch = true;
    }
    addSpareColumn({Part::Kind::NewLayer}, "new layer", Tr::tr("Safeguard"), false);
    const ReceptorResult* receptor = focus().receptor();
    addColumn({Part::Kind::CauseResult}, "result",
              {.text = Tr::tr("Result /yr"),
               .detail = receptor ? study().get<Receptor>(receptor->receptor).title() : QString(),
               .numeric = true},
              7);
}

const ReceptorResult* MatrixModel::shownReceptor(const Scenario& scenario) const
{
    return scenario.id == focus().spot().scenario ? focus().receptor() : nullptr;
}

} // namespace lopa
