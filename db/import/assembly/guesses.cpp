#include "db/import/assembly/guesses.h"

#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {

QString placesOf(const GuessMade& guess)
{
    QStringList places;
    std::ranges::transform(guess.cells, std::back_inserter(places), &Problem::place);
    places.removeDuplicates();
    return firstFew(places, 3);
}

void Guesses::raise(const Doubt& doubt, Id scenario, const Problem& at)
{
    const auto known =
        std::ranges::find(m_made, doubt.key, [](const GuessMade& each) { return each.doubt.key; });
    GuessMade& made = known == m_made.end() ? m_made.emplace_back(GuessMade{doubt}) : *known;
    made.cells << at;
    if (made.scenarios.contains(scenario)) {
        return;
    }
    made.scenarios << scenario;
    auto& doubted = m_draft.edit<Scenario>(scenario);
    if (doubt.withheld) {
        doubted.notes =
            joinFilled({doubted.notes, Tr::tr("Import, %1: %2").arg(at.place, doubt.question)}, "\n");
    } else {
        doubted.importDoubts.push_back(
            {{m_draft.newId()}, doubt.question, at.place, m_confirmed.contains(doubt.key)});
    }
}

} // namespace lopa
