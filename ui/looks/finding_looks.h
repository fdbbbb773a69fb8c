#pragma once

#include "core/checks/finding_groups.h"
#include "ui/page/list_view.h"

namespace lopa {

StatusMark markOf(Gravity gravity);

/// The message, with its level as a shape and a colour.
CellLook findingLook(const Study& study, const Finding& finding);

/// Marks a cell with the gravest of the open findings that `concern` it, and adds them to its tip.
void flagCell(CellLook& look, const FindingList& findings,
              const std::function<bool(const Finding&)>& concerns);

/// The gravest one's look, with what the others add beneath.
CellLook findingLook(const Study& study, const FindingGroup& group);

/// Findings, and their groups, which point into them.
struct GroupedFindings {
    GroupedFindings() = default;
    explicit GroupedFindings(FindingList list, bool joined = true);

    FindingList findings;
    QList<FindingGroup> groups;
};

/// A row's item is its group's place in the list.
Listing findingList(const Study& study, const GroupedFindings& grouped, bool withRule);

} // namespace lopa
