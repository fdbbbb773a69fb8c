#include "db/import/mapping/understanding.h"

#include "core/text/number_parser.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/import/words/figure_text.h"
#include <QRegularExpression>

namespace lopa {
namespace {

QString doubtKey(const char* kind, const MappedColumn& column)
{
    return kind + (column.heading.isEmpty() ? columnName(column.column)
                                            : plainWords(column.heading).replace(u' ', u'-'));
}

QString titleOf(const MappedColumn& column)
{
    return column.heading.isEmpty() ? Tr::tr("Column %1, with no heading,").arg(columnName(column.column))
                                    : Tr::tr("“%1”").arg(shortened(column.heading));
}

/// Nothing for a role that has no part in a result.
std::optional<TermSet> termsAllowedIn(Role role, const Mapping& mapping)
{
    using enum Term;
    const TermSet any = termsOf({Filler, Plant, Unit});
    const TermSet ofLayer = any | termsOf({Layer, Description, Tag, Number, Type, Category, Pfd, Rrf, Credit,
                                           Probability, Receptor, Independent, Fitted, Status, Uncredited});
    switch (role) {
    case Role::Frequency:
        return any | termsOf({Cause, Frequency, Probability, Credit});
    case Role::Target:
        return any | termsOf({Target, Frequency, Probability, Log, Receptor, Ranking, Category, Consequence,
                              Scenario, Mitigated, Required, Severity});
    case Role::Severity:
        return mapping.first(Role::Target)
                   ? std::nullopt
                   : std::optional(any | termsOf({Severity, Category, Consequence, Receptor, Before, Ranking,
                                                  Hazop, Scenario}));
    case Role::EnablerText:
    case Role::EnablerValue:
        return any | termsOf({Enabler, Probability, Description, Type, Receptor, Credit, Rrf, Pfd, Count});
    case Role::LayerText:
    case Role::LayerTag:
    case Role::LayerPfd:
    case Role::LayerCredit:
    case Role::LayerRrf:
        return ofLayer;
    case Role::LayerStatus:
    case Role::LayerScope:
    case Role::EnablerScope:
    case Role::LayerIndependent:
    case Role::LayerEffective:
    case Role::LayerAuditable:
        return ofLayer | termsOf({Enabler, Applies, Effective, Auditable});
    case Role::LayerInterval:
        return ofLayer | termsOf({Interval});
    default:
        return std::nullopt;
    }
}

bool unitFits(const MappedColumn& column)
{
    const HeadingUnit& unit = column.meaning.unit;
    if (column.role == Role::Frequency || column.role == Role::Target) {
        return !unit.percent && unit.years.value_or(1) == 1 &&
               (!unit.period || unit.perYear.value_or(1) == 1);
    }
    if (column.role == Role::LayerInterval) {
        return !unit.perYear && !unit.percent && unit.power == 1 && unit.exponent == 0;
    }
    const bool counts = column.meaning.enabler == EnablerKind::Multiplier;
    return (counts || !unit.perYear) && !unit.years && !unit.period && unit.power == 1 &&
           (unit.exponent == 0 || column.role == Role::LayerCredit);
}

std::optional<Doubt> doubtOfHeading(const MappedColumn& column, const TermSet& allowed, bool counted)
{
    const Meaning& m = column.meaning;
    QStringList strange = m.wordsBeyond(allowed);
    if (!m.ordinal.isEmpty() && column.group < 0) {
        strange << m.ordinal;
    }
    const bool oddUnit = !m.unit.unknown.isEmpty() || !unitFits(column);
    if (strange.isEmpty() && !oddUnit) {
        return std::nullopt;
    }
    const QString words = !m.unit.unknown.isEmpty() ? m.unit.unknown : strange.join(u' ');
    const QString what =
        words.isEmpty()
            ? Tr::tr("The unit in the heading %1 is not understood").arg(titleOf(column))
            : Tr::tr("“%1” in the heading %2 is not understood").arg(shortened(words), titleOf(column));
    const QString key = doubtKey("heading:", column);
    if (column.role == Role::LayerText || column.role == Role::LayerTag || isLayerValue(column.role)) {
        return Doubt{key,
                     Tr::tr("%1, so its safeguards get no credit unless you confirm that they are in place, "
                            "with these figures.")
                         .arg(what),
                     true};
    }
    if (oddUnit && isNumeric(column.role) && (!counted || column.role != Role::Frequency)) {
        return Doubt{
            key,
            column.role == Role::EnablerValue
                ? Tr::tr("%1, so its figures are left unset unless you confirm that they are plain factors.")
                      .arg(what)
                : Tr::tr("%1, so its figures are left unset unless you confirm that they are per year.")
                      .arg(what),
            true};
    }
    return Doubt{
        key,
        Tr::tr("%1. The column is read as “%2”.").arg(what, roles().at(static_cast<int>(column.role)).label)};
}

bool hasBearingWord(const Meaning& m)
{
    using enum Term;
    return m.hasAny({Cause, Status, Fitted, Applies, Independent, Effective, Auditable, Uncredited, Unit,
                     Target, Severity, Category, Frequency, Pfd, Probability, Credit, Rrf, Enabler});
}

/// Whether the heading is understood as something other than an input: a result, a reference, a date.
bool isAccountedFor(const MappedColumn& column)
{
    using enum Term;
    const Meaning& m = column.meaning;
    if (m.hasAny({Recommendation, Proposed}) || column.role == Role::Recommendation ||
        column.role == Role::RecommendationPfd || column.role == Role::Unit || column.role == Role::Rules) {
        return true;
    }
    if (m.unknown > 0 || m.enabler == EnablerKind::Multiplier || (m.has(Count) && !m.has(Layer))) {
        return false;
    }
    if (m.hasAny({Derived, Total, Mitigated, Required, Gap, Sil, Count}) ||
        (m.has(Target) && m.hasAny({Pfd, Rrf, Credit, Layer})) || column.role == Role::SheetFrequency ||
        column.role == Role::SheetGap) {
        return true;
    }
    return !m.hasAny({Probability, Frequency, Pfd, Credit, Rrf, Unit, Status, Fitted, Applies, Independent,
                      Effective, Auditable}) &&
           (!isUnread(column.role) ||
            m.hasAny({Number, Other, Notes, Hazop, Basis, Ranking, Severity, Receptor, Interval, Description,
                      Tag, Type, Node, Equipment, Target}));
}

/// Whether a few words in it might say that a safeguard is not in place, or what a figure is for.
bool mayQualify(const MappedColumn& column, bool afterLayer)
{
    const Meaning& m = column.meaning;
    return isUnread(column.role) &&
           ((m.unknown > 0 && hasBearingWord(m)) || m.hasAny({Term::Fitted, Term::Applies}) ||
            (m.has(Term::Cause) && !m.hasAny({Term::Notes, Term::Other})) ||
            (afterLayer && !m.has(Term::Notes) &&
             (m.unknown > 0 || m.known == 0 ||
              m.hasAny({Term::Status, Term::Independent, Term::Effective, Term::Auditable}))));
}

std::optional<Doubt> doubtOfUnread(const MappedColumn& column)
{
    const bool names = column.role == Role::Cause || column.role == Role::Consequence ||
                       column.role == Role::Category || column.role == Role::Severity;
    if (names || isAccountedFor(column)) {
        return std::nullopt;
    }
    return Doubt{doubtKey("unread:", column),
                 Tr::tr("%1 counts for nothing in the result, though it may hold a factor or a condition.")
                     .arg(titleOf(column))};
}

} // namespace

bool needsOpportunities(const Meaning& meaning)
{
    return !meaning.unit.unknown.isEmpty() ||
           (meaning.hasAny({Term::Chance, Term::Pfd}) && !meaning.unit.perYear);
}

void raiseDoubts(Mapping& mapping, const QSet<QString>& confirmed)
{
    const bool counted = std::ranges::any_of(mapping.columns, [](const MappedColumn& each) {
        return each.role == Role::EnablerValue && each.meaning.enabler == EnablerKind::Multiplier &&
               each.meaning.unit.perYear;
    });
    bool afterLayer = false;
    for (MappedColumn& each : mapping.columns) {
        if (!each.chosen && !mapping.hazop) {
            const auto allowed = termsAllowedIn(each.role, mapping);
            each.raisedBy = allowed ? RaisedBy::AnyCell
                                    : (mayQualify(each, afterLayer) ? RaisedBy::BriefCell : RaisedBy::Figure);
            each.doubt = allowed ? doubtOfHeading(each, *allowed, counted) : doubtOfUnread(each);
        }
        if (each.doubt && confirmed.contains(each.doubt->key)) {
            each.doubt->withheld = false;
        }
        afterLayer = isOfLayer(each.role);
    }
}

bool bearsOnResult(const MappedColumn& column, const Cell& cell)
{
    constexpr qsizetype longestSign = 24;
    if (cell.fromLeft || saysNothing(cell.text) ||
        (cell.kind == Cell::Kind::Date && !isNumeric(column.role))) {
        return false;
    }
    if (column.raisedBy == RaisedBy::AnyCell) {
        return true;
    }
    static const QRegularExpression times(R"(^[x×*]\s*\d)", QRegularExpression::CaseInsensitiveOption);
    const bool brief = cell.text.size() <= longestSign;
    if (cell.kind != Cell::Kind::Text || (brief && (looksNumeric(cell.text) || cell.text.contains(times)))) {
        // A factor of 1 changes nothing, but a frequency or a PFD of 1 does.
        return cell.text != u'1' || column.heading.isEmpty() || hasBearingWord(column.meaning);
    }
    if (column.raisedBy == RaisedBy::BriefCell) {
        return brief || hasBearingWord(column.meaning);
    }
    // Otherwise only a cell that reads as an answer, a receptor or a unit.
    return brief &&
           (column.meaning.known == 0 || column.meaning.unknown > 0 || column.meaning.has(Term::Status)) &&
           (statusNamed(cell.text) || !receptorsNamed(cell.text).isEmpty() || namesAUnit(cell.text));
}

} // namespace lopa
