#include "ui/cause_grid/result_strip.h"

#include "core/decisions/margins.h"
#include "core/risk/determination.h"
#include "core/schema/choices.h"
#include "core/sif/tolerance.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/document/follow.h"
#include "ui/looks/scenario_looks.h"
#include "ui/style/theme.h"
#include "ui/style/widgets.h"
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
                                       : (isOnlyJustMet(result) ? Tr::tr("Only just, at %1 of the target")
                                                                : Tr::tr("At %1 of the target"))
                                             .arg(ratioText(*result.gap));
    }
    return atLeast(*result.gapAfterRecommendations, *result.gap)
               ? QString()
               : Tr::tr("%1 after actions").arg(ratioText(*result.gapAfterRecommendations));
}

CellLook verdictChipLook(const Situation& situation, const Scenario& scenario, const QString& prefix)
{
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
    return look;
}

CellLook receptorChipLook(const Situation& situation, const Scenario& scenario, const ReceptorResult& result,
                          bool withMeaning)
{
    const Level* level = situation.study.levelOf(scenario, result.receptor);
    CellLook look{
        .text = joinFilled(
            {situation.study.get<Receptor>(result.receptor).title(), level ? level->key : QString()}, " "),
        .detail = joinFilled({level && withMeaning ? shortened(level->meaning, 40) : QString(),
                              Tr::tr("%1 against %2 /yr")
                                  .arg(orDash(result.frequency), orDash(result.tolerable, statedScientific))},
                             " · "),
        .bold = true};
    if (result.gap) {
        look.with(markOf(situation, scenario, result)).text += Tr::tr(", gap %1").arg(ratioText(*result.gap));
    }
    return look;
}

} // namespace

ResultStrip::ResultStrip(Context& context, Extent extent)
    : m_context(context), m_extent(extent), m_small(font()), m_large(scaledFont(font(), largeType))
{
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setAccessibleName(Tr::tr("Result"));
    follow(*this, context.document, &context.focus, [this] { layOut(); });
}

void ResultStrip::setExtent(Extent extent)
{
    m_extent = extent;
    layOut();
}

QList<ResultStrip::Piece> ResultStrip::chips(const Scenario& scenario) const
{
    const Document& document = m_context.document;
    const Situation situation = document.situation();
    const ScenarioResult& result = situation.results.of(scenario.id);
    QList<Piece> all{
        {.look = verdictChipLook(situation, scenario, document.inWhatIf() ? Tr::tr("What if: ") : QString()),
         .large = true}};
    if (const auto* whatIf = document.whatIf(); whatIf && whatIf->study.find<Scenario>(scenario.id)) {
        all.append({.look = verdictChipLook(whatIf->situation(), whatIf->study.get<Scenario>(scenario.id),
                                            Tr::tr("Before: ")),
                    .large = true});
    }
    for (const Need& each : needsOf(situation.study, situation.results, scenario)) {
        all.append({.look = {.text = each.what, .detail = each.has, .bold = true},
                    .large = overTarget(result.gap) && all.size() == 1});
    }
    // Those that do not fit are dropped from the end, so the receptor that governs comes first.
    const qsizetype firstReceptor = all.size();
    std::vector<ReceptorResult> receptors = result.receptors;
    std::ranges::stable_sort(receptors, std::greater(), &ReceptorResult::gap);
    for (const ReceptorResult& each : receptors) {
        all.append({receptorChipLook(situation, scenario, each, m_extent == Extent::Whole), each.receptor});
    }
    // A SIF that only falls short has its own chip already.
    const bool onlyShort =
        std::ranges::all_of(situation.findings.bearingOn(scenario), [](const Finding& each) {
            return !each.isOpenError() || each.rule == Rule::SifShort;
        });
    if (const QString without =
            withoutDoubtedText(situation.study, scenario, standingOf(situation, scenario));
        !without.isEmpty() && !onlyShort) {
        all.insert(overTarget(result.gap) ? all.size() : firstReceptor,
                   {CellLook{.text = without,
                             .detail = Tr::tr("If the layers in doubt gave no credit"),
                             .bold = true}
                        .with(markOf(Standing::Doubtful))});
    }
    return all;
}

