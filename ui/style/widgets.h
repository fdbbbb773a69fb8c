#pragma once

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSplitter>
#include <QToolBar>
#include <QVBoxLayout>

namespace lopa {

// Standard widgets, set up the one way in which this program uses them.

/// Shows its text as it is, never as markup. The role is one that the style sheet knows.
QLabel* plainLabel(const QString& text = {}, const char* role = nullptr);

/// Text for a tooltip, which Qt would otherwise read as markup.
QString plainTip(const QString& text);

QPushButton* button(const QString& text, const char* role = nullptr);
QLineEdit* searchField(const QString& name);

/// The wheel never changes its value.
QComboBox* comboBox(const QString& name, const QStringList& items = {});

/// A null action is a separator.
QToolBar* toolBar(const QString& name, const QList<QAction*>& actions);

/// Shares its room in proportion to the weights.
QSplitter* splitter(Qt::Orientation orientation, const QList<std::pair<QWidget*, int>>& weighted);

QVBoxLayout* column(QWidget* owner, int margin = 0);

/// Items side by side, each with its stretch. A null widget is empty room.
QWidget* rowOf(const QList<std::pair<QWidget*, int>>& stretched);

/// Sets a property that the style sheet selects on.
void setStyleFlag(QWidget& widget, const char* name, bool on);

/// A line of guidance, which wraps rather than widen its page.
QLabel* noteLabel(const QString& text);

/// A bar over a body, which takes the room and the keyboard.
QWidget* stackOf(QWidget* bar, QWidget* body);

/// Tabs within a page.
QTabWidget* tabsOf(const QString& name, const QList<std::pair<QWidget*, QString>>& tabs);

} // namespace lopa
