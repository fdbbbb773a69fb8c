#include "db/import/open_pha/open_pha.h"

#include "core/change/draft.h"
#include "core/schema/choices.h"
#include "core/text/error.h"
#include "core/text/number_parser.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/import/open_pha/open_pha_records.h"
#include "db/import/rows/cell_values.h"
#include "db/import/rows/safeguard_text.h"
#include "db/import/words/figure_text.h"

namespace lopa {
namespace {

struct ReceptorNames {
    const char* name;
    const char* letter;
};

constexpr std::array<ReceptorNames, 5> receptorNames{
    {{"Safety", "S"}, {"Environment", "E"}, {"Asset", "A"}, {"Community", "C"}, {"Reputation", "R"}}};

class Reader {
public:
    Reader(const Json& json, QString file)
        : m_file(std::move(file)), m_root(json), m_settings(m_root.child("Settings")),
          m_causeFirst(m_settings.text("Analysis_Mode") != "ConsequenceCause"),
          m_implicit(m_settings.text("Lopa_Mode") == "Implicit")
    {
        const PhaRecord criteria = m_root.child("Risk_Criteria");
        for (const PhaRecord& each : criteria.list("Severities") + criteria.list("Likelihoods") +
                                         criteria.list("Risk_Rankings") + m_root.list("Safeguards") +
                                         m_root.list("Pha_Recommendations") +
                                         m_root.list("Lopa_Recommendations") + m_root.list("Pha_Comments") +
                                         m_root.list("Lopa_Comments")) {
            m_byId.insert(each.text("ID"), each);
        }
        const PhaRecord visibility = m_settings.child("Column_Visibility");
        const PhaRecord deviations = visibility.child("Nodes_Children").child("Deviations_Children");
        const PhaRecord ownMode =
            deviations.child(m_causeFirst ? "Causes_Children" : "Consequences_Children");
        m_hidden = (ownMode.exists() ? ownMode : deviations).falseKeys() +
                   visibility.child("Safeguards_Children").falseKeys() +
                   visibility.child("Lopa_Recommendations_Children").falseKeys();
    }

    Lines run() &&
    {
        m_read.extras = proceedingsOf(m_root, m_read.problems);
        int nodes = 0;
        for (const PhaRecord& node : m_root.list("Nodes")) {
            const QString number = QString::number(++nodes);
            if (!isDisabled(node,
                            Tr::tr("Node %1, “%2”,").arg(number, shortened(node.text("Node_Description"))))) {
                readNode(node, number);
            }
        }
        readUnlinked();
        m_read.hazop = !m_read.lines.empty() && std::ranges::none_of(m_read.lines, [](const Line& line) {
            return line.needsLopa == true;
        });
        if (m_read.hazop) {
            m_read.guessed << Tr::tr("No row is marked as needing LOPA, so it is read as a HAZOP.");
            std::ranges::for_each(m_read.lines, asHazopRow);
        }
        for (const QString& key : std::as_const(m_ignored)) {
            m_read.left
                << Tr::tr("The column %1 is hidden in Open-PHA, so its values count neither there nor here.")
                       .arg(key);
        }
        for (const char* key : {"Check_Lists", "Mocs", "Previous_Incidents", "Industry_Incidents", "Scais",
                                "Revalidation_History", "Check_List_Recommendations"}) {
            if (!m_root.list(key).isEmpty()) {
                m_read.left << Tr::tr("%1 has no place in a LOPA study: %2 records.")
                                   .arg(key)
                                   .arg(m_root.list(key).size());
            }
        }
        return std::move(m_read);
    }

private:
    static void asHazopRow(Line& line)
    {
        line.needsLopa.reset();
        line.scenario.hazopReference = std::exchange(line.scenario.number, {});
        line.scenarioKey =
            line.scenario.node + u'|' +
            (line.scenario.consequence.isEmpty() ? line.place : folded(line.scenario.consequence));
        line.results.clear();
        for (LayerLine& each : line.layers) {
            each.layer.status = LayerStatus::Undecided;
        }
    }

