#include "db/import/assembly/registers.h"

#include "core/schema/names.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/import/words/vocabulary.h"

namespace lopa {
namespace {

constexpr qsizetype longestName = 40;

/// `successors` remembers where each search ended, so that many alike cost no more than a few.
QString takeFree(const QString& wanted, const QString& next, QSet<QString>& taken,
                 QHash<QString, QString>& successors, QString (*key)(const QString&))
{
    QString name = wanted;
    if (taken.contains(key(name))) {
        name = successors.value(key(wanted), next);
        while (taken.contains(key(name))) {
            name = successor(name);
        }
        successors.insert(key(wanted), name);
    }
    taken << key(name);
    return name;
}

QString asItIs(const QString& name)
{
    return name.trimmed();
}

} // namespace

Registers::Registers(Draft& draft, const Lines& read) : m_draft(draft), m_exactReceptors(read.exactReceptors)
{
    const Study& study = draft.study();
    for (const Safeguard& each : study.all<Safeguard>()) {
        m_tags << tagKey(each.tag);
        m_safeguards.insert(tagKey(each.tag), each.id);
        // One that was named after its own words is that one again.
        if (each.tag == shortened(each.description, longestName)) {
            m_safeguards.insert(u'|' + tagKey(each.description), each.id);
        }
    }
    for (const Initiator& each : study.all<Initiator>()) {
        m_initiators.insert(tagKey(each.tag), each.id);
    }
    for (const Scenario& each : study.all<Scenario>()) {
        m_numbers << each.number.trimmed();
        m_lastNumbers.insert(each.node, each.number);
    }
    for (const Recommendation& each : study.all<Recommendation>()) {
        m_recommendationNumbers << each.number.trimmed();
    }
}

Id Registers::receptor(const QString& name)
{
    const Study& study = m_draft.study();
    const QString everyday = m_exactReceptors ? QString() : receptorNamed(name);
    for (const QString& key : {name, everyday}) {
        for (const Receptor& each : study.all<Receptor>()) {
            if (!key.isEmpty() && (each.key.trimmed().compare(key, Qt::CaseInsensitive) == 0 ||
                                   (!m_exactReceptors && each.name.compare(key, Qt::CaseInsensitive) == 0))) {
                return each.id;
            }
        }
    }
    const QString key = everyday.isEmpty() ? name : everyday;
    return m_draft
        .insert(Receptor{{}, key, name.size() > 3 ? name : QString(), key == "safety" || key == "community"})
        .id;
}

IdList Registers::receptors(const QString& name)
{
    IdList& found = m_receptors[name];
    if (found.isEmpty()) {
        const QStringList parts = receptorsNamed(name);
        const bool several = !m_exactReceptors && parts.size() > 1;
        for (const QString& part :
             several ? parts : QStringList{name.trimmed().isEmpty() ? QString("safety") : name.trimmed()}) {
            if (const Id id = receptor(part); !found.contains(id)) {
                found << id;
            }
        }
    }
    return found;
}

Id Registers::unsettledLevel(Id receptor, const QString& severity)
{
    QString key = severity.isEmpty() ? QString("?") : severity + u'?';
    // One that has since been given a frequency was settled for another sheet.
    for (bool taken = true; taken;) {
        const std::vector<Level>& levels = m_draft.study().get<Receptor>(receptor).levels;
        const auto found = std::ranges::find(levels, key, &Level::key);
        if (found != levels.end() && !found->tolerable) {
            return found->id;
        }
        taken = found != levels.end();
        key += taken ? "?" : "";
    }
    const QString meaning =
        severity.isEmpty()
            ? Tr::tr("Imported with no target that could be read")
            : Tr::tr("Imported as severity %1; its tolerable frequency is not settled").arg(severity);
    const Id id = m_draft.newId();
    m_draft.edit<Receptor>(receptor).levels.push_back({{id}, key, meaning});
    return id;
}

Id Registers::safeguard(const LayerLine& line)
{
    Id& id = m_safeguards[line.identity];
    if (id == Id::None) {
        Safeguard made = line.safeguard;
        QString wanted = made.tag.isEmpty() ? shortened(made.description, longestName) : made.tag;
        wanted = tagKey(wanted).isEmpty() ? QString("SG-1") : wanted;
        made.tag = takeFree(wanted, wanted + " #2", m_tags, m_successors,
                            [](const QString& tag) { return tagKey(tag); });
        // Two entries under one tag may well be one device, which the checks should see.
        if (made.tag != wanted && !line.safeguard.tag.isEmpty()) {
            made.components << wanted;
        }
        id = m_draft.insert(made).id;
        m_added << id;
    } else if (m_added.contains(id)) {
        auto& known = m_draft.edit<Safeguard>(id);
        known.description = known.description.isEmpty() || (line.layer.credited() && !known.pfd &&
                                                            !line.safeguard.description.isEmpty())
                                ? line.safeguard.description
                                : known.description;
        known.type = known.type == SafeguardType::Other ? line.safeguard.type : known.type;
        known.testIntervalYears = std::max(known.testIntervalYears, line.safeguard.testIntervalYears);
    } else {
        m_reused << id;
    }
    if (m_added.contains(id) && line.layer.credited()) {
        auto& known = m_draft.edit<Safeguard>(id);
        known.pfd = std::max(known.pfd, line.layer.pfd);
    }
    return id;
}

bool Registers::seemsAnother(const LayerLine& line) const
{
    const Id id = m_safeguards.value(line.identity);
    if (!line.layer.credited() || !m_added.contains(id)) {
        return false;
    }
    const auto& known = m_draft.study().get<Safeguard>(id);
    if (line.safeguard.tag.isEmpty()) {
        return known.pfd && known.pfd != line.layer.pfd && !line.identity.startsWith("||");
    }
    if (known.description == line.safeguard.description || known.description.isEmpty() ||
        line.safeguard.description.isEmpty() || !known.pfd) {
        return false;
    }
    // With no word in common but the tag.
    const QStringList words = plainWords(QString(known.description).remove(known.tag)).split(u' ');
    return std::ranges::none_of(
        plainWords(line.safeguard.description).split(u' '),
        [&words](const QString& word) { return word.size() > 2 && words.contains(word); });
}

Id Registers::initiator(const QString& tag, std::optional<double> frequency)
{
    Id& id = m_initiators[tagKey(tag)];
    if (id == Id::None) {
        Initiator made;
        made.tag = tag;
        made.frequency = frequency;
        id = m_draft.insert(made).id;
    }
    return id;
}

Recommendation& Registers::recommendation(const ProposalLine& line)
{
    Id& id = m_recommendations[line.identity];
    if (id == Id::None) {
        Recommendation made = line.recommendation;
        made.number = takeFree(made.number.isEmpty() ? QString("R1") : made.number, "R1",
                               m_recommendationNumbers, m_successors, asItIs);
        id = m_draft.insert(made).id;
        ++m_proposed;
    }
    return m_draft.edit<Recommendation>(id);
}

QString Registers::scenarioNumber(const QString& wanted, const QString& node)
{
    if (!wanted.isEmpty()) {
        return takeFree(wanted, wanted + "-2", m_numbers, m_successors, asItIs);
    }
    const QString next = m_lastNumbers.contains(node) ? successor(m_lastNumbers[node])
                                                      : QString("%1.1").arg(m_lastNumbers.size() + 1);
    return m_lastNumbers[node] = takeFree(next, next, m_numbers, m_successors, asItIs);
}

void Registers::settlePfds(const IdList& scenarios)
{
    for (const Id id : scenarios) {
        for (Cause& cause : m_draft.edit<Scenario>(id).causes) {
            for (Layer& layer : cause.layers) {
                if (m_added.contains(layer.safeguard) &&
                    layer.pfd == m_draft.study().get<Safeguard>(layer.safeguard).pfd) {
                    layer.pfd.reset();
                }
            }
        }
    }
}

} // namespace lopa
