#include "ui/pages/worksheet/filter_bar.h"

#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

QList<std::pair<QString, QList<Standing>>> standingChoices()
{
    QList<std::pair<QString, QList<Standing>>> choices;
    QList<Standing> unmet;
    for (const Standing each :
         {Standing::Met, Standing::Gap, Standing::Incomplete, Standing::Impaired, Standing::Doubtful}) {
        choices.append({standingText(each), {each}});
        unmet += each == Standing::Met ? QList<Standing>() : QList{each};
    }
    choices.append({Tr::tr("All but Met"), unmet});
    return choices;
}

} // namespace

FilterBar::FilterBar(WorksheetModel& model)
    : m_model(model), m_text(searchField(Tr::tr("Filter by text"))),
      m_safeguard(searchField(Tr::tr("By safeguard"))), m_status(comboBox(Tr::tr("Filter by status"))),
      m_level(comboBox(Tr::tr("Filter by severity"))), m_clear(button({}))
{
    m_status->addItem(Tr::tr("Any status"));
    for (const auto& [label, standings] : standingChoices()) {
        m_status->addItem(label);
    }
    listLevels();
    m_clear->setEnabled(false);
    m_clear->setAccessibleName(Tr::tr("Clear the filter"));
    column(this)->addWidget(
        rowOf({{m_text, 3}, {m_safeguard, 2}, {m_status, 0}, {m_level, 0}, {m_clear, 0}}));
    for (const QLineEdit* field : {m_text, m_safeguard}) {
        connect(field, &QLineEdit::textChanged, this, &FilterBar::apply);
        connect(field, &QLineEdit::returnPressed, this, [this] { finished(); });
    }
    for (const QComboBox* box : {m_status, m_level}) {
        connect(box, &QComboBox::currentIndexChanged, this, &FilterBar::apply);
    }
    connect(m_clear, &QPushButton::clicked, this, &FilterBar::clear);
    connect(&model, &GridModel::refreshed, this, &FilterBar::count);
    connect(&model.document(), &Document::changed, this, [this](const Update& update) {
        if (update.touches(Table::Receptors)) {
            listLevels();
        }
    });
}

void FilterBar::takeKeyboard()
{
    m_text->setFocus();
    m_text->selectAll();
}

void FilterBar::clear()
{
    m_text->clear();
    m_safeguard->clear();
    m_status->setCurrentIndex(0);
    m_level->setCurrentIndex(0);
}

void FilterBar::listLevels()
{
    const QVariant chosen = m_level->currentData();
    QSignalBlocker blocker(m_level);
    m_level->clear();
    m_level->addItem(Tr::tr("Any severity"));
    for (const Receptor& receptor : m_model.study().all<Receptor>()) {
        for (const Level& level : receptor.levels) {
            m_level->addItem(shortened(receptor.title() + u' ' + level.key, 24),
                             static_cast<qint64>(level.id));
        }
    }
    m_level->setCurrentIndex(std::max(0, m_level->findData(chosen)));
    blocker.unblock();
    if (m_level->currentData() != chosen) {
        apply();
    }
}

void FilterBar::apply()
{
    WorksheetFilter filter{m_text->text().simplified(),
                           m_safeguard->text().simplified(),
                           {},
                           Id{m_level->currentData().toLongLong()}};
    if (m_status->currentIndex() > 0) {
        filter.standings = standingChoices().at(m_status->currentIndex() - 1).second;
    }
    m_clear->setEnabled(filter.active());
    m_model.setFilter(filter);
}

void FilterBar::count()
{
    m_clear->setText(Tr::tr("%1 of %2 · Clear")
                         .arg(m_model.shownScenarios())
                         .arg(m_model.study().list(Table::Scenarios).size()));
}

} // namespace lopa