ResultStrip::Piece ResultStrip::title(const Scenario& scenario, int room) const
{
    CellLook look{.text = scenario.number + "  " + scenario.consequence.simplified(),
                  .detail = joinFilled({labelOf(scenario.state), scenario.node, scenario.deviation}, " · "),
                  .bold = true,
                  .mostDetailLines = 1};
    if (m_extent != Extent::Whole &&
        m_large.naturalWidth({.text = look.text, .bold = true}) > room - m_large.em()) {
        look.text = QFontMetrics(scaledFont(font(), largeType, true))
                        .elidedText(look.text.left(400), Qt::ElideRight, room - 2 * m_large.em());
    }
    if (const auto actions = m_extent == Extent::OneLine
                                 ? recommendationLooks(m_context.document.situation(), scenario.id)
                                 : QList<CellLook>();
        !actions.isEmpty()) {
        look.detail = actions.front().text + " · " + actions.front().detail;
    }
    if (m_extent == Extent::Whole) {
        look.detail.clear();
    }
    return {.look = look,
            .large = true,
            .boxed = false,
            .rect = {-m_large.padding(), 0, room, m_large.height(look, room)}};
}

void ResultStrip::layOut()
{
    const int line = m_large.height({"0", "0"}, QWIDGETSIZE_MAX / 4);
    const Scenario* scenario = m_context.focus.scenario();
    m_pieces.clear();
    update();
    if (!scenario) {
        setFixedHeight(line);
        return;
    }
    const bool whole = m_extent == Extent::Whole;
    const int gap = m_small.padding();
    const int first = whole ? title(*scenario, width()).rect.height() : 0;
    QPoint corner(width(), first);
    int titleRoom = width();
    for (Piece chip : chips(*scenario)) {
        const int wanted = std::min(width(), painterOf(chip).naturalWidth(chip.look) + painterOf(chip).em());
        const int least = corner.y() == 0 ? (m_extent == Extent::OneLine ? 18 : 10) * m_small.em() : 0;
        if (corner.x() < width() && corner.x() - wanted < least) {
            if (m_extent == Extent::OneLine) {
                break;
            }
            corner = {width(), corner.y() + line + gap};
        }
        chip.rect = {corner.x() - wanted, corner.y(), wanted, line};
        corner.rx() -= wanted + gap;
        titleRoom = corner.y() == 0 ? corner.x() : titleRoom;
        m_pieces << chip;
    }
    m_pieces << title(*scenario, titleRoom);

    int bottom = corner.y() + line;
    for (const CellLook& each : m_extent == Extent::OneLine
                                    ? QList<CellLook>()
                                    : recommendationLooks(m_context.document.situation(), scenario->id)) {
        const CellLook look = CellLook{each.text + " · " + each.detail}.with({Mark::Shut, Tone::Accent});
        m_pieces.append(
            {.look = look, .boxed = false, .rect = {0, bottom, width(), m_small.height(look, width())}});
        bottom += m_pieces.back().rect.height();
    }
    setFixedHeight(bottom);
    QStringList said;
    for (const Piece& each : std::as_const(m_pieces)) {
        said << each.look.text << each.look.detail;
    }
    setAccessibleDescription(joinFilled(said, ", "));
}

void ResultStrip::paintEvent(QPaintEvent* /*event*/)
{
    const Colors& colors = colorsOf(*this);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Piece& piece : std::as_const(m_pieces)) {
        const CellPainter& cells = painterOf(piece);
        if (!piece.boxed) {
            cells.paint(painter, piece.rect, piece.look, colors);
            continue;
        }
        const bool shown =
            m_context.focus.receptor() && m_context.focus.receptor()->receptor == piece.receptor;
        painter.setPen(shown ? colors.accent : colors.line);
        painter.setBrush(colors.fill(piece.look.fill));
        painter.drawRoundedRect(QRectF(piece.rect).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
        cells.paint(painter,
                    piece.rect.adjusted(
                        cells.em() / 3,
                        (piece.rect.height() - cells.height(piece.look, piece.rect.width())) / 2, 0, 0),
                    piece.look, colors);
    }
}

void ResultStrip::changeEvent(QEvent* event)
{
    QWidget::changeEvent(event);
    if (event->type() == QEvent::FontChange) {
        m_small = CellPainter(font());
        m_large = CellPainter(scaledFont(font(), largeType));
        layOut();
    }
}

void ResultStrip::resizeEvent(QResizeEvent* event)
{
    if (event->size().width() != event->oldSize().width()) {
        layOut();
    }
}

void ResultStrip::mousePressEvent(QMouseEvent* event)
{
    const auto clicked = std::ranges::find_if(m_pieces, [event](const Piece& each) {
        return each.rect.contains(event->pos()) && each.receptor != Id::None;
    });
    if (clicked != m_pieces.end()) {
        m_context.focus.chooseReceptor(clicked->receptor);
    }
}

} // namespace lopa
