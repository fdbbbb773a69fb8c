#pragma once

#include "core/analysis/exclusions.h"
#include "ui/page/list_view.h"
#include "ui/page/page.h"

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
