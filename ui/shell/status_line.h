#pragma once

#include "ui/document/document.h"

#include <QStatusBar>

class QLabel;

namespace lopa {

/// What the last edit had to say, how many scenarios are met, and when the study was saved.
class StatusLine : public QStatusBar {
public:
    StatusLine();

    /// Null while no study is open.
    void watch(Document* document);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void say(const QString& text, bool problem);

    QString m_message;
    bool m_problem = false;
    QLabel* m_counts;
    QLabel* m_saved;
    QTimer m_expiry;
};

} // namespace lopa
