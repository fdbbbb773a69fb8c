#pragma once

#include "core/edits/adoption.h"
#include "ui/page/page.h"

namespace lopa {

/// The study's record, criteria and rules. A preset of criteria goes to `review` before it is adopted.
Page* studyPage(Context& context, const std::function<void(CompanyLibrary, const QString&)>& review);

} // namespace lopa
