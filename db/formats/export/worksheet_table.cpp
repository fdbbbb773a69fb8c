#include "db/formats/export/worksheet_table.h"

#include "core/risk/determination.h"
#include "core/risk/path.h"
#include "core/schema/choices.h"
#include "core/schema/names.h"
#include "core/standing/standing.h"
#include "core/study/follow_up.h"
#include "core/text/number_format.h"
#include "core/text/words.h"
#include "db/formats/spreadsheet/sheet.h"

namespace lopa {
namespace {

using Entry = WorksheetTable::Entry;
using Kind = WorksheetTable::Kind;

// The headings and the words in place of figures are not translated, since the import reads them back.

Entry orDashed(const QString& text)
{
    return {text.isEmpty() ? QString("-") : text};
}

Entry figure(std::optional<double> value, const QString& otherwise)
{
    return {value ? QString() : otherwise, value};
}

/// As text in a formula, which holds 255 characters at most.
QString quoted(const QString& text)
{
    return u'"' + shortened(text, 240).replace(u'"', "\"\"") + u'"';
}

IdList pendingFor(const Study& study, const Results& results, Id scenario)
{
    IdList ids = inStudyOrder(study, Table::Recommendations, results.recommendationsFor(scenario));
    ids.removeIf([&study](Id id) { return !study.get<Recommendation>(id).pending(); });
    return ids;
}

class Builder {
public:
    Builder(const Situation& situation, QString edition)
        : m_edition(std::move(edition)), m_situation(situation), m_study(situation.study),
          m_results(situation.results)
    {
        for (const Scenario& scenario : m_study.all<Scenario>()) {
            m_recommendations =
                std::max(m_recommendations, pendingFor(m_study, m_results, scenario.id).size());
            for (const Cause& cause : scenario.causes) {
                m_enablers = std::max(m_enablers, scenario.enablers.size() + cause.enablers.size());
                m_layers = std::max(m_layers, cause.layers.size());
            }
        }
    }

    WorksheetTable run(Progress& progress) &&
    {
        for (const Scenario& scenario : m_study.all<Scenario>()) {
            progress.step(m_table.firstRows.size(), m_study.list(Table::Scenarios).size());
            m_table.firstRows << std::ssize(m_table.rows);
            const std::vector<ReceptorResult>& assessed = m_results.of(scenario.id).receptors;
            for (const ReceptorResult& receptor :
                 assessed.empty() ? std::vector<ReceptorResult>(1) : assessed) {
                const qsizetype first = std::ssize(m_table.rows);
                for (size_t i = 0; i < std::max<size_t>(scenario.causes.size(), 1); ++i) {
                    addRow(scenario, receptor, i, first);
                }
            }
        }
        if (m_table.rows.empty()) {
            addRow({}, {}, 0, 0);
            m_table.rows.clear();
        }
        return std::move(m_table);
    }

private:
    /// Returns the cell's reference. The first row makes the columns.
    QString put(const QString& title, Kind kind, Entry entry)
    {
        if (m_table.rows.size() == 1) {
            m_table.columns.append({title, kind});
        }
        m_table.rows.back().push_back(std::move(entry));
        return columnName(static_cast<int>(m_table.rows.back().size()) - 1) +
               QString::number(m_table.rows.size() + 1);
    }

    void putEnablers(const Scenario& scenario, const Cause* cause, Id receptor, QStringList& before,
                     QStringList& after, QStringList& needed)
    {
        const auto enablers = scenario.enablersOf(cause);
        for (size_t i = 0; i < m_enablers; ++i) {
            // One with no value leaves the scenario incomplete, whatever it acts on.
            const Enabler* enabler =
                i < enablers.size() && (actsOn(enablers[i]->receptors, receptor) || !enablers[i]->value)
                    ? enablers[i]
                    : nullptr;
            const QString name = QString("Enabler %1").arg(i + 1);
            put(name, Kind::Label,
                {enabler
                     ? joinFilled({QString(keyOf(enabler->kind)).replace(u'_', u' '), enabler->description},
                                  ": ")
                     : QString()});
            const QString cell =
                put(name + " value", Kind::Factor, enabler ? figure(enabler->value, "no value") : Entry());
            put(name + " justification", Kind::Detail, {enabler ? enabler->justification : QString()});
            (enabler && actsBeforeLayers(enabler->kind) ? before : after) << cell;
            needed += enabler ? QStringList{cell} : QStringList();
        }
    }

