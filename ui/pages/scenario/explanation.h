#pragma once

#include "ui/page/page.h"
#include "ui/pages/scenario/bow_tie_view.h"

#include <QTabWidget>

namespace lopa {

/// How the focused cause's result comes about: as a waterfall, as an event tree, as a bow-tie and as
/// arithmetic.
class Explanation : public QTabWidget {
public:
    explicit Explanation(Context& context);

    void showWorking() { setCurrentIndex(count() - 1); }
    BowTieView& bowTie() const { return *m_bowTie; }
    bool showsBowTie() const { return currentWidget() == m_bowTie; }

private:
    BowTieView* m_bowTie;
};

} // namespace lopa