    bool isDisabled(const PhaRecord& record, const QString& name)
    {
        const bool disabled = record.flag("Disabled") == true;
        if (disabled) {
            m_read.problems.append({{}, Tr::tr("%1 is disabled in Open-PHA, and is left out.").arg(name)});
        }
        return disabled;
    }

    /// Safeguards and recommendations that no row links to are kept all the same.
    void readUnlinked()
    {
        Line none;
        for (const QString kind : {"Pha", "Lopa"}) {
            for (const PhaRecord& each : m_root.list(kind + "_Recommendations")) {
                if (const ProposalLine made = proposalOf(none, each, kind);
                    !made.recommendation.text.isEmpty()) {
                    m_read.proposals.push_back(made);
                }
            }
        }
        for (const PhaRecord& each : m_root.list("Safeguards")) {
            if (!m_linked.contains(each.text("ID")) && !each.text("Safeguard").isEmpty()) {
                m_read.safeguards.push_back(layerOf(none, each));
            }
        }
    }

    void readNode(const PhaRecord& node, const QString& number)
    {
        int deviations = 0;
        for (const PhaRecord& deviation : node.list("Deviations")) {
            const QString prefix = QString("%1.%2.").arg(number).arg(++deviations);
            Line shared;
            shared.scenario.node = node.text("Node_Description").simplified();
            shared.scenario.deviation =
                (deviation.text("Deviation").isEmpty()
                     ? deviation.text("Guide_Word") + u' ' + deviation.text("Parameter")
                     : deviation.text("Deviation"))
                    .simplified();
            shared.notes << deviation.text("Deviation_Comments") << deviation.unread();
            if (isDisabled(deviation, Tr::tr("Deviation %1").arg(prefix.chopped(1)))) {
                continue;
            }
            int outers = 0;
            for (const PhaRecord& outer : deviation.list(m_causeFirst ? "Causes" : "Consequences")) {
                const QString outerNumber = prefix + QString::number(++outers);
                QList<PhaRecord> inners = outer.list(m_causeFirst ? "Consequences" : "Causes");
                inners.resize(std::max<qsizetype>(inners.size(), 1));
                for (int i = 0; i < inners.size(); ++i) {
                    shared.place = outerNumber + u'.' + QString::number(i + 1);
                    shared.scenarioKey = shared.scenario.number = m_causeFirst ? shared.place : outerNumber;
                    readLine(shared, m_causeFirst ? outer : inners[i], m_causeFirst ? inners[i] : outer);
                }
            }
        }
    }

    void report(Line& line, const QString& key, const QString& message)
    {
        m_read.problems.append({line.place + u' ' + key, message});
        line.notes << Tr::tr("Import, %1").arg(m_read.problems.back().text());
    }

    Given number(Line& line, const PhaRecord& record, const QString& key, Quantity quantity)
    {
        try {
            const ParsedNumber parsed =
                parseNumber(record.text(key), quantity,
                            record.text(key).contains(u',') ? DecimalMark::Unknown : DecimalMark::Point);
            if (!parsed.note.isEmpty()) {
                report(line, key, parsed.note);
            }
            return {.value = parsed.value,
                    .unreadable = !parsed.value && !parsed.note.isEmpty(),
                    .origin = parsed.value
                                  ? QString("%1, %2: “%3”")
                                        .arg(m_file, joinFilled({line.place, key}, " "), record.text(key))
                                  : QString()};
        } catch (const Error& error) {
            report(line, key, error.message());
            return {.unreadable = true};
        }
    }

    bool hides(const QString& key, bool inUse)
    {
        if (m_hidden.contains(key) && inUse && !m_ignored.contains(key)) {
            m_ignored << key;
        }
        return m_hidden.contains(key);
    }

