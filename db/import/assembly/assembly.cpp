#include "db/import/assembly/assembly.h"

#include "core/risk/results.h"
#include "core/schema/names.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/import/rows/doubts.h"
#include "db/import/words/vocabulary.h"

namespace lopa {
namespace {

using LineList = std::vector<const Line*>;

/// By first appearance.
std::vector<LineList> groupedBy(const LineList& lines, QString Line::* key)
{
    std::vector<LineList> groups;
    QHash<QString, size_t> places;
    for (const Line* line : lines) {
        const size_t place = places.value(line->*key, groups.size());
        if (place == groups.size()) {
            places.insert(line->*key, place);
            groups.emplace_back();
        }
        groups[place].push_back(line);
    }
    return groups;
}

void addNew(IdList& list, const IdList& more)
{
    for (const Id id : more) {
        if (!list.contains(id)) {
            list << id;
        }
    }
}

class Assembler {
public:
    Assembler(Draft& draft, const Lines& read, const SeverityChoices& severities, Guesses& guesses,
              QList<Problem>& problems)
        : m_draft(draft), m_guesses(guesses), m_registers(draft, read),
          m_assessor(draft, m_registers, read, severities, problems), m_problems(problems)
    {
    }

    void addScenario(const LineList& lines, Id existing)
    {
        if (existing == Id::None) {
            Scenario made = lines.front()->scenario;
            made.number = m_registers.scenarioNumber(made.number, made.node);
            if (!lines.front()->scenario.number.isEmpty() && made.number != lines.front()->scenario.number) {
                const Line& first = *lines.front();
                const MappedColumn* column = first.table ? first.table->mapping.first(Role::Number) : nullptr;
                m_problems << first.problem(Tr::tr("The number %1 is taken, so this scenario is %2.")
                                                .arg(first.scenario.number, made.number),
                                            column ? column->column : -1);
            }
            m_scenarios << m_draft.insert(made).id;
        }
        m_scenario = &m_draft.edit<Scenario>(existing == Id::None ? m_scenarios.back() : existing);
        m_reconciler.emplace(m_scenario->number, m_problems);

        for (const Line* line : lines) {
            for (const RaisedDoubt& each : line->doubts) {
                raise(each.doubt, *line, each.column);
            }
            describe(*line, existing == Id::None);
        }
        if (existing == Id::None) {
            m_assessor.assess(*m_scenario, lines, *m_reconciler);
        }
        for (const LineList& cause : groupedBy(lines, &Line::causeKey)) {
            addCause(cause);
        }
        m_reconciler->notes.removeDuplicates();
        m_scenario->notes = joinFilled(QStringList{m_scenario->notes} + m_reconciler->notes, "\n");
    }

    Assembly finish(const Lines& read) &&
    {
        for (const LayerLine& each : read.safeguards) {
            m_registers.safeguard(each);
        }
        for (const ProposalLine& each : read.proposals) {
            // A later import of the same file must not add them again.
            if (std::ranges::count(m_draft.study().all<Recommendation>(), each.recommendation.text,
                                   &Recommendation::text) == 0) {
                m_registers.recommendation(each);
            }
        }
        m_registers.settlePfds(m_scenarios);
        widenRecommendations();
        m_result.severities = m_assessor.severitiesWithNoTarget();
        m_result.severitiesUnsettled = m_assessor.unsettled();
        m_result.receptors = m_registers.namedReceptors();
        m_result.reused =
            namesOf(m_draft.study(), schemaOf<Safeguard>(),
                    inStudyOrder(m_draft.study(), Table::Safeguards, m_registers.reusedSafeguards()));
        m_result.counts =
            QStringList{
                counted(m_scenarios.size(), Tr::tr("%1 scenario"), Tr::tr("%1 scenarios")),
                counted(m_causes, Tr::tr("%1 cause"), Tr::tr("%1 causes")),
                counted(m_registers.newSafeguards(), Tr::tr("%1 new safeguard"), Tr::tr("%1 new safeguards")),
                counted(m_registers.newRecommendations(), Tr::tr("%1 recommendation"),
                        Tr::tr("%1 recommendations"))}
                .join(", ");
        return std::move(m_result);
    }

private:
    void raise(const Doubt& doubt, const Line& line, int column)
    {
        m_guesses.raise(doubt, m_scenario->id, line.problem({}, column));
    }

