#include "db/import/mapping/heading_roles.h"

#include "core/text/number_parser.h"

#include "core/text/tag_text.h"
#include "db/import/words/figure_text.h"
#include <QRegularExpression>

namespace lopa {
namespace {

using enum Term;

std::optional<Role> layerDetail(const Meaning& m, const Contents& contents)
{
    if (m.has(Interval)) {
        return Role::LayerInterval;
    }
    if (m.has(Basis)) {
        return Role::LayerBasis;
    }
    if (contents.mostly(&Contents::answers) || contents.filled == 0 ||
        (contents.numeric == 0 && !contents.mostly(&Contents::sentences) && !m.has(Layer))) {
        for (const auto& [term, role] :
             {std::pair(Independent, Role::LayerIndependent), std::pair(Effective, Role::LayerEffective),
              std::pair(Auditable, Role::LayerAuditable)}) {
            if (m.has(term)) {
                return role;
            }
        }
    }
    if ((m.has(Status) && !contents.mostly(&Contents::numeric) && !m.has(Pfd)) ||
        (contents.mostly(&Contents::answers) && !m.has(Pfd) && !m.safeguard)) {
        return Role::LayerStatus;
    }
    return std::nullopt;
}

Role layerRole(const Meaning& m, const Contents& contents)
{
    if (const auto detail = layerDetail(m, contents)) {
        return *detail;
    }
    if (contents.mostly(&Contents::endInFigures)) {
        return Role::LayerText;
    }
    if (m.hasAny({Consequence, Severity, Deviation, Count})) {
        return Role::Notes;
    }
    // "PFD or RRF" says no more than "credit" does.
    if (m.has(Pfd) != m.has(Rrf) && !m.has(Log)) {
        return m.has(Pfd) ? Role::LayerPfd : Role::LayerRrf;
    }
    if (m.hasAny({Credit, Pfd})) {
        return Role::LayerCredit;
    }
    if (m.hasAny({Type, Category}) && !m.has(Description)) {
        return Role::LayerType;
    }
    if (m.hasAny({Tag, Number}) && !m.has(Description)) {
        return contents.mostly(&Contents::numeric) && !m.has(Tag) ? Role::Notes : Role::LayerTag;
    }
    if (m.hasAny({Other, Sil, Frequency, Independent, Effective, Auditable})) {
        return Role::Notes;
    }
    if (!m.has(Description) && (m.has(Probability) || contents.mostly(&Contents::numeric))) {

        // A bare 1 or 2 under "IPL" may be a count, a credit or an RRF; under words that are not known,
        // anything.
        return contents.overOne == 0 ? Role::LayerPfd : (m.unknown == 0 ? Role::LayerCredit : Role::Notes);
    }
    return Role::LayerText;
}

Role enablerRole(const Meaning& m, const Contents& contents)
{
    if (m.has(Basis)) {
        return Role::EnablerBasis;
    }
    // "Risk of fatality per year" is a result, not a modifier.
    const bool result = m.enabler != EnablerKind::Multiplier &&
                        (m.hasAny({Frequency, Ranking}) || (m.has(Unit) && m.enabler == EnablerKind::Injury));
    if (m.hasAny({Other, Number}) || result) {
        return Role::Notes;
    }
    const bool valued = m.hasAny({Probability, Pfd, Credit, Rrf}) || contents.numeric > 0 ||
                        (contents.filled == 0 && m.enabler);
    return valued && !m.hasAny({Description, Type}) ? Role::EnablerValue : Role::EnablerText;
}

Role causeRole(const Meaning& m, const Contents& contents)
{
    if (m.has(Basis)) {
        return Role::CauseBasis;
    }
    if (contents.mostly(&Contents::endInFigures)) {
        return Role::Cause;
    }
    if (m.has(Count)) {
        return Role::Notes;
    }
    if (m.hasAny({Frequency, Credit}) ||
        (m.hasAny({Probability, Unit, Pfd}) && !m.has(Description) && contents.numeric > 0)) {
        return Role::Frequency;
    }
    if (m.hasAny({Type, Category})) {
        return Role::CauseType;
    }
    if (m.hasAny({Number, Tag}) && !m.has(Description)) {
        return m.has(Tag) ? Role::Initiator : Role::CauseNumber;
    }
    return m.has(Other) ? Role::Notes : Role::Cause;
}

Role proposalRole(const Meaning& m, const Contents& contents)
{
    if (m.has(Pfd) && !m.has(Mitigated)) {
        return Role::RecommendationPfd;
    }
    const bool detail = m.hasAny(
        {Number, Other, Status, Type, Rrf, Credit, Mitigated, Gap, Frequency, Sil, Severity, Ranking});
    return detail || contents.mostly(&Contents::numeric) || contents.mostly(&Contents::answers)
               ? Role::Notes
               : Role::Recommendation;
}

/// The sheet's own results, and what is proposed or required. None of these may be taken for protection.
std::optional<Role> resultRole(const Meaning& m, const Contents& contents)
{
    if (m.hasAny({Recommendation, Proposed})) {
        return proposalRole(m, contents);
    }
    if (m.has(Before) && m.hasAny({Severity, Ranking}) && !m.has(Frequency)) {
        return m.has(Severity) ? Role::Severity : Role::Ranking;
    }
    if (m.has(Derived) || (m.has(Total) && m.hasAny({Pfd, Credit, Layer, Enabler, Probability}))) {
        return contents.mostly(&Contents::sentences) && !m.has(Other) ? Role::Notes : Role::Ignored;
    }
    // "TMEL (log)" is a target, but "Target credits" are what is required.
    if (m.has(Target) && !m.hasAny({Gap, Rrf, Pfd, Sil, Layer}) && m.has(Log)) {
        return Role::Target;
    }
    if (m.has(Gap) || (m.hasAny({Required, Target}) && m.hasAny({Rrf, Pfd, Credit, Sil, Layer})) ||
        (m.has(Total) && m.has(Rrf))) {
        return m.hasAny({Pfd, Credit, Sil}) || !m.hasAny({Gap, Rrf}) ? Role::Notes : Role::SheetGap;
    }
    if (m.has(Target)) {
        return m.has(Basis) || contents.mostly(&Contents::answers) ? Role::Notes : Role::Target;
    }
    if (m.has(Mitigated) || (m.has(Total) && m.has(Frequency))) {
        return m.hasAny({Severity, Category, Rrf}) || (m.has(Cause) && !m.has(Mitigated)) ||
                       (contents.filled > 0 && contents.numeric == 0 && !m.has(Frequency) && m.has(Ranking))
                   ? Role::Notes
                   : Role::SheetFrequency;
    }
    return std::nullopt;
}

std::optional<Role> plainRole(const Meaning& m, const Contents& contents)
{
    const bool ofAPart = m.hasAny({Cause, Consequence, Layer});
    if (m.has(Rules) || m.has(Initiator) || m.has(Event) || m.has(Mode)) {
        return m.has(Rules)
                   ? Role::Rules
                   : (m.has(Initiator) ? Role::Initiator : (m.has(Event) ? Role::Event : Role::Mode));
    }
    if (m.has(Flag) || (m.has(Scenario) && contents.mostly(&Contents::answers))) {
        return Role::LopaFlag;
    }
    if (m.has(Notes) || (m.hasAny({Node, Guideword}) && ofAPart)) {
        return Role::Notes;
    }
    if (m.hasAny({Node, Deviation, Guideword}) && !ofAPart) {
        return m.has(Node) ? Role::Node : (m.has(Number) ? Role::Notes : Role::Deviation);
    }
    return std::nullopt;
}

Role scenarioRole(const Meaning& m, const Contents& contents)
{
    if (m.hasAny({Severity, Category})) {
        if (m.has(Description) && !m.has(Consequence)) {
            return Role::Notes;
        }
        // The severity levels of IEC 61511-3 are M, S and E.
        const bool levels = !m.has(Category) && contents.letters > 0;
        return (contents.mostly(&Contents::receptors) && !levels) ||
                       (contents.filled == 0 && !m.has(Severity))
                   ? Role::Category
                   : Role::Severity;
    }
    if (m.has(Hazop) && !m.hasAny({Consequence, Ranking, Description})) {
        return Role::HazopReference;
    }
    if (m.has(Ranking) && !m.hasAny({Consequence, Scenario})) {
        return Role::Ranking;
    }
    if (m.has(Frequency)) {
        return m.hasAny({Consequence, Scenario}) ? Role::SheetFrequency : Role::Frequency;
    }
    if (m.hasAny({Other, Type, Basis, Status, Sil})) {
        return Role::Notes;
    }
    if (m.has(Number) && !m.has(Description)) {
        return m.unknown == 0 && !m.has(Equipment) ? Role::Number : Role::Notes;
    }
    if (m.has(Consequence)) {
        return m.has(Receptor) && !contents.mostly(&Contents::sentences) ? Role::Severity : Role::Consequence;
    }
    if (m.has(Scenario)) {
        return m.has(Description) || contents.mostly(&Contents::phrases) ? Role::Consequence : Role::Number;
    }
    return Role::Notes;
}

Role inheritedRole(Meaning m, const Contents& contents, Role before)
{
    const bool detail = m.hasAny({Description, Tag, Type, Basis, Probability, Interval, Independent,
                                  Effective, Auditable, Status, Uncredited}) &&
                        m.unknown == 0 && !m.hasAny({Frequency, Other, Sil});
    const bool value = m.hasAny({Pfd, Credit, Rrf}) && m.unknown <= 1 && !m.has(Other);
    if (before == Role::Recommendation && (value || (detail && !m.has(Description)))) {
        return m.has(Pfd) ? Role::RecommendationPfd : Role::Notes;
    }
    if (isOfEnabler(before) && (detail || (value && before == Role::EnablerText))) {
        return enablerRole(m, contents);
    }
    const bool awaited = isOfLayer(before) && !isLayerValue(before);
    // A lone "RRF" that follows no safeguard's name is the sheet's result.
    if (m.has(Rrf) && !awaited) {
        return Role::SheetGap;
    }
    if (value ||
        (detail && isOfLayer(before) && (!m.has(Status) || awaited || contents.mostly(&Contents::answers))) ||
        (detail && m.has(Tag))) {
        return layerRole(m, contents);
    }
    if (before >= Role::Cause && before <= Role::Frequency && (detail || m.has(Unit)) && !m.has(Status)) {
        return before == Role::Frequency && m.has(Probability) ? Role::Notes : causeRole(m, contents);
    }
    if (m.has(Description) && m.unknown == 0) {
        m.add(Scenario);
    }
    return scenarioRole(m, contents);
}

/// Some columns are known by their cells, whatever their heading.
std::optional<Role> roleByContents(const Meaning& m, const Contents& contents, Role before)
{
    if ((before == Role::Frequency || before == Role::Target) && contents.numeric == 0 &&
        !m.hasAny({Description, Basis, Notes, Layer, Cause}) &&
        (contents.mostly(&Contents::units) || (m.has(Unit) && !m.unit.perYear && contents.filled > 0))) {
        return Role::Unit;
    }
    if (m.has(Applies) && contents.receptorLists > 0 && (isOfLayer(before) || isOfEnabler(before))) {
        return isOfLayer(before) ? Role::LayerScope : Role::EnablerScope;
    }
    if (m.hasSubject() || contents.numeric > 0 || m.hasAny({Pfd, Credit, Rrf, Sil})) {
        return std::nullopt;
    }
    if (isOfLayer(before) &&
        (contents.mostly(&Contents::statuses) || (m.has(Status) && contents.statuses > 0) ||
         (m.has(Fitted) && !m.has(Other) && contents.filled > 0 && m.unknown <= 1))) {
        return Role::LayerStatus;
    }
    const bool ofAPart = before >= Role::Cause && before <= Role::LayerAuditable && m.has(Type);
    // A revision may be "A" too, so letters need a heading such as "Type" or "S/E/C".
    const bool plain = contents.letters == 0 || m.has(Type) || (m.known <= 1 && m.unknown > 1);
    return contents.mostly(&Contents::receptors) && plain && !ofAPart ? std::optional(Role::Category)
                                                                      : std::nullopt;
}

void countWords(Contents& contents, QString text)
{
    constexpr qsizetype longestUnit = 16;
    static const QRegularExpression phrase(R"(\p{L}{3}\s+\p{L}{2}|\p{Han}{3})");
    contents.phrases += text.contains(phrase) ? 1 : 0;
    contents.units += text.size() <= longestUnit && namesAUnit(text) ? 1 : 0;
    contents.endInFigures += !takePfd(text).isEmpty() || !takeFrequency(text).isEmpty() ? 1 : 0;
}

} // namespace

Contents contentsOf(const Sheet& sheet, qsizetype firstData, int column)
{
    constexpr int enough = 200;
    Contents contents;
    for (qsizetype i = firstData; i < std::ssize(sheet.rows) && contents.filled < enough; ++i) {
        const Cell* cell = sheet.rows[i].at(column);
        if (!cell || cell->fromLeft || saysNothing(cell->text)) {
            continue;
        }
        const QString text = cell->text.left(80);
        const bool numeric =
            cell->kind != Cell::Kind::Text || saysAFigure(text) || !figureBeforeWords(text).figure.isEmpty();
        const double value =
            cell->kind == Cell::Kind::Number ? cell->number : QString(text).replace(u',', u'.').toDouble();
        ++contents.filled;
        contents.numeric += numeric ? 1 : 0;
        contents.overOne += value > 1 ? 1 : 0;
        contents.wholeNumbers += value >= 1 && value == std::floor(value) ? 1 : 0;
        contents.answers +=
            yesOrNo(text) || (text.startsWith("yes", Qt::CaseInsensitive) && !numeric) ? 1 : 0;
        contents.statuses += !yesOrNo(text) && statusNamed(text) ? 1 : 0;
        contents.letters += text.size() == 1 && text.front().isLetter() ? 1 : 0;
        contents.receptors += receptorNamed(text).isEmpty() ? 0 : 1;
        contents.receptorLists += receptorsNamed(text).isEmpty() ? 0 : 1;
        contents.sentences += !numeric && text.size() > 11 && text.contains(u' ') ? 1 : 0;
        countWords(contents, numeric ? QString() : cell->text);
    }
    return contents;
}

Role roleOf(const Meaning& meaning, const Contents& contents, Role before)
{
    if (const auto role = roleByContents(meaning, contents, before)) {
        return *role;
    }
    if (const auto role = meaning.has(Term::Recommendation) ? std::nullopt : plainRole(meaning, contents)) {
        return *role;
    }
    if (const auto role = resultRole(meaning, contents)) {
        return *role;
    }
    if (meaning.has(Term::Enabler) && !meaning.has(Term::Severity)) {
        return enablerRole(meaning, contents);
    }
    if (meaning.has(Term::Layer) && !(meaning.has(Term::Cause) && meaning.has(Term::Frequency))) {
        return layerRole(meaning, contents);
    }
    if (meaning.has(Term::Cause)) {
        return causeRole(meaning, contents);
    }
    return meaning.hasSubject() ? scenarioRole(meaning, contents) : inheritedRole(meaning, contents, before);
}

} // namespace lopa
