#pragma once

#include "ui/page/page.h"

#include <QTabWidget>

namespace lopa {

/// How the focused cause's result comes about: as a waterfall, as an event tree, and as arithmetic.
class Explanation : public QTabWidget {
public:
    explicit Explanation(Context& context);

    void showWorking() { setCurrentIndex(count() - 1); }
};

} // namespace lopa
