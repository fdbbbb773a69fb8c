#pragma once

#include "ui/page/page.h"

namespace lopa {

/// Designs a SIF, and verifies it against what the study requires of it.
QWidget* designTab(Context& context, std::shared_ptr<Id> chosen);

} // namespace lopa
