#include "ui/pages/library/adoption_review.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "ui/document/follow.h"
#include "ui/looks/moved_gaps.h"
#include "ui/style/widgets.h"

#include "core/text/dates.h"
#include <QCheckBox>

namespace lopa {

AdoptionReview::AdoptionReview(Context& context)
    : m_document(context.document), m_title(plainLabel({}, "heading")), m_notes(plainLabel({}, "muted")),
      m_entries(new QCheckBox(Tr::tr("Library entries"))),
      m_picked(new QCheckBox(Tr::tr("Also the values picked from them"))),
      m_criteria(new QCheckBox(Tr::tr("Risk criteria"))), m_rules(new QCheckBox(Tr::tr("Rules"))),
      m_adopt(button(Tr::tr("Adopt"), "primary")),
      m_valueView(
          new ListView(m_document, nullptr, Tr::tr("Values that would change"), [this] { return m_values; })),
      m_gapView(
          new ListView(m_document, nullptr, Tr::tr("Results that would change"), [this] { return m_gaps; }))
{
    m_valueView->setEmptyText(Tr::tr("No value would change."));
    m_gapView->setEmptyText(Tr::tr("No scenario's result would change."));
    m_notes->setWordWrap(true);
    QPushButton* cancel = button(Tr::tr("Cancel"));
    QVBoxLayout* layout = column(this);
    layout->addWidget(m_title);
    layout->addWidget(rowOf({{m_entries, 0},
                             {m_picked, 0},
                             {m_criteria, 0},
                             {m_rules, 0},
                             {nullptr, 1},
                             {cancel, 0},
                             {m_adopt, 0}}));
    layout->addWidget(m_notes);
    layout->addWidget(splitter(Qt::Vertical, {{m_valueView, 3}, {m_gapView, 2}}), 1);

    for (const QCheckBox* box : {m_entries, m_picked, m_criteria, m_rules}) {
        connect(box, &QCheckBox::clicked, this, &AdoptionReview::preview);
    }
    connect(cancel, &QPushButton::clicked, this, &AdoptionReview::finished);
    connect(m_adopt, &QPushButton::clicked, this, [this] {
        try {
            m_document.edit(Tr::tr("Adopt library"), [this](Draft& draft) { adopt(draft); });
            Q_EMIT finished();
        } catch (const Error& error) {
            m_notes->setText(error.message());
        }
    });
    follow(*this, m_document, nullptr, [this] { preview(); });
}

void AdoptionReview::review(CompanyLibrary incoming, const QString& name)
{
    m_incoming = std::move(incoming);
    m_title->setText(Tr::tr("What adopting %1 would change").arg(name));
    for (const auto& [box, offered] : {std::pair(m_entries, m_incoming.hasEntries),
                                       {m_criteria, m_incoming.hasCriteria},
                                       {m_rules, m_incoming.hasRules}}) {
        box->setVisible(offered);
        box->setChecked(offered);
    }
    const bool onlyDevices = m_incoming.contents.list(Table::Library).size() == 0;
    m_entries->setText(onlyDevices ? Tr::tr("Devices") : Tr::tr("Library entries"));
    m_picked->setVisible(m_incoming.hasEntries && !onlyDevices);
    m_picked->setChecked(false);
    preview();
}

void AdoptionReview::adopt(Draft& draft) const
{
    if (m_entries->isChecked()) {
        adoptEntries(draft, m_incoming.contents, m_picked->isChecked());
    }
    if (m_criteria->isChecked()) {
        adoptCriteria(draft, m_incoming.contents);
    }
    if (m_rules->isChecked()) {
        adoptRules(draft, m_incoming.contents);
    }
}

void AdoptionReview::preview()
{
    const Study& before = m_document.study();
    m_values = m_gaps = {};
    try {
        Draft draft(before);
        adopt(draft);
        m_notes->setText(draft.notes().join(u' '));
        const Study after = draft.study();
        const Change change = std::move(draft).finish({});

        m_values = differenceList(differencesOf(change, before, after));
        m_gaps =
            movedGaps(AssessedStudy::of(m_document.situation()), AssessedStudy::of(after, {}, siteNow()));
    } catch (const Error& error) {
        m_notes->setText(error.message());
    }
    m_picked->setEnabled(m_entries->isChecked());
    m_adopt->setEnabled(m_document.editable() && !m_values.layout.rows.isEmpty());
    m_valueView->grid().refresh();
    m_gapView->grid().refresh();
}

} // namespace lopa