    /// Returns the frequency past the layers, as a formula.
    QString putLayers(const Cause* cause, Id receptor, QStringList factors)
    {
        m_pfds.clear();
        for (size_t i = 0; i < m_layers; ++i) {
            const Layer* layer =
                cause && i < cause->layers.size() && actsOn(cause->layers[i].receptors, receptor)
                    ? &cause->layers[i]
                    : nullptr;
            const Safeguard none;
            const Safeguard& safeguard = layer ? m_study.get<Safeguard>(layer->safeguard) : none;
            const auto pfd = layer && layer->credited() ? creditedPfd(safeguard, layer).value : std::nullopt;
            const bool capped = m_study.rules().highDemandCap;
            const QString name = QString("IPL %1").arg(i + 1);
            put(name + " tag", Kind::Label, {safeguard.tag});
            put(name + " description", Kind::Detail, {safeguard.description});
            put(name + " type", Kind::Detail, {layer ? keyOf(safeguard.type) : QString()});
            // A sheet has no designs, and with an interval such a safeguard would come under the cap.
            put(name + " test interval", Kind::Detail,
                figure(capped && !safeguard.design.empty() ? std::nullopt : safeguard.testIntervalYears, {}));
            put(name + " justification", Kind::Detail, {layer ? layer->justification : QString()});
            if (capped && pfd && demandCap(safeguard)) {
                factors = QStringList{
                    QString("MIN(PRODUCT(%1),%2)")
                        .arg(factors.join(u','), QString::number(*demandCap(safeguard), 'g', 17))};
            }
            m_pfds << put(name + " PFD", Kind::Factor, figure(pfd, layer ? keyOf(layer->status) : QString()));
            factors << m_pfds.back();
        }
        return factors.join(u',');
    }

    void putResults(const Scenario& scenario, const ReceptorResult& receptor, size_t index, qsizetype first,
                    const QString& product, const QStringList& needed, const QString& target)
    {
        const bool complete = m_results.of(scenario.id).gap.has_value();
        const auto known = [](std::optional<double> value, const QString& formula) {
            return Entry{value ? QString() : QString("-"), value, formula};
        };
        const bool unreadable = std::ranges::any_of(
            scenario.enablersOf(index < scenario.causes.size() ? &scenario.causes[index] : nullptr),
            [](const Enabler* each) { return !each->value; });
        put("Mitigated frequency of the cause", Kind::Result,
            known(index < receptor.causes.size() && !unreadable ? receptor.causes[index] : std::nullopt,
                  QString(R"(=IF(AND(COUNT(%1)=%2,MIN(1,%4)>0),PRODUCT(%3),"-"))")
                      .arg(needed.join(u','), QString::number(needed.size()), product, m_pfds.join(u','))));
        // The causes are found by a key, not by their rows, so that the sheet can be sorted.
        const QString key = put("Sum key", Kind::Detail, {{}, static_cast<double>(first + 1)});
        const auto columnOf = [this](int back) {
            return QString("$%1:$%1").arg(columnName(static_cast<int>(m_table.rows.back().size()) - back));
        };
        const QString sum =
            QString(R"(=IF(COUNTIFS(%1,%2,%3,">=0")=COUNTIF(%1,%2),%4(%3,%1,%2),"-"))")
                .arg(columnOf(1), key, columnOf(2),
                     m_study.rules().causeSummation == CauseSummation::Sum ? "SUMIFS" : "_xlfn.MAXIFS");
        const bool whole =
            complete || (receptor.frequency && std::ranges::none_of(scenario.causes, [&](const Cause& cause) {
                             return std::ranges::any_of(scenario.enablersOf(&cause),
                                                        [](const Enabler* each) { return !each->value; });
                         }));
        const auto leading = [index](const Entry& entry) { return index == 0 ? entry : Entry(); };
        const QString total = put("Mitigated frequency of the scenario", Kind::Result,
                                  leading(known(whole ? receptor.frequency : std::nullopt, sum)));
        const auto ratio = whole ? receptor.gap : std::nullopt;
        const QString gap =
            put("Gap", Kind::Result,
                leading(known(ratio, QString(R"(=IF(COUNT(%1,%2)=2,%1/%2,"-"))").arg(total, target))));
        m_table.statusColumn = static_cast<int>(m_table.rows.back().size());
        put("Result", Kind::Result,
            index == 0 ? resultEntry(scenario, receptor, ratio.has_value(), gap) : Entry());
    }

    /// The formula follows the sheet's numbers, but says no more than the study's errors and the plant allow.
    Entry resultEntry(const Scenario& scenario, const ReceptorResult& receptor, bool known,
                      const QString& gap) const
    {
        const Statement now = known ? receptorStatement(m_situation, scenario, receptor)
                                    : Statement{Standing::Incomplete, standingText(Standing::Incomplete)};
        const bool over = now.standing == Standing::Gap;
        const Statement within = over || now.standing == Standing::Incomplete
                                     ? statementIfWithin(m_situation, scenario, receptor.receptor)
                                     : now;
        const QString incomplete = standingText(Standing::Incomplete);
        return {now.text(),
                {},
                QString("=IF(ISNUMBER(%1),IF(%1<=1+1E-9,%2,%3),%4)")
                    .arg(gap,
                         quoted(known && now.standing == Standing::Incomplete ? incomplete : within.text()),
                         quoted(over ? now.text()
                                     : (known && now.standing == Standing::Incomplete
                                            ? incomplete
                                            : standingText(Standing::Gap))),
                         quoted(incomplete))};
    }

