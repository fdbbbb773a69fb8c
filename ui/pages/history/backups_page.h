#pragma once

#include "ui/page/dialogs.h"

#include <QWidget>

namespace lopa {

/// Every backup on this computer. It needs no open study, since the study may be what was lost.
class BackupsPage : public QWidget {
    Q_OBJECT

public:
    explicit BackupsPage(Dialogs& dialogs);

Q_SIGNALS:
    void restored(const QString& path);
    void closed();
};

} // namespace lopa