    /// A probability, or in the implicit mode its credit.
    Given factor(Line& line, const PhaRecord& record, const QString& probability, const QString& credit,
                 Quantity quantity)
    {
        const QString key = m_implicit ? credit : probability;
        if (hides(key, !record.text(key).isEmpty())) {
            return {};
        }
        Given given = number(line, record, key, m_implicit ? Quantity::Amount : quantity);
        if (constexpr double mostOrders = 10; m_implicit && given.value > mostOrders) {
            report(line, key, Tr::tr("%1 is too large for a credit.").arg(record.text(key)));
            return {.unreadable = true};
        }
        given.value = m_implicit && given.value ? std::optional(1 / std::pow(10, *given.value)) : given.value;
        return given;
    }

    void readEnablers(Line& line, const PhaRecord& owner, const QString& list, const QString& prefix,
                      const QString& receptor = {})
    {
        const QString plain = prefix.left(3);
        const auto either = [&](const PhaRecord& record, const char* ending) {
            return (record.has(prefix + ending) ? prefix : plain) + ending;
        };
        for (const PhaRecord& each :
             hides(list, !owner.list(list).isEmpty()) ? QList<PhaRecord>() : owner.list(list)) {
            const QString description = each.text(either(each, "Description"));
            const EnablerKind kind = meaningOf(description).enabler.value_or(EnablerKind::Other);
            if (const Given value = factor(line, each, either(each, "Probability"), either(each, "Credit"),
                                           Quantity::Probability);
                value.stated()) {
                const bool before = plain == "EE_";
                line.enablers.push_back({static_cast<int>(line.enablers.size()),
                                         actsBeforeLayers(kind) == before
                                             ? kind
                                             : (before ? EnablerKind::Condition : EnablerKind::Other),
                                         description, each.unread().join(". "), receptor, value});
            } else if (!description.isEmpty()) {
                line.notes << Tr::tr("Not counted: %1").arg(description);
            }
        }
    }

    QList<PhaRecord> linked(Line& line, const PhaRecord& owner, const QString& key)
    {
        QList<PhaRecord> found;
        for (const PhaRecord& link : owner.list(key)) {
            if (m_byId.contains(link.text("ID"))) {
                found << m_byId[link.text("ID")];
                m_linked << link.text("ID");
            } else if (!link.text("ID").isEmpty()) {
                report(line, key,
                       Tr::tr("It links to %1, which is not in the file.").arg(shortened(link.text("ID"))));
            }
        }
        return found;
    }

    LayerLine layerOf(Line& line, const PhaRecord& each)
    {
        LayerLine added{0, "|id " + each.text("ID")};
        const NamedSafeguard named = safeguardIn(each.text("Safeguard"));
        added.safeguard.tag =
            tagKey(each.text("Ipl_Tag")).isEmpty() ? named.tag : each.text("Ipl_Tag").simplified();
        added.safeguard.description = each.text("Safeguard");
        added.safeguard.type = typeNamed(each.text("Safeguard_Type"));
        const QString interval = each.text("Test_Interval");
        try {
            // A bare number does not say whether it is of months or of years.
            if (statesItsUnit(interval)) {
                added.safeguard.testIntervalYears = parseNumber(interval, Quantity::Years).value;
            }
        } catch (const Error& error) {
            report(line, "Test_Interval", error.message());
        }
        Layer& layer = added.layer;
        layer.independent = each.flag("Safeguard_Independent");
        layer.effective = each.flag("Safeguard_Effective");
        layer.auditable = each.flag("Safeguard_Auditable");
        if (each.flag("Is_Ipl") == false || each.flag("Disabled") == true) {
            layer.status = LayerStatus::Excluded;
            layer.justification = each.flag("Is_Ipl") == false ? Tr::tr("Not an IPL in the Open-PHA study")
                                                               : Tr::tr("Disabled in the Open-PHA study");
        } else if (each.flag("Is_Ipl") == true) {
            const Given pfd = factor(line, each, "Pfd", "Ipl_Credit", Quantity::Pfd);
            layer.pfd = pfd.value;
            layer.importedFrom = pfd.origin;
            layer.status = layer.pfd ? LayerStatus::Credited : LayerStatus::Undecided;
        }
        const QString comments = each.text("Safeguard_Comments");
        added.safeguard.justification =
            joinFilled(QStringList{comments, interval.isEmpty() || added.safeguard.testIntervalYears
                                                 ? QString()
                                                 : Tr::tr("Test interval: %1").arg(interval)} +
                           each.unread(),
                       "\n");
        return added;
    }

