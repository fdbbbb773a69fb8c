#include "ui/grid/column_layout.h"

#include "core/text/tr.h"

#include <QMenu>
#include <QScopedValueRollback>
#include <QSettings>

namespace lopa {

ColumnLayout::ColumnLayout(QHeaderView& header, const GridModel& model, QString settingsKey)
    : m_header(header), m_model(model), m_settingsKey(std::move(settingsKey))
{
    connect(&header, &QHeaderView::sectionResized, this, [this](int section, int /*old*/, int size) {
        if (m_applying || size == 0 || section >= m_model.columnCount()) {
            return;
        }
        m_widthsEm[m_model.columns().at(section).key] = static_cast<double>(size) / m_em;
        remember();
    });
    // A reset shows hidden sections again, which is not the user's doing.
    connect(&model, &GridModel::modelAboutToBeReset, this, [this] { m_applying = true; });
    connect(&model, &GridModel::refreshed, this, [this] { m_applying = false; });
    if (m_settingsKey.isEmpty()) {
        return;
    }
    const QVariantMap stored = QSettings().value("columns/" + m_settingsKey).toMap();
    m_widthsEm = stored["widths"].toMap();
    m_hidden = stored["hidden"].toMap();
    m_order = stored["order"].toStringList();
    header.setSectionsMovable(true);
    header.setContextMenuPolicy(Qt::CustomContextMenu);
    connect(&header, &QWidget::customContextMenuRequested, this, &ColumnLayout::showMenu);
    connect(&header, &QHeaderView::sectionMoved, this, [this] {
        if (m_applying) {
            return;
        }
        m_order.clear();
        for (int place = 0; place < m_header.count(); ++place) {
            m_order << m_model.columns().at(m_header.logicalIndex(place)).key;
        }
        remember();
    });
}

void ColumnLayout::remember()
{
    if (!m_settingsKey.isEmpty()) {
        QSettings().setValue("columns/" + m_settingsKey,
                             QVariantMap{{"widths", m_widthsEm}, {"hidden", m_hidden}, {"order", m_order}});
    }
    Q_EMIT userChanged();
}

void ColumnLayout::applyOrder()
{
    QList<int> order;
    for (const QString& key : std::as_const(m_order)) {
        if (const int column = m_model.columnOf(key); column >= 0 && !order.contains(column)) {
            order << column;
        }
    }
    // A column that is new since the order was chosen follows its natural neighbour.
    for (int column = 0; column < m_model.columnCount(); ++column) {
        if (!order.contains(column)) {
            order.insert(order.indexOf(column - 1) + 1, column);
        }
    }
    for (int place = 0; place < order.size(); ++place) {
        m_header.moveSection(m_header.visualIndex(order[place]), place);
    }
}

void ColumnLayout::apply(const CellPainter& cells, int availableWidth)
{
    const int em = cells.em();
    constexpr double tightest = 0.7;
    constexpr double narrowestEm = 7;
    if (m_header.count() != m_model.columnCount()) {
        return;
    }
    const QScopedValueRollback applying(m_applying, true);
    m_em = em;
    applyOrder();
    const QList<GridColumn>& columns = m_model.columns();
    const auto natural = [&](const GridColumn& column) {
        return em * m_widthsEm.value(column.key, column.widthEm).toDouble();
    };
    const auto stretches = [&](const GridColumn& column) {
        return column.stretch && !m_widthsEm.contains(column.key);
    };
    double total = 0;
    double stretchy = 0;
    for (int i = 0; i < columns.size(); ++i) {
        m_header.setSectionHidden(i, m_hidden.value(columns[i].key, columns[i].hidden).toBool());
        if (!m_header.isSectionHidden(i)) {
            total += natural(columns[i]);
            stretchy += stretches(columns[i]) ? natural(columns[i]) : 0;
        }
    }
    // No column is squeezed so far that a number, or its heading, breaks inside a word.
    // One that the user has sized keeps that size.
    const auto least = [&](const GridColumn& column) {
        if (m_widthsEm.contains(column.key)) {
            return natural(column);
        }
        double width = std::max(tightest * natural(column), narrowestEm * em);
        for (const QString& word : column.title.text.split(u' ')) {
            width = std::max<double>(width, cells.naturalWidth({.text = word, .bold = true}) + 1);
        }
        return std::min(width, natural(column));
    };
    const double spare = availableWidth - total;
    double slack = 0;
    for (const int i : spare < 0 && m_squeezing ? shown() : QList<int>()) {
        slack += natural(columns[i]) - least(columns[i]);
    }
    for (const int i : shown()) {
        double width = natural(columns[i]);
        if (spare > 0 && stretches(columns[i])) {
            width += spare * width / stretchy;
        } else if (slack > 0) {
            width -= (width - least(columns[i])) * std::min(1.0, -spare / slack);
        }
        m_header.resizeSection(i, static_cast<int>(width));
    }
}

QList<int> ColumnLayout::shown() const
{
    QList<int> columns;
    for (int place = 0; place < m_header.count(); ++place) {
        if (const int column = m_header.logicalIndex(place); !m_header.isSectionHidden(column)) {
            columns << column;
        }
    }
    return columns;
}

void ColumnLayout::setHidden(const QString& key, bool hidden)
{
    m_hidden[key] = hidden;
    remember();
}

void ColumnLayout::showMenu(const QPoint& position)
{
    auto* menu = new QMenu(&m_header);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (int place = 0; place < m_header.count(); ++place) {
        const int index = m_header.logicalIndex(place);
        const GridColumn& column = m_model.columns().at(index);
        QAction* action = menu->addAction(QString(column.title.text).replace(u'&', "&&"), this,
                                          [this, key = column.key](bool on) { setHidden(key, !on); });
        action->setCheckable(true);
        action->setChecked(!m_header.isSectionHidden(index));
        action->setEnabled(!action->isChecked() || shown().size() > 1);
    }
    menu->addSeparator();
    menu->addAction(Tr::tr("Reset columns"), this, [this] {
        m_widthsEm.clear();
        m_hidden.clear();
        m_order.clear();
        remember();
    });
    menu->popup(m_header.mapToGlobal(position));
}

ColumnLayout::Pinned ColumnLayout::pinned() const
{
    const int width = m_header.viewport()->width();
    Pinned found{.right = width};
    if (m_header.length() <= width || m_header.count() != m_model.columnCount()) {
        return found;
    }
    const auto isPinned = [this](Pin pin) {
        return [this, pin](int column) { return m_model.columns().at(column).pin == pin; };
    };
    const QList<int> columns = shown();
    for (const int column : columns | std::views::take_while(isPinned(Pin::Left))) {
        found.places.insert(column, found.left);
        found.left += m_header.sectionSize(column);
    }
    for (const int column : columns | std::views::reverse | std::views::take_while(isPinned(Pin::Right))) {
        found.right -= m_header.sectionSize(column);
        found.places.insert(column, found.right);
    }
    return found.right - found.left < width * 2 / 5 ? Pinned{.right = width} : found;
}

} // namespace lopa
