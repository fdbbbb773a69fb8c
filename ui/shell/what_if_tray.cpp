#include "ui/shell/what_if_tray.h"

#include "core/risk/working.h"
#include "core/text/tr.h"
#include "ui/document/follow.h"
#include "ui/looks/moved_gaps.h"
#include "ui/style/widgets.h"

namespace lopa {

WhatIfTray::WhatIfTray(Context& context)
{
    Document& document = context.document;
    setObjectName("tray");
    setAttribute(Qt::WA_StyledBackground);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    auto* tried = new ListView(document, nullptr, Tr::tr("What has been tried"), [&document] {
        const auto* whatIf = document.whatIf();
        return differenceList(
            whatIf ? differencesOf(whatIf->change, whatIf->study, document.study(), inForceText)
                   : std::vector<Difference>());
    });
    tried->setEmptyText(Tr::tr("Edit anything. Nothing is stored until you keep it."));
    auto* moved = new ListView(document, nullptr, Tr::tr("Before and after"), [&document] {
        const auto* whatIf = document.whatIf();
        return whatIf ? movedGaps(*whatIf, AssessedStudy::of(document.situation())) : Listing();
    });
    moved->setEmptyText(Tr::tr("No result has moved."));
    connect(moved, &GridView::opened, this, [&context](const GridRow& row) { context.reveal(row.address); });

    auto* choices = new QWidget;
    QVBoxLayout* stack = column(choices);
    stack->addWidget(plainLabel(Tr::tr("What if"), "heading"));
    for (const bool keep : {true, false}) {
        const Command command = keep ? Command{Tr::tr("Keep the what-if"), Qt::CTRL | Qt::Key_F9}
                                     : Command{Tr::tr("Drop the what-if"), Qt::SHIFT | Qt::Key_F9};
        QAction* action =
            makeAction(*this, document, command, [&document, keep] { document.endWhatIf(keep); });
        QPushButton* push = keep ? button(Tr::tr("Keep"), "primary") : button(Tr::tr("Drop"));
        push->setToolTip(action->toolTip());
        connect(push, &QPushButton::clicked, action, &QAction::trigger);
        stack->addWidget(push);
        if (keep) {
            follow(*this, document, nullptr, [push, action, &document] {
                const QString refusal = document.whatIf() ? document.whatIf()->whyNotKept : QString();
                push->setToolTip(refusal.isEmpty() ? action->toolTip() : plainTip(refusal));
                push->setEnabled(refusal.isEmpty() && document.storage().state() != Storage::State::ReadOnly);
            });
        }
    }
    stack->addStretch();
    column(this, 10)->addWidget(rowOf({{choices, 0}, {tried, 2}, {moved, 3}}));
    hide();
    connect(&document, &Document::stateChanged, this, [this, &document] { setVisible(document.inWhatIf()); });
}

QSize WhatIfTray::sizeHint() const
{
    return {0, fontMetrics().height() * 8};
}

} // namespace lopa
