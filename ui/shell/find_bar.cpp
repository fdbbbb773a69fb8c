#include "ui/shell/find_bar.h"

#include "core/schema/names.h"
#include "core/schema/value_text.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/page/list_view.h"
#include "ui/style/widgets.h"

#include <QCheckBox>

namespace lopa {
namespace {

Listing hitList(const Study& study, const QList<Hit>& hits)
{
    Listing list;
    list.addColumn(Tr::tr("Where"), 20);
    list.addColumn(Tr::tr("Text"), 20, true);
    for (qsizetype i = 0; i < hits.size(); ++i) {
        list.addRow(hits[i].address, i);
    }
    list.look = [&study, hits](const GridRow& row, int column) -> CellLook {
        const Field& field = *hits[row.item].field;
        const Schema& top = schemaOf(row.address.table);
        if (column == 0) {
            return {joinFilled({top.noun,
                                top.naming == Naming::None ? QString() : nameOf(study, top, row.address.top)},
                               " ") +
                    ": " + field.label};
        }
        const QString text = editText(study, field, field.get(*locate(study, row.address).record));
        return {.text = shortened(text, 160), .tip = text};
    };
    return list;
}

} // namespace

FindBar::FindBar(Context& context)
    : m_context(context), m_find(searchField(Tr::tr("Find"))),
      m_replacement(searchField(Tr::tr("Replace with"))), m_matchCase(new QCheckBox(Tr::tr("Match case"))),
      m_wholeWords(new QCheckBox(Tr::tr("Whole words"))), m_count(plainLabel({}, "muted")),
      m_list(new ListView(context.document, nullptr, Tr::tr("Places found"), [this] {
          m_hits = findText(m_context.document.study(), search());
          m_count->setText(counted(m_hits.size(), Tr::tr("%1 place"), Tr::tr("%1 places")));
          return hitList(m_context.document.study(), m_hits);
      }))
{
    setObjectName("tray");
    setAttribute(Qt::WA_StyledBackground);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    m_list->horizontalHeader()->hide();
    QPushButton* one = button(Tr::tr("Replace"));
    QPushButton* all = button(Tr::tr("Replace all"));
    QPushButton* close = button(Tr::tr("Close"));
    QVBoxLayout* layout = column(this, 10);
    layout->addWidget(rowOf({{m_find, 1},
                             {m_replacement, 1},
                             {one, 0},
                             {all, 0},
                             {m_matchCase, 0},
                             {m_wholeWords, 0},
                             {m_count, 0},
                             {close, 0}}));
    layout->addWidget(m_list, 1);
    hide();

    const auto refresh = [this] { m_list->grid().refresh(); };
    connect(m_find, &QLineEdit::textChanged, this, refresh);
    connect(m_matchCase, &QCheckBox::toggled, this, refresh);
    connect(m_wholeWords, &QCheckBox::toggled, this, refresh);
    connect(m_find, &QLineEdit::returnPressed, this, &FindBar::showNext);
    connect(m_list, &GridView::opened, this, [this](const GridRow& row) { m_context.reveal(row.address); });
    const auto replaceCurrent = [this] { replace(m_hits.mid(std::max(0, m_list->currentIndex().row()), 1)); };
    connect(one, &QPushButton::clicked, this, replaceCurrent);
    connect(m_replacement, &QLineEdit::returnPressed, this, replaceCurrent);
    connect(all, &QPushButton::clicked, this, [this] { replace(m_hits); });
    QAction* dismiss =
        makeAction(*this, context.document, {Tr::tr("Close find and replace"), Qt::Key_Escape}, [this] {
            hide();
            Q_EMIT closed();
        });
    dismiss->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    connect(close, &QPushButton::clicked, dismiss, &QAction::trigger);
}

QSize FindBar::sizeHint() const
{
    return {0, fontMetrics().height() * 10};
}

void FindBar::open(bool toReplace)
{
    show();
    QLineEdit* field = toReplace && !m_find->text().isEmpty() ? m_replacement : m_find;
    field->setFocus();
    field->selectAll();
}

Search FindBar::search() const
{
    return {m_find->text(), m_matchCase->isChecked(), m_wholeWords->isChecked()};
}

void FindBar::showNext()
{
    if (m_hits.isEmpty()) {
        return;
    }
    const int next = (m_list->currentIndex().row() + 1) % static_cast<int>(m_hits.size());
    m_list->goTo(next);
    m_context.reveal(Address(m_hits[next].address));
    m_find->setFocus();
}

void FindBar::replace(const QList<Hit>& hits)
{
    try {
        m_context.document.edit(Tr::tr("Replace “%1”").arg(shortened(m_find->text(), 24)), [&](Draft& draft) {
            replaceText(draft, hits, search(), m_replacement->text());
            draft.note(
                counted(hits.size(), Tr::tr("Replaced in %1 place."), Tr::tr("Replaced in %1 places.")));
        });
    } catch (const Error& error) {
        m_context.document.tell(Tr::tr("Nothing was replaced. %1").arg(error.message()), true);
    }
}

} // namespace lopa
