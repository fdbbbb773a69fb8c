#pragma once

#include "ui/page/page.h"

namespace lopa {

class RecordTable;

/// The recommendations: who owes what by when, and what each would do for the risk.
class ActionsPage : public Page {
public:
    explicit ActionsPage(Context& context);

    bool reveal(const Address& address) override;

private:
    void askWhyRejected();
    void askWhatItBecomes();
    void askAboutSafeguard(Id recommendation, const QString& tag);
    void offerIfCompleted(const Update& update);

    QStringList m_rankingKeys;
    RecordTable* m_records;
};

} // namespace lopa
