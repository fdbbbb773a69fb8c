#include "ui/cause_grid/recommending.h"

#include "core/edits/recommendation_edits.h"
#include "core/study/follow_up.h"
#include "core/text/tr.h"
#include "ui/grid/completion.h"
#include "ui/grid/field_cells.h"

namespace lopa {
namespace {

void askForOwner(GridView& view, Id id)
{
    const Document& document = view.grid().document();
    auto question = fieldEntry(document, document.study(), {Table::Recommendations, id, id},
                               fieldOf<&Recommendation::owner>());
    // The first question may have been ended by going somewhere else.
    if (!question || !view.hasFocus()) {
        return;
    }
    question->hint = Tr::tr("Who owns %1? Enter leaves that for later.")
                         .arg(document.study().get<Recommendation>(id).number);
    question->stays = true;
    question->suggest = [&document](const QString& typed) {
        return recordSuggestions(document.study(), Table::Team, typed);
    };
    view.ask(*question);
}

} // namespace

void askForRecommendation(GridView& view, const Scenario& scenario)
{
    const auto made = std::make_shared<Id>();
    view.ask({.name = Tr::tr("Recommend"),
              .hint = Tr::tr("Scenario %1. What should be done about it? Name the tag of a safeguard that is "
                             "to be improved.")
                          .arg(scenario.number),
              .multiline = true,
              .stays = true,
              .enter = [id = scenario.id, made](Draft& draft,
                                                const QString& text) { *made = recommend(draft, id, text); },
              .then =
                  [&view, made] {
                      QMetaObject::invokeMethod(
                          &view, [&view, made] { askForOwner(view, *made); }, Qt::QueuedConnection);
                  }});
}

} // namespace lopa
