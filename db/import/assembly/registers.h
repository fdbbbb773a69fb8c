#pragma once

#include "core/change/draft.h"
#include "db/import/rows/lines.h"

namespace lopa {

/// Finds or adds the receptors, safeguards, initiators and recommendations that lines name, and keeps names
/// apart.
class Registers {
public:
    Registers(Draft& draft, const Lines& read);

    /// "S/E" names two.
    IdList receptors(const QString& name);
    const QHash<QString, IdList>& namedReceptors() const { return m_receptors; }
    /// A level with no tolerable frequency, which keeps its scenarios incomplete until someone gives it one.
    Id unsettledLevel(Id receptor, const QString& severity);
    Id safeguard(const LayerLine& line);
    /// Whether it would be joined to an earlier line's safeguard that it does not look like.
    bool seemsAnother(const LayerLine& line) const;
    Id initiator(const QString& tag, std::optional<double> frequency);
    Recommendation& recommendation(const ProposalLine& line);
    /// `wanted` if it is free. With none, the next in its node.
    QString scenarioNumber(const QString& wanted, const QString& node);
    /// A new safeguard takes the worst PFD that its layers state, and they keep theirs only where it differs.
    void settlePfds(const IdList& scenarios);

    qsizetype newSafeguards() const { return m_added.size(); }
    IdList reusedSafeguards() const { return m_reused.values(); }
    qsizetype newRecommendations() const { return m_proposed; }

private:
    Id receptor(const QString& name);

    Draft& m_draft;
    bool m_exactReceptors;
    QHash<QString, IdList> m_receptors;
    QHash<QString, Id> m_safeguards;
    QHash<QString, Id> m_initiators;
    QHash<QString, Id> m_recommendations;
    QSet<QString> m_tags;
    QSet<QString> m_numbers;
    QSet<QString> m_recommendationNumbers;
    QHash<QString, QString> m_lastNumbers;
    QHash<QString, QString> m_successors;
    QSet<Id> m_added;
    QSet<Id> m_reused;
    qsizetype m_proposed = 0;
};

} // namespace lopa
