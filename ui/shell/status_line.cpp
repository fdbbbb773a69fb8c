#include "ui/shell/status_line.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "ui/style/marks.h"
#include "ui/style/theme.h"
#include "ui/style/widgets.h"

#include <QAction>
#include <QPainter>

namespace lopa {

StatusLine::StatusLine() : m_counts(plainLabel({}, "muted")), m_saved(plainLabel())
{
    setSizeGripEnabled(false);
    setAccessibleName(Tr::tr("Status"));
    m_saved->setObjectName("saved");
    for (QLabel* label : {m_counts, m_saved}) {
        label->setContentsMargins(8, 0, 8, 0);
        addPermanentWidget(label);
    }
    m_expiry.setSingleShot(true);
    connect(&m_expiry, &QTimer::timeout, this, [this] { say({}, false); });
}

void StatusLine::say(const QString& text, bool problem)
{
    if (text.isEmpty() && m_message.isEmpty() && !m_problem) {
        return;
    }
    m_message = text.simplified();
    m_problem = problem;
    setToolTip(plainTip(text));
    setAccessibleDescription(text);
    m_counts->setVisible(text.isEmpty());
    if (!text.isEmpty()) {
        m_expiry.start(std::chrono::seconds(problem ? 20 : 8));
    }
    update();
}

void StatusLine::paintEvent(QPaintEvent* event)
{
    QStatusBar::paintEvent(event);
    const Colors& colors = colorsOf(*this);
    const int line = fontMetrics().height();
    const QRect room(m_problem ? line + 12 : 10, 1, m_saved->x() - line - 16, height() - 1);
    QPainter painter(this);
    if (m_problem) {
        painter.fillRect(0, 1, m_saved->x(), height(), colors.badFill);
        paintMark(painter, {10, (height() - line * 0.6) / 2, line * 0.6, line * 0.6}, Mark::Triangle,
                  colors.bad);
    }
    painter.setPen(m_problem ? colors.bad : colors.text);
    painter.drawText(room, Qt::AlignVCenter,
                     fontMetrics().elidedText(m_message, Qt::ElideRight, room.width()));
}

void StatusLine::watch(Document* document)
{
    say({}, false);
    m_counts->clear();
    m_saved->clear();
    if (!document) {
        return;
    }
    const auto count = [this, document] { m_counts->setText(document->standings().counts().text(" · ")); };
    const auto showState = [this, document] {
        const std::array texts{Tr::tr("Saved"), Tr::tr("Read-only"), Tr::tr("Not saved")};
        m_saved->setText(document->inWhatIf() ? Tr::tr("What-if: not stored")
                                              : texts.at(static_cast<size_t>(document->storage().state())));
    };
    count();
    showState();
    connect(document, &Document::changed, this, [this, count] {
        say({}, false);
        count();
    });
    connect(document, &Document::stateChanged, this, showState);
    connect(document, &Document::saved, this, [this, document] {
        if (!document->inWhatIf()) {
            m_saved->setText(Tr::tr("Saved %1").arg(QTime::currentTime().toString("HH:mm")));
        }
    });
    connect(document, &Document::told, this, &StatusLine::say);
}

} // namespace lopa