    void describe(const Line& line, bool isNew)
    {
        addWords(m_scenario->hazopReference, line.scenario.hazopReference, ", ");
        m_reconciler->notes += line.notes;
        if (!isNew) {
            return;
        }
        for (const auto field :
             {&Scenario::deviation, &Scenario::event, &Scenario::mode, &Scenario::hazopRanking}) {
            addWords(m_scenario->*field, line.scenario.*field, "; ");
        }
        if (m_scenario->consequence.isEmpty()) {
            m_scenario->consequence = line.scenario.consequence;
        } else if (!line.scenario.consequence.isEmpty() &&
                   line.scenario.consequence != m_scenario->consequence &&
                   plainWords(line.scenario.consequence) != plainWords(m_scenario->consequence)) {
            m_reconciler->notes << Tr::tr("Consequence in %1: %2").arg(line.place, line.scenario.consequence);
        }
    }

    /// The receptors that a line's part acts on; empty for all.
    IdList scopeOf(const Line& line, const QString& own)
    {
        return own.isEmpty() && line.category.isEmpty()
                   ? IdList()
                   : m_registers.receptors(own.isEmpty() ? line.category : own);
    }

    /// What acts on every receptor that the cause is listed for acts on all.
    static IdList narrowed(const IdList& scope, const IdList& listed)
    {
        return !listed.isEmpty() &&
                       std::ranges::all_of(listed, [&scope](Id id) { return scope.contains(id); })
                   ? IdList()
                   : scope;
    }

    /// Presence, injury and escape spare only people, unless the sheet applies them to a receptor in so many
    /// words.
    IdList peopleOnly() const
    {
        IdList people;
        bool others = false;
        for (const Receptor& receptor : m_draft.study().all<Receptor>()) {
            people += receptor.isPeople() ? IdList{receptor.id} : IdList();
            others = others || (!receptor.isPeople() && (m_scenario->levelFor(receptor.id) != Id::None ||
                                                         m_scenario->targetFor(receptor.id)));
        }
        return others ? people : IdList();
    }

    void addEnablers(const LineList& lines, const IdList& listed, Cause& cause)
    {
        QList<std::pair<EnablerLine, IdList>> found;
        for (const Line* line : lines) {
            for (const EnablerLine& each : line->enablers) {
                const IdList scope = scopeOf(*line, each.receptor);
                const auto same = std::ranges::find_if(found, [&](const auto& known) {
                    const bool again =
                        scope.isEmpty() || known.second.isEmpty() || known.second.contains(scope.front());
                    return known.first.group == each.group && known.first.kind == each.kind &&
                           (each.description.isEmpty() ||
                            plainWords(known.first.description) == plainWords(each.description)) &&
                           (again || known.first.value.value == each.value.value);
                });
                if (same == found.end()) {
                    found.append({each, scope});
                    continue;
                }
                m_reconciler->merge(same->first.value, each.value, Reconciler::Worse::Larger, *line,
                                    [] { return Tr::tr("an enabler"); });
                addNew(same->second, same->second.isEmpty() ? IdList() : scope);
            }
        }
        std::ranges::stable_sort(found, {}, [](const auto& each) { return each.first.group; });
        for (const auto& [each, scope] : std::as_const(found)) {
            cause.enablers.push_back(
                {{m_draft.newId()},
                 each.kind,
                 each.description,
                 each.value.value,
                 scope.isEmpty() && concernsPeople(each.kind) ? peopleOnly() : narrowed(scope, listed),
                 each.justification,
                 each.value.origin});
        }
    }

