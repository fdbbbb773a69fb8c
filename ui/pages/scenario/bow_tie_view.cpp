#include "ui/pages/scenario/bow_tie_view.h"

#include "core/text/tr.h"
#include "ui/document/follow.h"
#include "ui/style/theme.h"
#include "ui/style/widgets.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QPainter>
#include <QScrollArea>
#include <QToolBar>

namespace lopa {

BowTieView::BowTieView(Context& context)
    : m_context(context),
      m_chart(new PaintedChart(context, Tr::tr("Bow-tie"),
                               [this](QPainter& painter, const QRectF& room, const Colors& colors) {
                                   if (m_bowTie.threats.empty()) {
                                       return Tr::tr("Give the scenario a cause to see its bow-tie.");
                                   }
                                   const QList<BowTiePart> parts =
                                       paintBowTie(painter, room, m_bowTie, colors);
                                   if (painter.device() == m_chart) {
                                       m_parts = parts;
                                   }
                                   return QString();
                               })),
      m_extent(comboBox(Tr::tr("Extent of the bow-tie"),
                        {Tr::tr("The whole top event"), Tr::tr("This scenario alone")})),
      m_fill(makeAction(*this, context.document,
                        {Tr::tr("Let the bow-tie fill the page"), {}, "up", Tr::tr("Fill the page")}, [] {}))
{
    m_fill->setCheckable(true);
    m_chart->clicked = [this](QPointF at, const QRectF&) { open(at); };
    m_chart->tipAt = [this](QPointF at) { return partAt(at) ? partAt(at)->tip : QString(); };
    m_chart->exportSize = [this] {
        return (bowTieSize(m_bowTie) * QFontMetricsF(baseFont()).height() * 1.2 + QSizeF(20, 14)).toSize();
    };
    const auto naming = [&](const QString& text, const QString& shortText, const Field& field) {
        QAction* action = makeAction(*this, context.document, {text, {}, nullptr, shortText},
                                     [this, &field] { editField(field); });
        enableWhileEditable(action, context, [&context] { return context.focus.scenario() != nullptr; });
        return action;
    };
    QToolBar* tools =
        toolBar(Tr::tr("Bow-tie commands"),
                {m_fill, naming(Tr::tr("Name the hazard…"), Tr::tr("Hazard…"), fieldOf<&Scenario::hazard>()),
                 naming(Tr::tr("Name the top event…"), Tr::tr("Top event…"), fieldOf<&Scenario::topEvent>()),
                 m_chart->exportAction()});
    auto* scroller = new QScrollArea;
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setWidgetResizable(true);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setWidget(m_chart);
    m_bar = rowOf({{tools, 1}, {m_extent, 0}});
    column(this)->addWidget(stackOf(m_bar, scroller));
    connect(m_extent, &QComboBox::currentIndexChanged, this, &BowTieView::catchUp);
    follow(*this, context.document, &context.focus, [this] { catchUp(); });
}

void BowTieView::mirror(const BowTieView& scribe)
{
    m_bar->hide();
    m_fill->setChecked(true);
    m_extent->setCurrentIndex(scribe.m_extent->currentIndex());
    connect(scribe.m_extent, &QComboBox::currentIndexChanged, m_extent, &QComboBox::setCurrentIndex);
}

void BowTieView::catchUp()
{
    // Below this it scrolls, rather than shrink beyond reading.
    constexpr double smallestLine = 12;
    const Scenario* scenario = m_context.focus.scenario();
    m_extent->setVisible(scenario && sharingTopEvent(m_context.document.study(), *scenario).size() > 1);
    m_bowTie = bowTieOf(m_context.document.situation(), scenarios());
    m_parts.clear();
    m_chart->setMinimumSize((bowTieSize(m_bowTie) * smallestLine).toSize());
    QStringList said;
    for (const Consequence& each : m_bowTie.consequences) {
        said << each.title + ": " + each.statement.text();
    }
    m_chart->setAccessibleDescription(said.join(". "));
    m_chart->refresh();
}

IdList BowTieView::scenarios() const
{
    const Scenario* scenario = m_context.focus.scenario();
    if (!scenario) {
        return {};
    }
    return m_extent->currentIndex() == 1 ? IdList{scenario->id}
                                         : sharingTopEvent(m_context.document.study(), *scenario);
}

const BowTiePart* BowTieView::partAt(QPointF point) const
{
    const auto found =
        std::ranges::find_if(m_parts, [point](const BowTiePart& each) { return each.box.contains(point); });
    return found == m_parts.end() ? nullptr : &*found;
}

void BowTieView::open(QPointF point)
{
    if (!partAt(point)) {
        return;
    }
    const BowTiePart part = *partAt(point);
    if (part.kind == BowTiePart::Kind::Record) {
        m_fill->setChecked(false);
        m_context.reveal(part.address);
    } else if (m_context.document.editable()) {
        editField(part.kind == BowTiePart::Kind::Hazard ? fieldOf<&Scenario::hazard>()
                                                        : fieldOf<&Scenario::topEvent>());
    }
}

} // namespace lopa
