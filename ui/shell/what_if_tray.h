#pragma once

#include "ui/page/page.h"

namespace lopa {

/// Shown during a what-if: what has been tried and what that does, with the way to keep or drop it.
class WhatIfTray : public QWidget {
public:
    explicit WhatIfTray(Context& context);

    QSize sizeHint() const override;
};

} // namespace lopa