    void mergeLayer(Layer& known, const LayerLine& other, const IdList& scope, const Line& line)
    {
        const Layer& next = other.layer;
        const QString tag = m_draft.study().get<Safeguard>(known.safeguard).tag;
        const bool again =
            scope.isEmpty() || known.receptors.isEmpty() || known.receptors.contains(scope.front());
        if (known.credited() && next.credited()) {
            Given pfd{.value = known.pfd, .origin = known.importedFrom};
            m_reconciler->merge(pfd, {.value = next.pfd, .column = other.column, .origin = next.importedFrom},
                                Reconciler::Worse::Larger, line,
                                [&tag] { return Tr::tr("the PFD of %1").arg(tag); });
            known.pfd = pfd.value;
            known.importedFrom = pfd.origin;
            addNew(known.receptors, known.receptors.isEmpty() ? IdList() : scope);
        } else if (known.credited() != next.credited() && again) {
            m_reconciler->report(
                line, other.column,
                Tr::tr("%1 is listed twice for one cause, once with no credit, so it arrives undecided.")
                    .arg(tag));
            known.status = LayerStatus::Undecided;
            known.receptors.clear();
        } else if (next.credited()) {
            known = {{known.id}, known.safeguard, next.status, next.pfd, scope, next.justification};
            known.importedFrom = next.importedFrom;
        } else if (!known.credited()) {
            addNew(known.receptors, known.receptors.isEmpty() ? IdList() : scope);
        }
    }

    void addLayers(const LineList& lines, const IdList& listed, Cause& cause)
    {
        std::vector<std::pair<const Line*, const LayerLine*>> all;
        for (const Line* line : lines) {
            for (const LayerLine& each : line->layers) {
                all.emplace_back(line, &each);
            }
        }
        // A HAZOP's list of safeguards names the IPLs too, which is no word against them.
        std::erase_if(all, [known = all](const auto& each) {
            return each.second->onlyListed && std::ranges::any_of(known, [&each](const auto& other) {
                       return !other.second->onlyListed && other.second->identity == each.second->identity;
                   });
        });
        cause.layers.reserve(all.size());
        // Each receptor's row may hold only some of the layers, so their columns give the order.
        if (listed.size() > 1) {
            std::ranges::stable_sort(all, {}, [](const auto& each) { return each.second->group; });
        }
        for (const auto& [line, each] : all) {
            if (line->table && m_registers.seemsAnother(*each)) {
                raise(doubtOf(Guess::OneTag), *line, each->column);
            }
            const Id safeguard = m_registers.safeguard(*each);
            const IdList scope = scopeOf(*line, each->receptor);
            if (const auto known = std::ranges::find(cause.layers, safeguard, &Layer::safeguard);
                known != cause.layers.end()) {
                if (known->credited() && each->layer.credited() && &line->layers.front() != each &&
                    std::ranges::count_if(line->layers, [own = each](const LayerLine& other) {
                        return other.identity == own->identity && other.receptor == own->receptor &&
                               !other.onlyListed;
                    }) > 1) {
                    m_reconciler->report(*line, each->column,
                                         Tr::tr("The row names %1 twice, and it is credited once.")
                                             .arg(m_draft.study().get<Safeguard>(safeguard).tag));
                }
                mergeLayer(*known, *each, scope, *line);
                continue;
            }
            Layer& layer = cause.layers.emplace_back(each->layer);
            layer.id = m_draft.newId();
            layer.safeguard = safeguard;
            layer.receptors = scope;
            if (const QString& words = each->safeguard.description;
                layer.status == LayerStatus::Excluded && layer.justification.isEmpty()) {
                layer.justification = words.isEmpty() ? m_noCredit : m_noCredit + ": " + words;
            } else if (layer.justification.isEmpty() && !words.isEmpty() &&
                       words != m_draft.study().get<Safeguard>(safeguard).description) {
                m_reconciler->notes << m_draft.study().get<Safeguard>(safeguard).tag + ": " + words;
            }
        }
        for (Layer& layer : cause.layers) {
            layer.receptors = narrowed(layer.receptors, listed);
        }
        for (const auto& [line, each] : all) {
            const auto isNamed = [own = each](const auto& other) {
                return other.second->layer.credited() && !other.second->safeguard.tag.isEmpty() &&
                       mentionsTag(own->safeguard.description, other.second->safeguard.tag);
            };
            if (each->layer.credited() && each->safeguard.tag.isEmpty() &&
                std::ranges::any_of(all, isNamed)) {
                raise(doubtOf(Guess::Twice), *line, each->column);
            }
        }
    }

