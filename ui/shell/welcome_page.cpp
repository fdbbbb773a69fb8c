#include "ui/shell/welcome_page.h"

#include "core/text/tr.h"
#include "ui/style/theme.h"
#include "ui/style/widgets.h"

#include <QAction>
#include <QDir>
#include <QSettings>

namespace lopa {

QStringList recentStudies()
{
    QStringList paths = QSettings().value("recent").toStringList();
    paths.removeIf([](const QString& path) { return !QFile::exists(path); });
    return paths;
}

void rememberStudy(const QString& path)
{
    constexpr int mostRecent = 6;
    QStringList paths = QStringList{path} + QSettings().value("recent").toStringList();
    paths.removeDuplicates();
    QSettings().setValue("recent", paths.mid(0, mostRecent));
}

WelcomePage::WelcomePage(const QList<QAction*>& starts) : m_recent(new QWidget)
{
    auto* start = new QWidget;
    QVBoxLayout* choices = column(start);
    choices->addWidget(plainLabel(Tr::tr("Start"), "heading"));
    for (QAction* action : starts) {
        QPushButton* choice = button("  " + action->text(), "choice");
        choice->setIcon(action->icon());
        choice->setIconSize({20, 20});
        connect(choice, &QPushButton::clicked, action, &QAction::trigger);
        choices->addWidget(choice);
        if (action == starts.front()) {
            setFocusProxy(choice);
        }
    }
    choices->addStretch();
    column(m_recent);

    QLabel* logo = plainLabel();
    logo->setPixmap(icon("lopa").pixmap(QSize(112, 112)));
    logo->setScaledContents(true);
    logo->setFixedSize(56, 56);
    auto* names = new QWidget;
    column(names)->setSpacing(0);
    names->layout()->addWidget(plainLabel("LOPA Workbench", "title"));
    names->layout()->addWidget(
        plainLabel(Tr::tr("Layer of Protection Analysis. Every edit is saved as you make it."), "muted"));

    auto* card = new QWidget;
    column(card)->setSpacing(32);
    QWidget* heading = rowOf({{logo, 0}, {names, 1}});
    QWidget* body = rowOf({{start, 1}, {m_recent, 1}});
    heading->layout()->setSpacing(16);
    body->layout()->setSpacing(32);
    card->layout()->addWidget(heading);
    card->layout()->addWidget(body);
    QVBoxLayout* page = column(this, 16);
    page->addStretch(2);
    page->addWidget(rowOf({{nullptr, 2}, {card, 5}, {nullptr, 2}}));
    page->addStretch(3);
}

void WelcomePage::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    qDeleteAll(m_recent->findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
    delete m_recent->layout();
    QVBoxLayout* list = column(m_recent);
    list->addWidget(plainLabel(Tr::tr("Recent"), "heading"));
    const QStringList paths = recentStudies();
    for (const QString& path : paths) {
        const QString name = fontMetrics().elidedText(QFileInfo(path).fileName(), Qt::ElideMiddle,
                                                      fontMetrics().height() * 16);
        QPushButton* choice = button(QString(name).replace(u'&', "&&"), "choice");
        choice->setToolTip(plainTip(QDir::toNativeSeparators(path)));
        connect(
            choice, &QPushButton::clicked, this, [this, path] { Q_EMIT recentChosen(path); },
            Qt::QueuedConnection);
        list->addWidget(choice);
    }
    if (paths.isEmpty()) {
        list->addWidget(plainLabel(Tr::tr("The studies that you open will be listed here."), "muted"));
    }
    list->addStretch();
}

} // namespace lopa
