#include "ui/page/plain_table.h"

#include "ui/style/theme.h"
#include "ui/style/widgets.h"

#include <QHeaderView>
#include <QScrollBar>

namespace lopa {

class PlainTable::Model : public QAbstractTableModel {
public:
    explicit Model(PlainTable& view) : QAbstractTableModel(&view), m_view(view) {}

    void set(Contents contents)
    {
        if (contents.rows == m_contents.rows && contents.headings == m_contents.headings) {
            m_contents = std::move(contents);
            return;
        }
        beginResetModel();
        m_contents = std::move(contents);
        endResetModel();
    }

    int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : m_contents.rows; }
    int columnCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_contents.headings.size());
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        const auto shown = [&] { return m_contents.cell(index.row(), index.column()); };
        switch (role) {
        case Qt::DisplayRole:
            return shown().text.simplified();
        case Qt::EditRole:
            return shown().text;
        case Qt::ToolTipRole:
            return plainTip(shown().tip.isEmpty() ? shown().text : shown().tip);
        case Qt::BackgroundRole:
            return colorsOf(m_view).fill(shown().tone);
        case Qt::ForegroundRole:
            return colorsOf(m_view).ink(shown().tone);
        case Qt::FontRole: {
            QFont font = m_view.font();
            font.setItalic(shown().slanted);
            font.setStrikeOut(shown().crossed);
            return font;
        }
        case Qt::CheckStateRole:
            return shown().ticked ? QVariant(*shown().ticked ? Qt::Checked : Qt::Unchecked) : QVariant();
        default:
            return {};
        }
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (role != Qt::DisplayRole) {
            return {};
        }
        return orientation == Qt::Horizontal
                   ? m_contents.headings.value(section)
                   : (m_contents.rowTitle ? m_contents.rowTitle(section) : QString());
    }

    Qt::ItemFlags flags(const QModelIndex& index) const override
    {
        const Shown shown = index.isValid() ? m_contents.cell(index.row(), index.column()) : Shown();
        return Qt::ItemIsEnabled | Qt::ItemIsSelectable |
               (shown.ticked ? Qt::ItemIsUserCheckable : Qt::NoItemFlags) |
               (shown.editable ? Qt::ItemIsEditable : Qt::NoItemFlags);
    }

    bool setData(const QModelIndex& index, const QVariant& value, int role) override
    {
        const QString text =
            role == Qt::CheckStateRole ? QString(value == Qt::Checked ? "1" : "") : value.toString();
        if (role == Qt::CheckStateRole || text != data(index, Qt::EditRole)) {
            m_contents.change(index.row(), index.column(), text);
        }
        return true;
    }

private:
    PlainTable& m_view;
    Contents m_contents;
};

PlainTable::PlainTable(const QString& name) : m_model(new Model(*this))
{
    setAccessibleName(name);
    setModel(m_model);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setHorizontalScrollMode(ScrollPerPixel);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setDefaultSectionSize(9 * fontMetrics().height());
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);
}

void PlainTable::setContents(Contents contents)
{
    verticalHeader()->setVisible(contents.rowTitle != nullptr);
    m_model->set(std::move(contents));
    viewport()->update();
}

} // namespace lopa