    void addProposals(const LineList& lines, Id cause)
    {
        for (const Line* line : lines) {
            for (const ProposalLine& each : line->proposals) {
                Recommendation& made = m_registers.recommendation(each);
                m_proposed << made.id;
                if (made.scenarios.isEmpty() || made.scenarios.back() != m_scenario->id) {
                    made.scenarios << m_scenario->id;
                }
                if (made.causes.isEmpty() || made.causes.back() != cause) {
                    made.causes << cause;
                }
                made.pfd = made.pfd && each.recommendation.pfd ? std::max(made.pfd, each.recommendation.pfd)
                                                               : std::nullopt;
                addNew(made.receptors, scopeOf(*line, {}));
            }
        }
    }

    /// One that stands on every row of its scenarios needs no limits, and one with no PFD has nothing to
    /// limit.
    void widenRecommendations()
    {
        for (const Id id : std::as_const(m_proposed)) {
            auto& each = m_draft.edit<Recommendation>(id);
            qsizetype causes = 0;
            bool everyReceptor = true;
            for (const Id number : std::as_const(each.scenarios)) {
                const auto& scenario = m_draft.study().get<Scenario>(number);
                const auto covered = [&each](const auto& entry) {
                    return each.receptors.contains(entry.receptor);
                };
                causes += std::ssize(scenario.causes);
                everyReceptor = everyReceptor && std::ranges::all_of(scenario.severities, covered) &&
                                std::ranges::all_of(scenario.targets, covered);
            }
            each.causes = !each.pfd || causes == each.causes.size() ? IdList() : each.causes;
            each.receptors = !each.pfd || everyReceptor ? IdList() : each.receptors;
        }
    }

    void addCause(const LineList& lines)
    {
        Cause cause = lines.front()->cause;
        cause.id = m_draft.newId();
        Given frequency;
        IdList listed;
        for (const Line* line : lines) {
            // They may be two causes, whose frequencies add and whose layers must not be pooled.
            if (m_reconciler->merge(frequency, line->frequency, Reconciler::Worse::Larger, *line, [&cause] {
                    return Tr::tr("the frequency of “%1”").arg(shortened(cause.description));
                })) {
                raise(doubtOf(Guess::UnlikeRows), *line, line->frequency.column);
            }
            addWords(cause.justification, line->cause.justification, "\n");
            addNew(listed, scopeOf(*line, {}));
            m_result.placements.push_back(
                {line, m_scenario->id, static_cast<int>(m_scenario->causes.size()), scopeOf(*line, {})});
        }
        cause.frequency = frequency.value;
        cause.importedFrom = frequency.value ? frequency.origin : QString();
        // An initiator would lend its frequency to a cause whose own could not be read.
        if (const QString& tag = lines.front()->initiator; !tagKey(tag).isEmpty() && cause.frequency) {
            cause.initiator = m_registers.initiator(tag, cause.frequency);
            cause.frequency = m_draft.study().get<Initiator>(cause.initiator).frequency == cause.frequency
                                  ? std::nullopt
                                  : cause.frequency;
        }
        addEnablers(lines, listed, cause);
        addLayers(lines, listed, cause);
        addProposals(lines, cause.id);
        m_scenario->causes.push_back(std::move(cause));
        ++m_causes;
    }

    Draft& m_draft;
    Guesses& m_guesses;
    Registers m_registers;
    Assessor m_assessor;
    QList<Problem>& m_problems;
    QString m_noCredit = Tr::tr("No credit in the imported sheet");
    Assembly m_result;
    IdList m_scenarios;
    QSet<Id> m_proposed;
    qsizetype m_causes = 0;
    Scenario* m_scenario = nullptr;

    std::optional<Reconciler> m_reconciler; ///< that scenario's
};

} // namespace

Assembly assemble(Draft& draft, const Lines& read, const std::vector<const Line*>& chosen,
                  const QHash<QString, Id>& existing, const SeverityChoices& severities, Guesses& guesses,
                  QList<Problem>& problems, Progress& progress)
{
    Assembler assembler(draft, read, severities, guesses, problems);
    const std::vector<LineList> scenarios = groupedBy(chosen, &Line::scenarioKey);
    for (const LineList& lines : scenarios) {
        progress.step(&lines - scenarios.data(), std::ssize(scenarios));
        assembler.addScenario(lines, existing.value(lines.front()->scenarioKey));
    }
    return std::move(assembler).finish(read);
}

} // namespace lopa
