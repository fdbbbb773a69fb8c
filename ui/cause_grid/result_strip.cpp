#include "ui/cause_grid/result_strip.h"

#include "core/schema/choices.h"
#include "core/sif/sil.h"
#include "core/sif/tolerance.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/document/follow.h"
#include "ui/looks/scenario_looks.h"
#include "ui/style/theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace lopa {
namespace {

constexpr double largeType = 1.2;

QString verdictDetail(const Study& study, const Scenario& scenario, const ScenarioResult& result)
{
    if (!result.gap) {
        return whatIsMissing(study, scenario, result).value(0);
    }
    if (!overTarget(result.gap)) {
        return atLeast(*result.gap, 1) ? Tr::tr("Exactly on the target")
                                       : Tr::tr("At %1 of the target").arg(ratioText(*result.gap));
    }
    const bool proposed = !atLeast(*result.gapAfterRecommendations, *result.gap);
    return joinFilled(
        {silWithRrf(*result.requiredSil, *result.gap),
         proposed ? Tr::tr("%1 after actions").arg(ratioText(*result.gapAfterRecommendations)) : QString()},
        " · ");
}

} // namespace

ResultStrip::ResultStrip(Context& context)
    : m_context(context), m_small(font()), m_large(scaledFont(font(), largeType))
{
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setAccessibleName(Tr::tr("Result"));
    follow(*this, context.document, &context.focus, [this] {
        QStringList said;
        for (const Chip& chip : chips()) {
            said << chip.look.text << chip.look.detail;
        }
        setAccessibleDescription(said.join(", "));
        update();
    });
}

QSize ResultStrip::sizeHint() const
{
    return {0, m_large.height({"0", "0"}, QWIDGETSIZE_MAX / 4)};
}

ResultStrip::Chip ResultStrip::verdictChip(const Situation& situation, const QString& prefix) const
{
    const auto& scenario = situation.study.get<Scenario>(m_context.focus.spot().scenario);
    const ScenarioStanding standing = standingOf(situation, scenario);
    CellLook look = statementLook(standing);
    look.text.prepend(prefix);
    // How far under its target it is would be false comfort.
    const bool onlyWhy = standing.standing == Standing::Impaired || standing.standing == Standing::Doubtful;
    look.detail = shortened(
        joinFilled({onlyWhy ? QString()
                            : verdictDetail(situation.study, scenario, situation.results.of(scenario.id)),
                    standing.why},
                   " · "),
        80);
    return {.look = look, .large = true};
}

QList<ResultStrip::Chip> ResultStrip::chips() const
{
    const Document& document = m_context.document;
    const Scenario* scenario = m_context.focus.scenario();
    if (!scenario) {
        return {};
    }
    const Situation situation = document.situation();
    QList<Chip> all{verdictChip(situation, document.inWhatIf() ? Tr::tr("What if: ") : QString())};
    if (const auto* whatIf = document.whatIf(); whatIf && whatIf->study.find<Scenario>(scenario->id)) {
        all << verdictChip(whatIf->situation(), Tr::tr("Before: "));
    }
    if (const QString without =
            withoutDoubtedText(document.study(), *scenario, standingOf(situation, *scenario));
        !without.isEmpty()) {
        all.append({CellLook{
            .text = without, .detail = Tr::tr("If the layers in doubt gave no credit"), .bold = true}
                        .with(markOf(Standing::Doubtful))});
    }
    for (const ReceptorResult& each : document.results().of(scenario->id).receptors | std::views::reverse) {
        CellLook look{.text = document.study().get<Receptor>(each.receptor).title(),
                      .detail = Tr::tr("%1 against %2 /yr")
                                    .arg(orDash(each.frequency), orDash(each.tolerable, statedScientific)),
                      .bold = true};
        if (each.gap) {
            look.with(markOf(situation, *scenario, each)).text +=
                Tr::tr(", gap %1").arg(ratioText(*each.gap));
        }
        all.append({look, each.receptor});
    }
    return all;
}

void ResultStrip::paintEvent(QPaintEvent* /*event*/)
{
    const Colors& colors = colorsOf(*this);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    m_painted = chips();
    int right = width();
    for (Chip& chip : m_painted) {
        const CellPainter& cells = chip.large ? m_large : m_small;
        const int wanted = cells.naturalWidth(chip.look) + cells.em();
        if (!chip.large && right - wanted < 8 * m_small.em()) {
            break;
        }
        chip.rect = {right - wanted, 0, wanted, height()};
        right -= wanted + m_small.padding();
        const bool shown = chip.receptor != Id::None && m_context.focus.receptor()->receptor == chip.receptor;
        painter.setPen(shown ? colors.accent : colors.line);
        painter.setBrush(colors.fill(chip.look.fill));
        painter.drawRoundedRect(QRectF(chip.rect).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
        cells.paint(
            painter,
            chip.rect.adjusted(cells.em() / 3, (height() - cells.height(chip.look, wanted)) / 2, 0, 0),
            chip.look, colors);
    }
    if (const Scenario* scenario = m_context.focus.scenario()) {
        const int room = right - 2 * m_large.em();
        QString title = scenario->number + "  " + shortened(scenario->consequence, 400);
        if (m_large.naturalWidth({.text = title, .bold = true}) > room) {
            title = QFontMetrics(scaledFont(font(), largeType, true)).elidedText(title, Qt::ElideRight, room);
        }
        m_large.paint(
            painter, {-m_large.padding(), 0, right, height()},
            {.text = title,
             .detail = joinFilled({labelOf(scenario->state), scenario->node, scenario->deviation}, " · "),
             .bold = true,
             .mostDetailLines = 1},
            colors);
    }
}

void ResultStrip::changeEvent(QEvent* event)
{
    QWidget::changeEvent(event);
    if (event->type() == QEvent::FontChange) {
        m_small = CellPainter(font());
        m_large = CellPainter(scaledFont(font(), largeType));
    }
}

void ResultStrip::mousePressEvent(QMouseEvent* event)
{
    for (const Chip& chip : std::as_const(m_painted)) {
        if (chip.rect.contains(event->pos()) && chip.receptor != Id::None) {
            m_context.focus.chooseReceptor(chip.receptor);
        }
    }
}

} // namespace lopa
