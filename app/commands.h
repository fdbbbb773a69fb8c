#pragma once

#include "app/arguments.h"

namespace lopa {

// Each throws Error for bad input.

Exit runWindow(const Arguments& arguments);
Exit runCalc(const Arguments& arguments);
Exit runCheck(const Arguments& arguments);
Exit runExcluded(const Arguments& arguments);
Exit runDiff(const Arguments& arguments);
Exit runBypass(const Arguments& arguments);
Exit runDefer(const Arguments& arguments);
Exit runFit(const Arguments& arguments);
Exit runConvert(const Arguments& arguments);
Exit runReport(const Arguments& arguments);
Exit runSpecification(const Arguments& arguments);
Exit runComments(const Arguments& arguments);
Exit runActionSheet(const Arguments& arguments);
Exit runMerge(const Arguments& arguments);
Exit runEvidence(const Arguments& arguments);
Exit runEventLog(const Arguments& arguments);
Exit runMargins(const Arguments& arguments);
Exit runActions(const Arguments& arguments);
Exit runBackups(const Arguments& arguments);
Exit runLibrary(const Arguments& arguments);

} // namespace lopa
