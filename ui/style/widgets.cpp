#include "ui/style/widgets.h"

#include "ui/style/theme.h"

#include <QStyle>
#include <QTabWidget>
#include <QWheelEvent>

namespace lopa {
namespace {

constexpr int gap = 8;

class SteadyComboBox : public QComboBox {
protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

} // namespace

QLabel* plainLabel(const QString& text, const char* role)
{
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setProperty("role", QString(role));
    return label;
}

QString plainTip(const QString& text)
{
    constexpr qsizetype longest = 1500;
    return text.isEmpty() ? text
                          : "<p style='white-space:pre-wrap'>" + text.left(longest).toHtmlEscaped() + "</p>";
}

QPushButton* button(const QString& text, const char* role)
{
    auto* made = new QPushButton(text);
    made->setProperty("role", QString(role));
    made->setAutoDefault(true);
    return made;
}

QLineEdit* searchField(const QString& name)
{
    auto* field = new QLineEdit;
    field->setPlaceholderText(name);
    field->setAccessibleName(name);
    field->setClearButtonEnabled(true);
    for (QAbstractButton* clear : field->findChildren<QAbstractButton*>()) {
        clear->setAccessibleName(QLineEdit::tr("Clear"));
    }
    return field;
}

QComboBox* comboBox(const QString& name, const QStringList& items)
{
    auto* box = new SteadyComboBox;
    box->setAccessibleName(name);
    box->addItems(items);
    box->setFocusPolicy(Qt::StrongFocus);
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    return box;
}

QToolBar* toolBar(const QString& name, const QList<QAction*>& actions)
{
    auto* bar = new QToolBar;
    bar->setAccessibleName(name);
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->setIconSize({18, 18});
    for (QAction* action : actions) {
        if (action) {
            bar->addAction(action);
        } else {
            bar->addSeparator();
        }
    }
    return bar;
}

QSplitter* splitter(Qt::Orientation orientation, const QList<std::pair<QWidget*, int>>& weighted)
{
    auto* made = new QSplitter(orientation);
    made->setHandleWidth(gap);
    QList<int> sizes;
    for (const auto& [widget, weight] : weighted) {
        made->addWidget(widget);
        sizes << weight * 1000;
    }
    made->setSizes(sizes);
    return made;
}

QVBoxLayout* column(QWidget* owner, int margin)
{
    auto* layout = new QVBoxLayout(owner);
    layout->setContentsMargins(margin, margin, margin, margin);
    layout->setSpacing(gap);
    return layout;
}

QWidget* rowOf(const QList<std::pair<QWidget*, int>>& stretched)
{
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->setSpacing(gap);
    for (const auto& [widget, stretch] : stretched) {
        if (widget) {
            layout->addWidget(widget, stretch);
        } else {
            layout->addStretch(stretch);
        }
    }
    return row;
}

void setStyleFlag(QWidget& widget, const char* name, bool on)
{
    if (widget.property(name).toBool() == on) {
        return;
    }
    widget.setProperty(name, on);
    widget.style()->unpolish(&widget);
    widget.style()->polish(&widget);
    widget.update();
}

QLabel* noteLabel(const QString& text)
{
    QLabel* label = plainLabel(text, "muted");
    label->setWordWrap(true);
    return label;
}

QWidget* stackOf(QWidget* bar, QWidget* body)
{
    auto* stack = new QWidget;
    QVBoxLayout* layout = column(stack);
    layout->addWidget(bar);
    layout->addWidget(body, 1);
    stack->setFocusProxy(body);
    return stack;
}

QTabWidget* tabsOf(const QString& name, const QList<std::pair<QWidget*, QString>>& tabs)
{
    auto* widget = new QTabWidget;
    widget->setAccessibleName(name);
    for (const auto& [tab, title] : tabs) {
        widget->addTab(tab, title);
    }
    return widget;
}

} // namespace lopa
