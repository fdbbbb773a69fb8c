#pragma once

#include "core/study/review.h"
#include "ui/page/list_view.h"
#include "ui/page/page.h"

class QLineEdit;

namespace lopa {

/// Reviewers' comments with their replies.
class CommentsPanel : public QWidget {
public:
    enum class Scope : std::uint8_t { Scenario, Study };

    CommentsPanel(Context& context, Scope scope);

private:
    Listing listing() const;
    const Comment* current() const;
    void ask(const QString& name, const std::function<void(Draft&, const Remark&)>& store);

    Context& m_context;
    Scope m_scope;
    ListView* m_list;
};

/// The question that adds a comment on a scenario.
CellEntry commentQuestion(Id scenario);

/// Asks for the file that a review copy saved. Throws Error.
void takeInReviewersFile(Context& context);

} // namespace lopa
