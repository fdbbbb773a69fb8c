#pragma once

#include "core/schema/schema.h"
#include "core/standing/situation.h"

namespace lopa {

// The safety requirements specification of a SIF. What the study knows is worked out each time, and never
// copied.

struct Specification {
    struct Item {
        QString label;
        QString text;                     ///< empty while it is missing
        QString hint;                     ///< what belongs here, or where it comes from
        std::optional<ClauseTopic> topic; ///< if the engineer writes it
        const Field* field = nullptr;     ///< if it is one of the safeguard's own
    };
    struct Section {
        QString title;
        QList<Item> items;
    };

    QList<Section> sections;

    /// The labels of the items that have no text.
    QStringList missing() const;
};

Specification specificationOf(const Situation& situation, const Safeguard& sif);

} // namespace lopa
