#include "ui/page/questions.h"

#include "core/text/error.h"
#include "core/text/tr.h"

namespace lopa {
namespace {

void askFrom(qsizetype index, GridView* view, const QString& name, const QList<Question>& questions,
             const std::function<void(Draft&)>& finish)
{
    const Question& question = questions.at(index);
    const bool last = index + 1 == questions.size();
    view->goTo(view->currentIndex().row(),
               question.column.isEmpty() ? -1 : view->grid().columnOf(question.column));
    view->ask({.name = name,
               .text = question.text,
               .hint = questions.size() == 1 ? question.hint
                                             : Tr::tr("%1, %2 of %3. %4")
                                                   .arg(name, QString::number(index + 1),
                                                        QString::number(questions.size()), question.hint),
               .listsAll = !question.choices.isEmpty(),
               .always = true,
               .stays = true,
               // It ends a decision, such as an approval, which half a name and a stray click must not.
               .deliberate = last && index > 0,
               .suggest =
                   [choices = question.choices](const QString& typed) {
                       Suggestions found;
                       for (const QString& each : choices.filter(typed.trimmed(), Qt::CaseInsensitive)) {
                           found.append({.label = each, .text = each});
                       }
                       return found;
                   },
               .enter =
                   [take = question.take, mayBeBlank = question.mayBeBlank, last,
                    finish](Draft& draft, const QString& text) {
                       if (text.trimmed().isEmpty() && !mayBeBlank) {
                           throw Error(Tr::tr("It needs an answer. Esc leaves it as it was."));
                       }
                       take(text.trimmed());
                       if (last) {
                           finish(draft);
                       }
                   },
               .then =
                   [=] {
                       if (!last) {
                           QMetaObject::invokeMethod(
                               view, [=] { askFrom(index + 1, view, name, questions, finish); },
                               Qt::QueuedConnection);
                       }
                   }});
}

} // namespace

void askInTurn(GridView& view, const QString& name, const QList<Question>& questions,
               const std::function<void(Draft&)>& finish)
{
    askFrom(0, &view, name, questions, finish);
}

void askOne(GridView& view, const QString& name, Question question,
            const std::function<void(Draft&, const QString& answer)>& finish)
{
    const auto given = std::make_shared<QString>();
    question.take = [given](const QString& answer) { *given = answer; };
    askInTurn(view, name, {question}, [given, finish](Draft& draft) { finish(draft, *given); });
}

} // namespace lopa
