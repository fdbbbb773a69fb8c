#pragma once

#include "ui/page/page.h"

namespace lopa {

/// The safety requirements specification of a SIF, with its causes and effects and its tests.
QWidget* specificationTab(Context& context, std::shared_ptr<Id> chosen);

} // namespace lopa
