#include "db/import/mapping/mapping.h"

#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/import/mapping/column_groups.h"
#include "db/import/mapping/heading_roles.h"
#include "db/import/mapping/restated_figures.h"

#include "db/import/mapping/headings.h"
#include "db/import/mapping/understanding.h"

namespace lopa {
namespace {

/// Where two columns claim what a row has only one of, the likelier keeps it and the other goes to the notes.
void settleRivals(QList<MappedColumn>& columns, const QList<Contents>& contents)
{
    // With a count of opportunities beside it, a cause's probability is the figure that it multiplies.
    const bool counted = std::ranges::any_of(
        columns, [](const MappedColumn& each) { return each.meaning.enabler == EnablerKind::Multiplier; });
    const auto merit = [&](qsizetype i) {
        const MappedColumn& each = columns[i];
        const bool named =
            (each.meaning.hasAny({Term::Consequence, Term::Cause}) && !each.meaning.has(Term::Vague)) ||
            (each.role == Role::Number && each.meaning.has(Term::Scenario));
        const bool numbers = isNumeric(each.role) && contents[i].numeric > 0;
        return std::tuple(each.chosen, each.preset, contents[i].filled > 0, each.meaning.has(Term::Before),
                          numbers, numbers && contents[i].wholeNumbers < contents[i].numeric,
                          numbers && each.meaning.has(Term::Probability) == counted, named,
                          !isNumeric(each.role) && each.meaning.has(Term::Description));
    };
    QHash<std::pair<int, QString>, qsizetype> holders;
    for (qsizetype i = 0; i < columns.size(); ++i) {
        const Role role = columns[i].role;
        const bool shared = role < Role::Number || role == Role::Node || role == Role::Deviation ||
                            role == Role::Ranking || role == Role::Target ||
                            (role > Role::Frequency && role != Role::Rules);
        if (shared) {
            continue;
        }
        const std::pair key(static_cast<int>(role),
                            role == Role::Severity ? columns[i].meaning.receptor : QString());
        const qsizetype holder = holders.value(key, i);
        const bool wins = holder == i || merit(i) > merit(holder);
        holders[key] = wins ? i : holder;
        if (holder != i) {
            columns[wins ? holder : i].role = Role::Notes;
        }
    }
}

/// Beside a column of severities, "Category" names the receptor, even one that is not known.
void tellReceptorFromSeverity(Mapping& mapping, const QList<Contents>& contents)
{
    const bool rated = std::ranges::any_of(mapping.columns, [](const MappedColumn& each) {
        return each.role == Role::Severity && each.meaning.has(Term::Severity);
    });
    for (qsizetype i = 0; rated && i < mapping.columns.size(); ++i) {
        MappedColumn& each = mapping.columns[i];
        if (each.role == Role::Severity && !each.chosen && each.meaning.has(Term::Category) &&
            !each.meaning.hasAny({Term::Severity, Term::Receptor}) &&
            (contents[i].numeric + contents[i].letters == 0 || mapping.first(Role::Rules))) {
            each.role = Role::Category;
        }
    }
}

QHash<int, Role> chosenRoles(const Mapping& mapping, const MappingChoices& choices)
{
    QHash<int, Role> chosen = choices.byColumn;
    for (const auto& [name, role] : choices.byName.asKeyValueRange()) {
        for (const int column : columnsNamed(mapping, name)) {
            chosen.insert(column, role);
        }
    }
    return chosen;
}

/// Beside the probability of an error, or a frequency per batch, something per year is how often the chance
/// comes.
void findOpportunities(Mapping& mapping, const QList<Contents>& contents)
{
    const bool wanted = std::ranges::any_of(mapping.columns, [](const MappedColumn& each) {
        return each.role == Role::Frequency && needsOpportunities(each.meaning);
    });
    for (qsizetype i = 0; wanted && i < mapping.columns.size(); ++i) {
        MappedColumn& each = mapping.columns[i];
        if (!each.chosen && each.meaning.unit.perYear && contents[i].numeric > 0 &&
            !each.meaning.hasSubject() && !each.meaning.hasAny({Term::Frequency, Term::Probability})) {
            each.role = Role::EnablerValue;
            each.meaning.enabler = EnablerKind::Multiplier;
        }
    }
}

/// A HAZOP heads its ratings with single letters, of which S is the severity. Of two, the one before the
/// safeguards counts.
void readLetters(Mapping& mapping)
{
    MappedColumn* severity = nullptr;
    for (MappedColumn& each : mapping.columns) {
        const QStringList words = each.meaning.wordsBeyond(termsOf({Term::Before, Term::Mitigated}));
        const bool letter = words.size() == 1 && words.front().size() == 1 &&
                            words.front().front().script() == QChar::Script_Latin;
        if (each.chosen || !isUnread(each.role) || words.size() != 1) {
            continue;
        }
        const bool severe = !each.meaning.has(Term::Mitigated) &&
                            (letter ? words.front() == "s" : each.meaning.has(Term::Receptor));
        if (severe &&
            (!severity || (each.meaning.has(Term::Before) && !severity->meaning.has(Term::Before)))) {
            severity = &each;
        } else if (letter && QStringView(u"lfpr").contains(words.front())) {
            each.role = Role::Ranking;
        }
    }
    if (severity && !mapping.first(Role::Severity)) {
        severity->role = Role::Severity;
    }
}

void mendGuesses(Mapping& mapping, const QList<Contents>& contents)
{
    QList<MappedColumn>& columns = mapping.columns;
    const auto guessed = [](const MappedColumn& each, Role role) {
        return each.role == role && !each.chosen;
    };
    const bool valued =
        mapping.first(Role::Rules) || std::ranges::any_of(columns, [&](const MappedColumn& each) {
            return (isLayerValue(each.role) || each.role == Role::Target) &&
                   (each.chosen || contents[&each - columns.constData()].numeric > 0);
        });
    bool frequencies = false;
    for (qsizetype i = 0; i < columns.size(); ++i) {
        MappedColumn& each = columns[i];
        const bool ranks = contents[i].wholeNumbers == contents[i].numeric &&
                           (contents[i].filled > 0 || mapping.first(Role::Deviation));
        // With no PFD and no target, a likelihood of 3 is a rank and not three a year.
        if (!valued && ranks && guessed(each, Role::Frequency) && !each.meaning.has(Term::Unit)) {
            each.role = Role::Ranking;
        }
        frequencies = frequencies || each.role == Role::Frequency;
        const bool valueFollows = std::ranges::any_of(columns, [&each](const MappedColumn& other) {
            return other.group == each.group && other.role == Role::EnablerValue;
        });
        if ((isOfEnabler(each.role) && !each.chosen && !valueFollows) ||
            (guessed(each, Role::LayerStatus) && contents[i].filled == 0) ||
            (!valued && guessed(each, Role::EnablerValue) && contents[i].numeric == 0)) {
            each.role = Role::Notes;
        }
    }
    mapping.hazop = !valued && (!frequencies || mapping.first(Role::Deviation));
    if (mapping.hazop) {
        readLetters(mapping);
    }
}

} // namespace

const QList<Choice>& roles()
{
    static const QList<Choice> all{{"notes", Tr::tr("Notes")},
                                   {"ignore", Tr::tr("Left out")},
                                   {"number", Tr::tr("Scenario number")},
                                   {"node", Tr::tr("Node")},
                                   {"deviation", Tr::tr("Deviation")},
                                   {"consequence", Tr::tr("Consequence")},
                                   {"event", Tr::tr("Hazardous event")},
                                   {"operating_mode", Tr::tr("Operating mode")},
                                   {"hazop_reference", Tr::tr("HAZOP reference")},
                                   {"ranking", Tr::tr("HAZOP ranking")},
                                   {"lopa_required", Tr::tr("LOPA required?")},
                                   {"category", Tr::tr("Receptor")},
                                   {"severity", Tr::tr("Severity")},
                                   {"target", Tr::tr("Target frequency")},
                                   {"cause", Tr::tr("Cause")},
                                   {"cause_number", Tr::tr("Cause number")},
                                   {"cause_type", Tr::tr("Cause type")},
                                   {"cause_justification", Tr::tr("Cause justification")},
                                   {"initiator", Tr::tr("Initiator tag")},
                                   {"frequency", Tr::tr("Cause frequency")},
                                   {"enabler_description", Tr::tr("Enabler name")},
                                   {"enabler", Tr::tr("Enabler value")},
                                   {"enabler_receptors", Tr::tr("Enabler applies to")},
                                   {"enabler_justification", Tr::tr("Enabler justification")},
                                   {"safeguard", Tr::tr("Safeguard")},
                                   {"tag", Tr::tr("Safeguard tag")},
                                   {"pfd", Tr::tr("Safeguard PFD")},
                                   {"credits", Tr::tr("Safeguard credits")},
                                   {"rrf", Tr::tr("Safeguard RRF")},
                                   {"credited", Tr::tr("Safeguard credited?")},
                                   {"receptors", Tr::tr("Safeguard applies to")},
                                   {"type", Tr::tr("Safeguard type")},
                                   {"justification", Tr::tr("Safeguard justification")},
                                   {"test_interval", Tr::tr("Test interval")},
                                   {"independent", Tr::tr("Independent?")},
                                   {"effective", Tr::tr("Effective?")},
                                   {"auditable", Tr::tr("Auditable?")},
                                   {"recommendation", Tr::tr("Recommendation")},
                                   {"recommendation_pfd", Tr::tr("Recommendation PFD")},
                                   {"mitigated", Tr::tr("Sheet's mitigated frequency")},
                                   {"gap", Tr::tr("Sheet's RRF or gap")},
                                   {"unit", Tr::tr("Unit of the figure before it")},
                                   {"rules", Tr::tr("Study rules")}};
    return all;
}

const MappedColumn* Mapping::first(Role role) const
{
    const auto found = std::ranges::find(columns, role, &MappedColumn::role);
    return found == columns.end() ? nullptr : &*found;
}

QList<int> columnsNamed(const Mapping& mapping, const QString& name)
{
    std::array<QList<int>, 3> matches;
    for (const MappedColumn& each : mapping.columns) {
        const std::array tests{plainWords(each.heading) == plainWords(name), columnName(each.column) == name,
                               plainWords(each.heading).startsWith(plainWords(name) + u' ')};
        if (const auto* const first = std::ranges::find(tests, true); first != tests.end()) {
            matches.at(first - tests.data()) << each.column;
        }
    }
    return !matches[0].isEmpty() ? matches[0]
                                 : (!matches[1].isEmpty() || matches[2].size() > 1 ? matches[1] : matches[2]);
}

Mapping guessMapping(const Sheet& sheet, const MappingChoices& choices, const QHash<int, Role>& presets)
{
    Mapping mapping = headingsOf(sheet, choices.headingRow);
    const QHash<int, Role> chosen = chosenRoles(mapping, choices);
    QList<Contents> contents;
    Role before = Role::Notes;
    for (MappedColumn& each : mapping.columns) {
        contents << contentsOf(sheet, mapping.firstData, each.column);
        each.chosen = chosen.contains(each.column);
        each.preset = presets.contains(each.column);
        each.role = chosen.value(each.column,
                                 presets.value(each.column, roleOf(each.meaning, contents.back(), before)));
        if (each.chosen && each.role == Role::EnablerValue && !each.meaning.enabler &&
            !each.meaning.unit.percent && contents.back().overOne > 0 &&
            !each.meaning.hasAny({Term::Credit, Term::Rrf})) {
            each.meaning.enabler = EnablerKind::Multiplier;
        }
        // The "PFD" of "Recommendation, Owner, PFD" is the recommendation's.
        const bool proposal =
            each.role == Role::Notes && (each.meaning.hasAny({Term::Recommendation, Term::Proposed}) ||
                                         (before == Role::Recommendation && !each.meaning.hasSubject()));
        if (!each.heading.isEmpty() || contents.back().filled > 0) {
            before = proposal ? Role::Recommendation : each.role;
        }
    }
    tellReceptorFromSeverity(mapping, contents);
    findOpportunities(mapping, contents);
    findRestatedPfds(sheet, mapping);
    settleRivals(mapping.columns, contents);
    formGroups(mapping.columns);
    findProducts(sheet, mapping);
    settleStrayFigures(mapping.columns);
    mendGuesses(mapping, contents);
    raiseDoubts(mapping, choices.confirmed);
    return mapping;
}

} // namespace lopa