    void readLayers(Line& line, const PhaRecord& owner)
    {
        for (const PhaRecord& each : linked(line, owner, "Safeguard_IDs")) {
            Layer& layer = line.layers.emplace_back(layerOf(line, each)).layer;
            if (hides("Safeguard_IDs", true) && layer.credited()) {
                layer.status = LayerStatus::Undecided;
            }
        }
    }

    static RecommendationStatus statusOf(const QString& said)
    {
        const auto known =
            said.isEmpty() ? std::nullopt : choiceByText(choicesOf<RecommendationStatus>(), said);
        return known ? static_cast<RecommendationStatus>(known->index) : RecommendationStatus::Open;
    }

    ProposalLine proposalOf(Line& line, const PhaRecord& each, const QString& kind)
    {
        const QString key = kind + "_Recommendation";
        const QString status = each.text(key + "_Status");
        Recommendation made;
        made.text = each.text(key);
        made.status = statusOf(status);
        // Under a status that is not understood, it may have been dropped.
        const bool understood = status.isEmpty() || sameTag(status, keyOf(made.status));
        if (!m_hidden.contains(key + "_IDs") && understood) {
            made.pfd = factor(line, each, key + "_Pfd", key + "_Ipl_Credit", Quantity::Pfd).value;
        }
        made.owner = each.text(key + "_Responsible_Party").simplified();
        made.priority = each.text(key + "_Priority").simplified();
        made.due = each.date(key + "_Due_Date");
        const QStringList said{status, each.text(key + "_Comments"),
                               made.due.isValid() ? QString() : each.text(key + "_Due_Date")};
        made.resolution = joinFilled(said + each.unread(), ". ");
        return {"|id " + each.text("ID"), made};
    }

    void readProposals(Line& line, const PhaRecord& owner)
    {
        for (const QString kind : {"Pha", "Lopa"}) {
            for (const PhaRecord& each : linked(line, owner, kind + "_Recommendation_IDs")) {
                line.proposals.push_back(proposalOf(line, each, kind));
            }
            for (const PhaRecord& each : linked(line, owner, kind + "_Comment_IDs")) {
                line.notes << each.text(kind + "_Comment");
            }
        }
    }

    void assess(Line& line, const PhaRecord& consequence, QString receptor, const QString& severityKey,
                const QString& suffix)
    {
        const PhaRecord severity = m_byId.value(consequence.text(severityKey));
        Given target = number(line, consequence, "Tmel" + suffix, Quantity::Tolerable);
        if (!target.stated()) {
            target = number(line, severity, "RM_Tmel", Quantity::Tolerable);
        }
        if (!severity.exists() && !consequence.text(severityKey).isEmpty() && !target.stated()) {
            report(line, severityKey,
                   Tr::tr("It links to %1, which is not in the file.")
                       .arg(shortened(consequence.text(severityKey))));
            target.unreadable = true;
        }
        if (receptor.isEmpty()) {
            receptor =
                severity.exists() ? severity.text("Severity_Type") : consequence.text("Consequence_Type_ID");
        }
        if (severity.exists() || target.stated()) {
            line.assessments.push_back({receptor, severity.text("Code"), target});
        }
        for (const QString key : {"Mel", "Rrf"}) {
            bool ok = false;
            const QString text = consequence.text(key + suffix);
            if (const double value = text.toDouble(&ok);
                ok && value > 0 && std::isfinite(value) && !m_implicit) {
                line.results.push_back({key == "Mel" ? 0 : 1, key == "Rrf", value,
                                        printedTolerance(text, value), text,
                                        line.scenario.number + u' ' + key + suffix, receptor});
            }
        }
    }

