#include "db/import/assembly/assessor.h"

#include "core/text/number_parser.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/import/words/vocabulary.h"

namespace lopa {

Assessor::Assessor(Draft& draft, Registers& registers, const Lines& read, const SeverityChoices& choices,
                   QList<Problem>& problems)
    : m_draft(draft), m_registers(registers), m_choices(choices), m_problems(problems)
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

const Level* Assessor::levelOf(Id receptor, const QString& key) const
{
    const std::vector<Level>& levels = m_draft.study().get<Receptor>(receptor).levels;
    const auto found = std::ranges::find_if(
        levels, [&key](const Level& level) { return level.key.compare(key, Qt::CaseInsensitive) == 0; });
    return found == levels.end() ? nullptr : &*found;
}

/// What a severity with no target of its own means. It may become the key of one of the study's levels.
Given Assessor::targetOf(const Assessment& assessment, Id receptor, QString& levelKey, const Line& line)
{
    const QString words = plainWords(assessment.severity);
    if (const double known = m_targets.value(plainWords(assessment.receptor) + u'|' + words);
        known > 0 && !assessment.target.disclaimed) {
        return {known};
    }
    const bool first = !m_withNoTarget.contains(assessment.severity, Qt::CaseInsensitive);
    if (first) {
        m_withNoTarget << assessment.severity;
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
    m_unsettled = true;
    if (first) {
        const MappedColumn* column = line.table ? line.table->mapping.first(Role::Severity) : nullptr;
        m_problems << line.problem(
            Tr::tr("No target says what severity “%1” means, so its scenarios are incomplete until you do.")
                .arg(assessment.severity),
            column ? column->column : -1);
    }
    return {.unreadable = true};
}

void Assessor::assessRow(Assessed& known, const Assessment& each, Id receptor, const Line& line,
                         Reconciler& reconciler)
{
    const bool stated = each.target.stated();
    if (stated) {
        known.withTargets << each.severity;
    }
    const bool blankContinued = each.severity.isEmpty() || known.withTargets.contains(each.severity) ||
                                known.withTargets.contains(QString());
    QString levelKey = each.severity;
    const Given target = stated || blankContinued ? each.target : targetOf(each, receptor, levelKey, line);
    reconciler.merge(known.target, target, Reconciler::Worse::Smaller, line,
                     [] { return Tr::tr("its target"); });
    known.target.origin = known.target.origin.isEmpty() ? each.severityOrigin : known.target.origin;
    // Until it is known what they mean, it is not known which is the worse.
    if (!stated && target.unreadable && !known.severity.isEmpty()) {
        addWords(known.severity, each.severity, " / ");
        known.levelKey = known.severity;
        return;
    }
    if (!each.severity.isEmpty() && (known.severity.isEmpty() || target.unreadable ||
                                     (target.value && target.value == known.target.value))) {
        known.severity = each.severity;
        known.levelKey = levelKey;
    }
}

void Assessor::assess(Scenario& scenario, const std::vector<const Line*>& lines, Reconciler& reconciler)
{
    std::map<Id, Assessed> assessed;
    for (const bool stated : {true, false}) {
        for (const Line* line : lines) {
            for (const Assessment& each : line->assessments) {
                for (const Id receptor :
                     each.target.stated() == stated ? m_registers.receptors(each.receptor) : IdList()) {
                    assessRow(assessed[receptor], each, receptor, *line, reconciler);
                }
            }
        }
    }
    for (const auto& [receptor, each] : assessed) {
        setAssessment(scenario, receptor, each);
    }
}

/// A level of the study is used only where it has the same target, since one company's 1 is another's 5.
void Assessor::setAssessment(Scenario& scenario, Id receptor, const Assessed& assessed)
{
    const auto target = assessed.target.value;
    addWords(scenario.importedFrom, assessed.target.origin, "; ");
    const Level* level = levelOf(receptor, assessed.levelKey);
    if (!target || (level && level->tolerable && std::abs(*level->tolerable - *target) <= 1e-12 * *target)) {
        const Id id = target ? level->id : m_registers.unsettledLevel(receptor, assessed.severity);
        scenario.severities.push_back({{m_draft.newId()}, receptor, id});
    } else {
        scenario.targets.push_back({{m_draft.newId()}, receptor, *target});
    }
    if (!assessed.severity.isEmpty() && target &&
        (assessed.levelKey != assessed.severity || scenario.levelFor(receptor) == Id::None)) {
        addWords(scenario.hazopRanking, Tr::tr("Severity %1").arg(assessed.severity), "; ");
    }
}

} // namespace lopa
