#include "db/import/assembly.h"

#include "core/text/error.h"
#include "core/text/number_format.h"
#include "core/text/number_parser.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/import/registers.h"
#include "db/import/vocabulary.h"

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

void addWords(QString& text, const QString& more, const QString& separator)
{
    if (!more.isEmpty() && text != more && !text.split(separator).contains(more, Qt::CaseInsensitive)) {
        text = joinFilled({text, more}, separator);
    }
}

class Assembler {
public:
    Assembler(Draft& draft, const Lines& read, const SeverityChoices& severities, QList<Problem>& problems)
        : m_draft(draft), m_registers(draft, read), m_choices(severities), m_problems(problems)
    {
        for (const Line& line : read.lines) {
            for (const Assessment& each : line.assessments) {
                if (each.target.value && !each.severity.isEmpty()) {
                    double& known = m_targets[plainWords(each.receptor) + u'|' + plainWords(each.severity)];
                    known = known == 0 ? *each.target.value : std::min(known, *each.target.value);
                }
            }
        }
    }

    void addScenario(const LineList& lines, Id existing)
    {
        if (existing == Id::None) {
            Scenario made = lines.front()->scenario;
            made.number = m_registers.scenarioNumber(made.number, made.node);
            if (!lines.front()->scenario.number.isEmpty() && made.number != lines.front()->scenario.number) {
                m_problems.append({lines.front()->place,
                                   Tr::tr("The number %1 is taken, so this scenario is %2.")
                                       .arg(lines.front()->scenario.number, made.number),
                                   lines.front()->row});
            }
            m_scenarios << m_draft.insert(made).id;
        }
        m_scenario = &m_draft.edit<Scenario>(existing == Id::None ? m_scenarios.back() : existing);
        m_notes.clear();
        for (const Line* line : lines) {
            describe(*line, existing == Id::None);
        }
        if (existing == Id::None) {
            assess(lines);
        }
        for (const LineList& cause : groupedBy(lines, &Line::causeKey)) {
            addCause(cause);
        }
        m_notes.removeDuplicates();
        m_scenario->notes = joinFilled(QStringList{m_scenario->notes} + m_notes, "\n");
    }

    Assembly finish() &&
    {
        m_registers.settlePfds(m_scenarios);
        widenRecommendations();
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
    void report(const Line& line, const QString& message)
    {
        m_problems.append({line.place, message, line.row});
        m_notes << Tr::tr("Import, %1").arg(m_problems.back().text());
    }

    /// A value that could not be read might have been the worst, so it spoils the rest.
    void merge(Given& known, const Given& next, bool larger, const Line& line, const QString& what)
    {
        known.spoiled = known.spoiled || next.spoiled;
        known.disclaimed = known.disclaimed || next.disclaimed;
        if (known.value && next.value && std::abs(*known.value - *next.value) > 1e-9 * *next.value) {
            const double taken =
                larger ? std::max(*known.value, *next.value) : std::min(*known.value, *next.value);
            report(
                line,
                Tr::tr(
                    "The rows of scenario %1 disagree on %2: %3 and %4. The more conservative, %5, is taken.")
                    .arg(m_scenario->number, what, exactText(*known.value), exactText(*next.value),
                         exactText(taken)));
            known.value = taken;
        }
        known.value = known.spoiled ? std::nullopt : (known.value ? known.value : next.value);
    }

    void describe(const Line& line, bool isNew)
    {
        addWords(m_scenario->hazopReference, line.scenario.hazopReference, ", ");
        m_notes += line.notes;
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
            m_notes << Tr::tr("Consequence in %1: %2").arg(line.place, line.scenario.consequence);
        }
    }

    IdList receptorsNamed(const QString& name)
    {
        IdList ids = m_registers.receptors(name);
        m_result.receptors.insert(name, ids.front());
        return ids;
    }

    const Level* levelOf(Id receptor, const QString& key) const
    {
        const std::vector<Level>& levels = m_draft.study().get<Receptor>(receptor).levels;
        const auto found = std::ranges::find_if(
            levels, [&key](const Level& level) { return level.key.compare(key, Qt::CaseInsensitive) == 0; });
        return found == levels.end() ? nullptr : &*found;
    }

