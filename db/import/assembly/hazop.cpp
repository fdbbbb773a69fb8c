#include "db/import/assembly/hazop.h"

#include "core/schema/choices.h"
#include "core/study/review.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/import/words/vocabulary.h"

namespace lopa {
namespace {

using State = Candidate::State;

/// "S3" picks "S3 - serious", but "S" does not, nor "1" "10".
bool isWanted(const QString& value, const QStringList& wanted)
{
    return std::ranges::any_of(value.split(" · ") << value, [&wanted](const QString& part) {
        return std::ranges::any_of(wanted, [words = plainWords(part)](const QString& each) {
            return words == plainWords(each) || words.startsWith(plainWords(each) + u' ');
        });
    });
}

QList<Candidate> rowsOf(const Lines& read)
{
    QList<Candidate> candidates;
    QHash<QString, qsizetype> places;
    for (const Line& line : read.lines) {
        const QString key = line.scenarioKey + u'\n' + line.causeKey;
        if (!places.contains(key)) {
            places.insert(key, candidates.size());
            candidates.append({{{},
                                read.hazop ? line.scenario.hazopReference : line.scenario.number,
                                line.scenario.node,
                                line.scenario.deviation,
                                line.cause.description,
                                line.scenario.consequence}});
        }
        Candidate& candidate = candidates[places[key]];
        candidate.lines.push_back(&line);
        for (const Assessment& each : line.assessments) {
            candidate.severity = candidate.severity.contains(each.severity)
                                     ? candidate.severity
                                     : joinFilled({candidate.severity, each.severity}, " · ");
        }
        for (const LayerLine& each : line.layers) {
            const Safeguard& safeguard = each.safeguard;
            candidate.row.safeguards = joinFilled(
                {candidate.row.safeguards, safeguard.description.contains(safeguard.tag)
                                               ? safeguard.description
                                               : joinFilled({safeguard.tag, safeguard.description}, " ")},
                "; ");
        }
    }
    for (Candidate& each : candidates) {
        each.row.ranking = joinFilled({each.severity, each.lines.front()->scenario.hazopRanking}, " · ");
    }
    return candidates;
}

QString changesBetween(const HazopRow& before, const HazopRow& after)
{
    QStringList changes;
    for (const RecordMember member :
         RecordMembers{&HazopRow::deviation, &HazopRow::cause, &HazopRow::consequence, &HazopRow::safeguards,
                       &HazopRow::ranking}) {
        const Field& field = schemaOf<HazopRow>().field(member);
        const auto textOf = [&field](const HazopRow& row) {
            return isBlank(field.get(row)) ? QString() : std::get<QString>(field.get(row));
        };
        if (plainWords(textOf(before)) != plainWords(textOf(after))) {
            changes
                << Tr::tr("%1 was “%2”, and is now “%3”.").arg(field.label, textOf(before), textOf(after));
        }
    }
    return changes.join(u' ');
}

void takeUp(Candidate& each, const HazopRow& known)
{
    each.row.id = known.id;
    each.row.scenario = known.scenario;
    each.row.screeningBasis = known.screeningBasis;
    each.changes = changesBetween(known, each.row);
    each.state = each.changes.isEmpty() ? State::Same : State::Changed;
    // A row that has changed must be screened again.
    each.row.screening = each.state == State::Same ? known.screening : QString();
}

/// References shift when rows are added, so the words come first, and a reference must be borne out by some
/// of them.
void match(QList<Candidate>& candidates, const Study& study)
{
    using Members = std::vector<QString HazopRow::*>;
    using R = HazopRow;
    QSet<Id> taken;
    for (const Members& members :
         {Members{&R::node, &R::deviation, &R::cause, &R::consequence},
          Members{&R::node, &R::cause, &R::consequence}, Members{&R::node, &R::reference, &R::cause},
          Members{&R::node, &R::deviation, &R::cause}, Members{&R::node, &R::reference, &R::consequence}}) {
        const auto keyOf = [&members](const HazopRow& row) {
            QString key;
            for (const auto member : members) {
                key += plainWords(row.*member) + u'|';
            }
            return row.reference.isEmpty() && std::ranges::count(members, &R::reference) > 0 ? QString()
                                                                                             : key;
        };
        QHash<QString, QList<const HazopRow*>> free;
        for (const HazopRow& row : study.all<HazopRow>()) {
            if (!taken.contains(row.id) && !keyOf(row).isEmpty()) {
                free[keyOf(row)] << &row;
            }
        }
        for (Candidate& each : candidates) {
            if (const auto found = each.state == State::New ? free.find(keyOf(each.row)) : free.end();
                found != free.end() && !found->isEmpty()) {
                const HazopRow& known = *found->takeFirst();
                taken << known.id;
                takeUp(each, known);
            }
        }
    }
    // Rows of other nodes may have come from another file.
    QSet<QString> nodes;
    for (const Candidate& each : std::as_const(candidates)) {
        nodes << plainWords(each.row.node);
    }
    for (const HazopRow& row : study.all<HazopRow>()) {
        if (!taken.contains(row.id) && nodes.contains(plainWords(row.node))) {
            candidates.append({.row = row, .state = State::Gone});
        }
    }
}

} // namespace

QList<Candidate> candidatesOf(const Lines& read, const Study& study, const RowChoices& choices)
{
    QList<Candidate> candidates = rowsOf(read);
    if (read.hazop) {
        match(candidates, study);
    }
    const bool filtered = !choices.severities.isEmpty() || !choices.rankings.isEmpty();
    for (int i = 0; i < candidates.size(); ++i) {
        Candidate& each = candidates[i];
        if (each.state == State::Gone || each.inStudy()) {
            continue;
        }
        const bool flagged =
            std::ranges::any_of(each.lines, [](const Line* line) { return line->needsLopa == true; });
        const bool unflagged =
            std::ranges::none_of(each.lines, [](const Line* line) { return line->needsLopa.has_value(); });
        // A row that the team passed over stays out until it changes.
        const bool byDefault = flagged || (unflagged && each.state != State::Same);
        each.chosen = choices.byHand.value(
            i, choices.all ||
                   (filtered ? isWanted(each.severity, choices.severities) ||
                                   isWanted(each.lines.front()->scenario.hazopRanking, choices.rankings)
                             : byDefault));
    }
    return candidates;
}

QString stateText(const Candidate& candidate)
{
    const std::array texts{Tr::tr("New"), Tr::tr("Changed"), Tr::tr("Unchanged"),
                           Tr::tr("No longer in the HAZOP")};
    return texts.at(static_cast<size_t>(candidate.state));
}

QHash<QString, Id> scenariosByConsequence(const QList<Candidate>& candidates)
{
    QHash<QString, Id> scenarios;
    for (const Candidate& each : candidates) {
        if (each.inStudy() && !each.lines.empty() &&
            !each.changes.contains(fieldOf<&HazopRow::consequence>().label)) {
            scenarios.insert(each.lines.front()->scenarioKey, each.row.scenario);
        }
    }
    return scenarios;
}

void rememberRows(Draft& draft, const QList<Candidate>& candidates, const Assembly& assembly,
                  const QString& author, const QDateTime& now)
{
    QHash<const Line*, Id> placed;
    for (const Placement& each : assembly.placements) {
        placed.insert(each.line, each.scenario);
    }
    for (const Candidate& each : candidates) {
        if (each.inStudy() && (each.state == State::Changed || each.state == State::Gone)) {
            const QString name =
                joinFilled({each.row.reference, QString("“%1”").arg(shortened(each.row.cause))}, " ");
            const QString text = each.state == State::Gone
                                     ? Tr::tr("HAZOP row %1 is no longer in the HAZOP.").arg(name)
                                     : Tr::tr("HAZOP row %1 has changed. %2").arg(name, each.changes);
            draft.insert(Comment{{{}, text, author, now}, each.row.scenario});
        }
        HazopRow row = each.row;
        row.scenario = each.chosen ? placed.value(each.lines.front()) : row.scenario;
        if (each.state == State::Gone) {
            draft.remove(Table::HazopRows, row.id);
        } else if (each.state == State::New) {
            draft.insert(row);
        } else {
            draft.edit<HazopRow>(row.id) = row;
        }
    }
}

} // namespace lopa
