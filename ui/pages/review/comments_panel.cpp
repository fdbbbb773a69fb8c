#include "ui/pages/review/comments_panel.h"

#include "core/review/comments.h"
#include "core/text/dates.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/io/author.h"
#include "db/study_files/returned_files.h"
#include "ui/style/widgets.h"
#include <QFileInfo>

namespace lopa {
namespace {

CellEntry remarkQuestion(const QString& name, const std::function<void(Draft&, const Remark&)>& store)
{
    return {.name = name,
            .hint = Tr::tr("%1, as %2").arg(name, authorName()),
            .multiline = true,
            .stays = true,
            .enter = [store](Draft& draft, const QString& text) {
                store(draft, {{draft.newId()}, text.trimmed(), authorName(), siteNow()});
            }};
}

} // namespace

CellEntry commentQuestion(Id scenario)
{
    return remarkQuestion(Tr::tr("Comment"), [scenario](Draft& draft, const Remark& remark) {
        addComment(draft, scenario, remark);
    });
}

void takeInReviewersFile(Context& context)
{
    context.document.expectStoredState();
    const QString path = context.dialogs.chooseExisting(Tr::tr("Take in a reviewer's comments"),
                                                        Tr::tr("Comments (*.json);;All files (*)"));
    if (!path.isEmpty()) {
        context.document.edit(Tr::tr("Take in %1").arg(QFileInfo(path).fileName()),
                              [&path](Draft& draft) { draft.note(takeInCommentsFile(draft, path).text()); });
    }
}

CommentsPanel::CommentsPanel(Context& context, Scope scope)
    : m_context(context), m_scope(scope),
      m_list(new ListView(context.document, scope == Scope::Scenario ? &context.focus : nullptr,
                          Tr::tr("Comments"), [this] { return listing(); }))
{
    Document& document = context.document;
    QAction* add = makeAction(*this, document, {Tr::tr("Add a comment"), {}, "add", Tr::tr("Comment")},
                              [this] { m_list->ask(commentQuestion(m_context.focus.spot().scenario)); });
    QAction* reply =
        makeAction(*this, document, {Tr::tr("Reply to the comment"), {}, "undo", Tr::tr("Reply")}, [this] {
            m_list->ask(
                remarkQuestion(Tr::tr("Reply"), [id = current()->id](Draft& draft, const Remark& remark) {
                    draft.edit<Comment>(id).replies.push_back(remark);
                }));
        });
    QAction* resolve = makeAction(
        *this, document, {Tr::tr("Resolve or reopen the comment"), {}, "credit", Tr::tr("Resolve")},
        [this, &document] {
            const Comment& comment = *current();
            document.edit(
                comment.resolved ? Tr::tr("Reopen comment") : Tr::tr("Resolve comment"),
                [&comment](Draft& draft) { draft.edit<Comment>(comment.id).resolved = !comment.resolved; });
        });
    const auto enable = [this, &document, add, reply, resolve] {
        add->setEnabled(document.editable() && m_context.focus.scenario());
        reply->setEnabled(document.editable() && current());
        resolve->setEnabled(reply->isEnabled());
        resolve->setIconText(current() && current()->resolved ? Tr::tr("Reopen") : Tr::tr("Resolve"));
    };
    connect(m_list, &GridView::cursorMoved, this, enable);
    connect(&m_list->grid(), &GridModel::refreshed, this, enable);
    connect(m_list, &GridView::opened, this, [this] {
        if (const Id id = current() ? current()->scenario : Id::None;
            m_scope == Scope::Study && id != Id::None) {
            m_context.reveal({Table::Scenarios, id, id});
        }
    });
    QAction* takeIn =
        makeAction(*this, document,
                   {Tr::tr("Take in the file that a reviewer saved…"), {}, "import", Tr::tr("Take in…")},
                   [&context] { takeInReviewersFile(context); });
    enableWhileEditable(takeIn, context);
    takeIn->setVisible(scope == Scope::Study);
    add->setVisible(scope == Scope::Scenario);
    m_list->horizontalHeader()->setVisible(scope == Scope::Study);
    m_list->setEmptyText(scope == Scope::Scenario
                             ? Tr::tr("No comments on this scenario.")
                             : Tr::tr("No comments. Press Ctrl+Shift+M on a scenario to add one."));
    column(this)->addWidget(
        stackOf(toolBar(Tr::tr("Comment commands"), {add, reply, resolve, takeIn}), m_list));
    setFocusProxy(m_list);
}

const Comment* CommentsPanel::current() const
{
    return m_list->currentRow() ? m_context.document.study().find<Comment>(m_list->currentRow()->address.top)
                                : nullptr;
}

Listing CommentsPanel::listing() const
{
    const Study& study = m_context.document.study();
    Listing list;
    list.addColumn(Tr::tr("Comment"), 10, true);
    if (m_scope == Scope::Study) {
        list.addColumn(Tr::tr("Scenario"), 24);
    }
    for (const Comment& comment : study.all<Comment>()) {
        if (m_scope == Scope::Scenario && comment.scenario != m_context.focus.spot().scenario) {
            continue;
        }
        list.addRow(Address::of(comment));
        for (const Remark& reply : comment.replies) {
            list.addRow(Address::of(comment).child(reply.id));
        }
    }
    list.look = [&study](const GridRow& row, int column) -> CellLook {
        const auto& comment = study.get<Comment>(row.address.top);
        const Remark* reply = findById(comment.replies, row.address.id);
        if (column == 1) {
            const auto* scenario = study.find<Scenario>(comment.scenario);
            const CellLook place =
                scenario ? CellLook{scenario->number, scenario->consequence} : CellLook{Tr::tr("The study")};
            return reply ? CellLook() : place;
        }
        const Remark& remark = reply ? *reply : comment;
        return {.text = remark.text,
                .detail = reply ? joinFilled({Tr::tr("Reply"), reply->author, momentText(reply->time)}, " · ")
                                : particularsOf(study, comment),
                .mark = reply ? Mark::Shut : (comment.resolved ? Mark::Tick : Mark::Ring),
                .tone = comment.resolved ? Tone::Muted : Tone::Plain,
                .fill = reply ? Tone::Muted : Tone::Plain};
    };
    return list;
}

} // namespace lopa
