#include "ui/grid/suggestion_list.h"

#include "core/text/tr.h"
#include "ui/style/theme.h"

#include <QPainter>
#include <QStyledItemDelegate>

namespace lopa {
namespace {

class SuggestionDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const int lines = index.data(Qt::AccessibleDescriptionRole).toString().isEmpty() ? 1 : 2;
        return {0, lines * option.fontMetrics.height() + 2 * margin};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const Colors& colors = colorsOf(*option.widget);
        if (option.state.testAnyFlags(QStyle::State_Selected | QStyle::State_MouseOver)) {
            painter->fillRect(option.rect, option.state.testFlag(QStyle::State_Selected) ? colors.selection
                                                                                         : colors.derived);
        }
        QRect line = option.rect.adjusted(2 * margin, margin, -2 * margin, 0);
        for (const int role : {Qt::DisplayRole, Qt::AccessibleDescriptionRole}) {
            painter->setFont(scaledFont(option.font, role == Qt::DisplayRole ? 1 : 0.88));
            painter->setPen(role == Qt::DisplayRole ? colors.text : colors.muted);
            painter->drawText(line, Qt::TextSingleLine,
                              painter->fontMetrics().elidedText(index.data(role).toString().simplified(),
                                                                Qt::ElideRight, line.width()));
            line.translate(0, option.fontMetrics.height());
        }
    }

private:
    static constexpr int margin = 4;
};

} // namespace

SuggestionList::SuggestionList()
{
    setAccessibleName(Tr::tr("Suggestions"));
    setItemDelegate(new SuggestionDelegate(this));
    setFocusPolicy(Qt::NoFocus);
    setMouseTracking(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumHeight(1);
}

void SuggestionList::offer(Suggestions suggestions)
{
    clear();
    m_suggestions = std::move(suggestions);
    for (const Suggestion& suggestion : std::as_const(m_suggestions)) {
        auto* item = new QListWidgetItem(suggestion.label, this);
        item->setData(Qt::AccessibleDescriptionRole, suggestion.detail);
    }
    setVisible(count() > 0);
}

const Suggestion* SuggestionList::chosen() const
{
    return currentRow() < 0 ? nullptr : &m_suggestions.at(currentRow());
}

void SuggestionList::step(int by)
{
    setCurrentRow(std::clamp(currentRow() + by, -1, count() - 1));
    if (currentRow() < 0) {
        clearSelection();
    }
}

int SuggestionList::wantedHeight(int mostRows) const
{
    int total = 0;
    for (int row = 0; row < std::min(count(), mostRows); ++row) {
        total += sizeHintForRow(row);
    }
    return total;
}

} // namespace lopa
