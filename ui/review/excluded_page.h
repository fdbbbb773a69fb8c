#pragma once

#include "core/analysis/exclusions.h"
#include "ui/grid/list_view.h"
#include "ui/shell/page.h"

class QComboBox;
class QLineEdit;

namespace lopa {

/// Every safeguard that got no credit, and why.
class ExcludedPage : public Page {
public:
    explicit ExcludedPage(Context& context);

private:
    bool wanted(const Exclusion& exclusion) const;
    Listing listing() const;

    QLineEdit* m_search;
    QComboBox* m_show;
    QComboBox* m_group;
};

} // namespace lopa
