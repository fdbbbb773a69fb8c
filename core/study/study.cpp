#include "core/study/study.h"

#include "core/study/proceedings.h"
#include "core/study/report_choices.h"
#include "core/text/error.h"
#include "core/text/tr.h"

namespace lopa {

Study::Study()
{
    About about;
    about.id = newId();
    list(Table::About).append(std::make_shared<About>(about));
    Rules rules;
    rules.id = newId();
    list(Table::Rules).append(std::make_shared<Rules>(rules));
    ReportChoices report;
    report.id = newId();
    list(Table::Report).append(std::make_shared<ReportChoices>(report));
}

const About& Study::about() const
{
    return all<About>().front();
}

const ReportChoices& Study::reportChoices() const
{
    return all<ReportChoices>().front();
}

const Equipment* Study::equipment(Id id) const
{
    const Equipment* safeguard = find<Safeguard>(id);
    return safeguard ? safeguard : find<Initiator>(id);
}

void Study::refuseMissing()
{
    throw Error(Tr::tr("That record is no longer in the study."));
}

const Level* Study::levelOf(const Scenario& scenario, Id receptor) const
{
    return findById(get<Receptor>(receptor).levels, scenario.levelFor(receptor));
}

} // namespace lopa