    /// What a severity with no target of its own means. It may become the key of one of the study's levels.
    Given targetOf(const Assessment& assessment, Id receptor, QString& levelKey, const Line& line)
    {
        const QString words = plainWords(assessment.severity);
        if (const double known = m_targets.value(plainWords(assessment.receptor) + u'|' + words);
            known > 0 && !assessment.target.disclaimed) {
            return {known};
        }
        const bool first = !m_result.severities.contains(assessment.severity, Qt::CaseInsensitive);
        if (first) {
            m_result.severities << assessment.severity;
        }
        const QString meaning = m_choices.meanings.value(
            words, m_choices.meanings.value(
                       words.section(u' ', 0, 1),
                       m_choices.meanings.value(words.section(u' ', 0, 0),
                                                m_choices.sameAsStudy ? assessment.severity : QString())));
        if (const Level* level = levelOf(receptor, meaning); level && level->tolerable) {
            levelKey = level->key;
            return {level->tolerable};
        }
        // A whole number is a level that the study lacks, and never so many a year.
        if (m_choices.meanings.key(meaning) != QString() && looksNumeric(meaning) && meaning.toInt() == 0) {
            return {parseNumber(meaning, Quantity::Tolerable).value};
        }
        if (first) {
            m_problems.append({line.place,
                               Tr::tr("No target says what severity “%1” means, so its scenarios are "
                                      "incomplete until you do (--severity).")
                                   .arg(assessment.severity),
                               line.row});
        }
        return {.spoiled = true};
    }

    struct Assessed {
        Given target;
        QString severity;
        QString levelKey;
        QSet<QString> withTargets; ///< the severities that stand beside a target
    };

    void assessRow(Assessed& known, const Assessment& each, Id receptor, const Line& line)
    {
        const bool stated = each.target.stated();
        if (stated) {
            known.withTargets << each.severity;
        }
        const bool blankContinued = each.severity.isEmpty() || known.withTargets.contains(each.severity) ||
                                    known.withTargets.contains(QString());
        QString levelKey = each.severity;
        const Given target =
            stated || blankContinued ? each.target : targetOf(each, receptor, levelKey, line);
        merge(known.target, target, false, line, Tr::tr("its target"));
        if (!each.severity.isEmpty() && (known.severity.isEmpty() || target.spoiled ||
                                         (target.value && target.value == known.target.value))) {
            known.severity = each.severity;
            known.levelKey = levelKey;
        }
    }

    void assess(const LineList& lines)
    {
        std::map<Id, Assessed> assessed;
        for (const bool stated : {true, false}) {
            for (const Line* line : lines) {
                for (const Assessment& each : line->assessments) {
                    for (const Id receptor :
                         each.target.stated() == stated ? receptorsNamed(each.receptor) : IdList()) {
                        assessRow(assessed[receptor], each, receptor, *line);
                    }
                }
            }
        }
        for (const auto& [receptor, each] : assessed) {
            setAssessment(receptor, each.target.value, each.severity, each.levelKey);
        }
    }

    /// A level of the study is used only where it has the same target, since one company's 1 is another's 5.
    void setAssessment(Id receptor, std::optional<double> target, const QString& severity,
                       const QString& levelKey)
    {
        const Level* level = levelOf(receptor, levelKey);
        if (!target ||
            (level && level->tolerable && std::abs(*level->tolerable - *target) <= 1e-12 * *target)) {
            const Id id = target ? level->id : m_registers.unsettledLevel(receptor, severity);
            m_scenario->severities.push_back({{m_draft.newId()}, receptor, id});
        } else {
            m_scenario->targets.push_back({{m_draft.newId()}, receptor, *target});
        }
        if (!severity.isEmpty() && target &&
            (levelKey != severity || m_scenario->levelFor(receptor) == Id::None)) {
            addWords(m_scenario->hazopRanking, Tr::tr("Severity %1").arg(severity), "; ");
        }
    }

