#pragma once

#include <QWidget>

class QVBoxLayout;

namespace lopa {

/// The studies that were last open and still exist, newest first.
QStringList recentStudies();
void rememberStudy(const QString& path);

/// What shows while no study is open.
class WelcomePage : public QWidget {
    Q_OBJECT

public:
    explicit WelcomePage(const QList<QAction*>& starts);

Q_SIGNALS:
    void recentChosen(const QString& path);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* m_recent;
};

} // namespace lopa
