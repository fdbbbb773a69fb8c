#include "ui/document/follow.h"

#include <QEvent>

namespace lopa {
namespace {

class Follower : public QObject {
public:
    Follower(QWidget& widget, std::function<void()> refresh)
        : QObject(&widget), m_widget(widget), m_refresh(std::move(refresh))
    {
        widget.installEventFilter(this);
    }

    void outdate()
    {
        m_stale = !m_widget.isVisible();
        if (!m_stale) {
            m_refresh();
        }
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() == QEvent::Show && std::exchange(m_stale, false)) {
            m_refresh();
        }
        return false;
    }

private:
    QWidget& m_widget;
    std::function<void()> m_refresh;
    bool m_stale = true;
};

} // namespace

void follow(QWidget& widget, Document& document, Focus* focus, std::function<void()> refresh)
{
    auto* follower = new Follower(widget, std::move(refresh));
    QObject::connect(&document, &Document::changed, follower, &Follower::outdate);
    QObject::connect(&document, &Document::stateChanged, follower, &Follower::outdate);
    if (focus) {
        QObject::connect(focus, &Focus::moved, follower, &Follower::outdate);
    }
}

} // namespace lopa