    void putRecommendations(const Scenario& scenario, const Cause* cause, Id receptor)
    {
        const IdList pending = pendingFor(m_study, m_results, scenario.id);
        for (qsizetype i = 0; i < m_recommendations; ++i) {
            const auto* each = m_study.find<Recommendation>(pending.value(i));
            const bool acts = each && (!each->pfd || (actsOn(each->receptors, receptor) &&
                                                      (!cause || actsOn(each->causes, cause->id))));
            put(QString("Recommendation %1").arg(i + 1), Kind::Prose,
                {acts ? joinFilled({each->number + ": " + each->text, improvementText(m_study, *each)}, ". ")
                      : QString()});
            put(QString("Recommendation %1 PFD").arg(i + 1), Kind::Factor,
                figure(acts && each->became == Id::None && each->improves == Id::None ? each->pfd
                                                                                      : std::nullopt,
                       {}));
        }
    }

    void addRow(const Scenario& scenario, const ReceptorResult& receptor, size_t index, qsizetype first)
    {
        const bool opens = m_table.firstRows.contains(std::ssize(m_table.rows));
        m_table.rows.emplace_back().reserve(m_table.columns.size());
        const Cause* cause = index < scenario.causes.size() ? &scenario.causes[index] : nullptr;
        const Level* level =
            receptor.receptor == Id::None ? nullptr : m_study.levelOf(scenario, receptor.receptor);
        put("Scenario", Kind::Label, {scenario.number});
        put("Node", Kind::Label, orDashed(scenario.node));
        put("Deviation", Kind::Label, orDashed(scenario.deviation));
        put("Consequence", Kind::Prose, orDashed(scenario.consequence));
        put("Receptor", Kind::Label, {nameOf(m_study, schemaOf<Receptor>(), receptor.receptor)});
        put("Severity", Kind::Label, {level ? level->key : QString()});
        const QString target = put("Target frequency", Kind::Factor, figure(receptor.tolerable, "-"));
        put("Cause no.", Kind::Detail, {QString::number(index + 1)});
        put("Cause", Kind::Prose, orDashed(cause ? cause->description : QString()));
        put("Cause type", Kind::Detail, {cause && cause->type ? keyOf(*cause->type) : QString()});
        put("Initiator tag", Kind::Detail,
            {cause ? nameOf(m_study, schemaOf<Initiator>(), cause->initiator) : QString()});
        put("Cause justification", Kind::Detail, {cause ? cause->justification : QString()});
        QStringList before{put("Cause frequency", Kind::Factor,
                               figure(cause ? frequencyOf(m_study, *cause).perYear : std::nullopt, "-"))};
        QStringList needed = before;
        QStringList after;
        putEnablers(scenario, cause, receptor.receptor, before, after, needed);
        after.prepend(putLayers(cause, receptor.receptor, before));
        putResults(scenario, receptor, index, first, after.join(u','), needed, target);
        putRecommendations(scenario, cause, receptor.receptor);
        put("Notes", Kind::Prose, {opens ? scenario.notes : QString()});
        put("HAZOP reference", Kind::Detail, {opens ? scenario.hazopReference : QString()});
        const Rules& rules = m_study.rules();
        put("Study rules", Kind::Detail,
            {QString("cause_summation=%1; sil_at_boundary=%2; high_demand_cap=%3")
                 .arg(keyOf(rules.causeSummation), keyOf(rules.silAtBoundary),
                      rules.highDemandCap ? "true" : "false")});
        put("Study revision", Kind::Prose, {m_edition});
    }

    QString m_edition;
    const Situation& m_situation;
    const Study& m_study;
    const Results& m_results;
    QStringList m_pfds; ///< the cells of the row in hand; a 0 typed in one must not read as met
    size_t m_enablers = 1;
    size_t m_layers = 2;
    qsizetype m_recommendations = 0;
    WorksheetTable m_table;
};

} // namespace

TextRows WorksheetTable::texts() const
{
    TextRows all(1);
    for (const Column& column : columns) {
        all[0] << column.title;
    }
    for (const std::vector<Entry>& row : rows) {
        QStringList& line = all.emplace_back();
        for (const Entry& entry : row) {
            line << (entry.number ? exactText(*entry.number) : entry.text);
        }
    }
    return all;
}

WorksheetTable worksheetTable(const Situation& situation, const QString& edition, Progress& progress)
{
    return Builder(situation, edition).run(progress);
}

} // namespace lopa
