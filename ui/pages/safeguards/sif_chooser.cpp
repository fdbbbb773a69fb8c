#include "ui/pages/safeguards/sif_chooser.h"

#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/document/follow.h"
#include "ui/style/widgets.h"
#include <QBoxLayout>
#include <QComboBox>

namespace lopa {

SifChooser::SifChooser(Document& document, std::shared_ptr<Id> chosen)
    : m_document(document), m_chosen(std::move(chosen)), m_sifs(comboBox(Tr::tr("SIF")))
{
    m_sifs->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_sifs->setMinimumContentsLength(34);
    column(this)->addWidget(m_sifs);
    connect(m_sifs, &QComboBox::currentIndexChanged, this, [this] {
        *m_chosen = sifId();
        showChosen();
    });
    follow(*this, m_document, nullptr, [this] {
        const QSignalBlocker blocker(m_sifs);
        m_sifs->clear();
        for (const Safeguard& safeguard : m_document.study().all<Safeguard>()) {
            if (safeguard.isSif()) {
                m_sifs->addItem(shortened(joinFilled({safeguard.tag, safeguard.description}, ": ")),
                                static_cast<qint64>(safeguard.id));
            }
        }
        showChosen();
    });
}

const Safeguard* SifChooser::sif() const
{
    return m_document.study().find<Safeguard>(Id{m_sifs->currentData().toLongLong()});
}

void SifChooser::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    showChosen();
}

void SifChooser::showChosen()
{
    if (const int index = m_sifs->findData(static_cast<qint64>(*m_chosen)); index >= 0) {
        const QSignalBlocker blocker(m_sifs);
        m_sifs->setCurrentIndex(index);
    }
    if (changed) {
        changed();
    }
}

} // namespace lopa