    /// The receptors that a line's part acts on; empty for all.
    IdList scopeOf(const Line& line, const QString& own)
    {
        return own.isEmpty() && line.category.isEmpty() ? IdList()
                                                        : receptorsNamed(own.isEmpty() ? line.category : own);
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
            people += receptor.people ? IdList{receptor.id} : IdList();
            others = others || (!receptor.people && (m_scenario->levelFor(receptor.id) != Id::None ||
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
                merge(same->first.value, each.value, true, *line, Tr::tr("an enabler"));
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
                 each.justification});
        }
    }

    void mergeLayer(Layer& known, const Layer& next, const IdList& scope, const Line& line)
    {
        const QString tag = m_draft.study().get<Safeguard>(known.safeguard).tag;
        const bool again =
            scope.isEmpty() || known.receptors.isEmpty() || known.receptors.contains(scope.front());
        if (known.credited() && next.credited()) {
            Given pfd{known.pfd};
            merge(pfd, {next.pfd}, true, line, Tr::tr("the PFD of %1").arg(tag));
            known.pfd = pfd.value;
            addNew(known.receptors, known.receptors.isEmpty() ? IdList() : scope);
        } else if (known.credited() != next.credited() && again) {
            report(line,
                   Tr::tr("%1 is listed twice for one cause, once with no credit, so it arrives undecided.")
                       .arg(tag));
            known.status = LayerStatus::Undecided;
            known.receptors.clear();
        } else if (next.credited()) {
            known = {{known.id}, known.safeguard, next.status, next.pfd, scope, next.justification};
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
        // Each receptor's row may hold only some of the layers, so their columns give the order.
        if (listed.size() > 1) {
            std::ranges::stable_sort(all, {}, [](const auto& each) { return each.second->group; });
        }
        for (const auto& [line, each] : all) {
            const Id safeguard = m_registers.safeguard(*each);
            const IdList scope = scopeOf(*line, each->receptor);
            if (const auto known = std::ranges::find(cause.layers, safeguard, &Layer::safeguard);
                known != cause.layers.end()) {
                if (known->credited() && each->layer.credited() && &line->layers.front() != each &&
                    std::ranges::count(line->layers, each->identity, &LayerLine::identity) > 1) {
                    report(*line, Tr::tr("The row names %1 twice, and it is credited once.")
                                      .arg(m_draft.study().get<Safeguard>(safeguard).tag));
                }
                mergeLayer(*known, each->layer, scope, *line);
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
                m_notes << m_draft.study().get<Safeguard>(safeguard).tag + ": " + words;
            }
        }
        for (Layer& layer : cause.layers) {
            layer.receptors = narrowed(layer.receptors, listed);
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
            merge(frequency, line->frequency, true, *line,
                  Tr::tr("the frequency of “%1”").arg(shortened(cause.description)));
            addWords(cause.justification, line->cause.justification, "\n");
            addNew(listed, scopeOf(*line, {}));
            m_result.placements.push_back(
                {line, m_scenario->id, static_cast<int>(m_scenario->causes.size()), scopeOf(*line, {})});
        }
        cause.frequency = frequency.value;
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
    Registers m_registers;
    const SeverityChoices& m_choices;
    QList<Problem>& m_problems;
    QHash<QString, double> m_targets; ///< the strictest that the file gives each severity
    QString m_noCredit = Tr::tr("No credit in the imported sheet");
    Assembly m_result;
    IdList m_scenarios;
    QSet<Id> m_proposed;
    qsizetype m_causes = 0;
    Scenario* m_scenario = nullptr;
    QStringList m_notes;
};

} // namespace

Assembly assemble(Draft& draft, const Lines& read, const std::vector<const Line*>& chosen,
                  const QHash<QString, Id>& existing, const SeverityChoices& severities,
                  QList<Problem>& problems, Progress& progress)
{
    Assembler assembler(draft, read, severities, problems);
    const std::vector<LineList> scenarios = groupedBy(chosen, &Line::scenarioKey);
    for (const LineList& lines : scenarios) {
        progress.step(&lines - scenarios.data(), std::ssize(scenarios));
        assembler.addScenario(lines, existing.value(lines.front()->scenarioKey));
    }
    return std::move(assembler).finish();
}

} // namespace lopa
