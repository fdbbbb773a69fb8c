#pragma once

#include "ui/page/page.h"

class QComboBox;

namespace lopa {

/// A list of the study's SIFs. Those that share a `chosen` show the same one.
class SifChooser : public QWidget {
public:
    SifChooser(Document& document, std::shared_ptr<Id> chosen);

    const Safeguard* sif() const;
    Id sifId() const { return sif() ? sif()->id : Id::None; }

    /// Told whenever the choice or the study may have changed.
    std::function<void()> changed;

protected:
    void showEvent(QShowEvent* event) override;

private:
    void showChosen();

    Document& m_document;
    std::shared_ptr<Id> m_chosen;
    QComboBox* m_sifs;
};

} // namespace lopa