    void readLine(Line line, const PhaRecord& cause, const PhaRecord& consequence)
    {
        line.causeKey = line.place;
        line.cause.description = cause.text("Cause");
        line.scenario.consequence = consequence.text("Consequence");
        if (line.cause.description.isEmpty() && line.scenario.consequence.isEmpty() &&
            cause.text("Frequency").isEmpty()) {
            return;
        }
        if (isDisabled(cause, line.place) || isDisabled(consequence, line.place)) {
            return;
        }
        line.needsLopa = consequence.flag("Lopa_Required") == true || cause.flag("Lopa_Required") == true;
        line.scenario.hazopRanking =
            m_byId.value(consequence.text("Risk_Rank_ID")).text("RM_Description").simplified();
        if (m_implicit) {
            line.frequency =
                number(line, m_byId.value(cause.text("Likelihood_ID")), "Frequency", Quantity::Frequency);
        } else if (!hides("Frequency", !cause.text("Frequency").isEmpty())) {
            line.frequency = number(line, cause, "Frequency", Quantity::Frequency);
        }
        readEnablers(line, cause, "Enabling_Events", "EE_");
        if (m_causeFirst) {
            assess(line, consequence, {}, "Consequence_Severity_ID", {});
            readEnablers(line, consequence, "Conditional_Modifiers", "CM_");
        }
        for (size_t i = 0; !m_causeFirst && i < receptorNames.size(); ++i) {
            const QString name = receptorNames.at(i).name;
            assess(line, consequence, name, name + "_Severity_ID", u'_' + name);
            for (const PhaRecord& owner : {consequence, cause}) {
                readEnablers(line, owner, "Conditional_Modifiers_" + name,
                             QString("CM_%1_").arg(receptorNames.at(i).letter), name);
            }
        }
        readLayers(line, m_causeFirst ? consequence : cause);
        readProposals(line, consequence);
        readProposals(line, cause);
        if (const auto type =
                cause.text("Cause_Type").isEmpty()
                    ? std::nullopt
                    : choiceByText(choicesOf<CauseType>(), cause.text("Cause_Type").section(u' ', 0, 0))) {
            line.cause.type = static_cast<CauseType>(type->index);
        } else if (!cause.text("Cause_Type").isEmpty()) {
            line.notes << Tr::tr("Cause type: %1").arg(cause.text("Cause_Type"));
        }
        line.notes << cause.unread() << consequence.unread();
        line.notes.removeAll(QString());
        m_read.lines.push_back(std::move(line));
    }

    QString m_file;
    PhaRecord m_root;
    PhaRecord m_settings;
    bool m_causeFirst;
    bool m_implicit;
    QHash<QString, PhaRecord> m_byId;
    QSet<QString> m_hidden;
    QStringList m_ignored;
    QSet<QString> m_linked;
    Lines m_read;
};

} // namespace

Lines readOpenPha(const QString& file, const QByteArray& bytes)
{
    const Json json = parseJson(bytes);
    const PhaRecord settings = PhaRecord(json).child("Settings");
    if (settings.flag("Encrypt") == true) {
        throw Error(Tr::tr(
            "This Open-PHA study is encrypted. Open it in Open-PHA, and save it with encryption off."));
    }
    if (!settings.exists() || !PhaRecord(json).has("Nodes")) {
        throw Error(Tr::tr("This is not an Open-PHA study: it lacks “Settings” or “Nodes”."));
    }
    if (const QString mode = settings.text("Analysis_Mode");
        !QStringList{{}, "CauseConsequence", "ConsequenceCause"}.contains(mode)) {
        throw Error(
            Tr::tr("Settings.Analysis_Mode: “%1” is not a mode that can be read.").arg(shortened(mode)));
    }
    Lines read = Reader(json, file).run();
    if (const QString revision = settings.text("Ds_Rev"); !QStringList{"28", "39", "42"}.contains(revision)) {
        read.problems.prepend(
            {"Settings.Ds_Rev", Tr::tr("The file's revision, “%1”, is not one of those known (28, 39 and "
                                       "42). Check the results against Open-PHA's.")
                                    .arg(shortened(revision))});
    }
    return read;
}

} // namespace lopa
