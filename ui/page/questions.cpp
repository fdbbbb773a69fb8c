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
    view->ask(
        {.name = name,
         .text = question.text,
         .hint = Tr::tr("%1, %2 of %3. %4")
                     .arg(name, QString::number(index + 1), QString::number(questions.size()), question.hint),
         .always = true,
         .stays = true,
         .enter =
             [take = question.take, last, finish](Draft& draft, const QString& text) {
                 if (text.trimmed().isEmpty()) {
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

} // namespace lopa
