#pragma once

#include "ui/page/page.h"

class QComboBox;

namespace lopa {

class RecordTable;

/// Designs a SIF, and verifies it against what the study requires of it.
class DesignTab : public QWidget {
public:
    explicit DesignTab(Context& context);

    /// If it is a SIF.
    void choose(Id safeguard);

protected:
    void showEvent(QShowEvent* event) override;

private:
    const Safeguard* sif() const;
    void listSifs();
    void showChosen();

    Document& m_document;
    Id m_chosen = Id::None;
    QComboBox* m_sifs;
    RecordTable* m_subsystems;
};

} // namespace lopa
