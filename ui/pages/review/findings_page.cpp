#include "ui/pages/review/findings_page.h"

#include "core/checks/waivers.h"
#include "core/edits/removal.h"
#include "core/edits/review_edits.h"
#include "core/remedies/remedies.h"
#include "core/schema/choices.h"
#include "core/text/dates.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/io/author.h"
#include "ui/looks/finding_looks.h"
#include "ui/page/questions.h"
#include "ui/page/tabbed_page.h"
#include "ui/pages/review/checks_tab.h"
#include "ui/pages/review/comments_panel.h"
#include "ui/style/widgets.h"

namespace lopa {
namespace {

class FindingsTab : public QWidget {
public:
    explicit FindingsTab(Context& context)
        : m_document(context.document), m_search(searchField(Tr::tr("Search"))),
          m_show(comboBox(Tr::tr("Which findings"), {Tr::tr("Open"), Tr::tr("Errors"), Tr::tr("Warnings"),
                                                     Tr::tr("Notes"), Tr::tr("Waived")})),
          m_joining(comboBox(Tr::tr("Grouping"), {Tr::tr("By cause"), Tr::tr("One by one")})),
          m_counts(noteLabel({})),
          m_list(new ListView(m_document, nullptr, Tr::tr("Findings"), [this] { return listing(); }))
    {
        m_list->setEmptyText(Tr::tr("No findings here."));
        connect(m_list, &GridView::opened, this, [this, &context](const GridRow& row) {
            m_shown.groups.at(row.item).front()->rule == Rule::TotalRisk ? context.showTotals()
                                                                         : context.reveal(row.address);
        });
        const QList<QAction*> actions = makeActions();
        m_list->setMenuActions(actions);
        m_list->refreshOn(m_search, {m_show, m_joining});
        column(this)->addWidget(stackOf(rowOf({{toolBar(Tr::tr("Finding commands"), actions), 0},
                                               {m_counts, 2},
                                               {m_joining, 0},
                                               {m_show, 0},
                                               {m_search, 1},
                                               {m_list->exportButton(context.dialogs), 0}}),
                                        m_list));
        setFocusProxy(m_list);
    }

private:
    /// The findings of the row under the cursor.
    FindingList current() const
    {
        FindingList found;
        if (const GridRow* row = m_list->currentRow()) {
            for (const Finding* each : m_shown.groups.value(row->item)) {
                found << *each;
            }
        }
        return found;
    }

    /// The step that mends the row's first finding, wherever in the row it applies.
    QList<Remedy> remedies() const
    {
        QList<Remedy> found;
        for (const Finding& each : current()) {
            if (const auto remedy = remedyFor(m_document.situation(), each);
                remedy && (found.isEmpty() || remedy->name == found.front().name)) {
                found << *remedy;
            }
        }
        return found;
    }

    QList<QAction*> makeActions()
    {
        QAction* mend =
            makeAction(*this, m_document, {Tr::tr("Mend the finding"), {}, "actions", Tr::tr("Mend")},
                       [this] { takeRemedies(); });
        QAction* waive = makeAction(
            *this, m_document,
            {Tr::tr("Waive the finding"), Qt::CTRL | Qt::SHIFT | Qt::Key_W, "credit", Tr::tr("Waive…")},
            [this] { askForWaiver(false); });
        QAction* waiveUntil = makeAction(
            *this, m_document, {Tr::tr("Waive the finding for a time"), {}, "history", Tr::tr("Until…")},
            [this] { askForWaiver(true); });
        QAction* withdraw = makeAction(
            *this, m_document, {Tr::tr("Withdraw the waiver"), {}, "undo", Tr::tr("Withdraw")}, [this] {
                QList<Address> waivers;
                for (const Finding& each : current()) {
                    waivers.append({Table::Waivers, each.waiver, each.waiver});
                }
                m_document.edit(Tr::tr("Withdraw waiver"),
                                [&waivers](Draft& draft) { removeRecords(draft, waivers); });
            });
        const auto enable = [=, this] {
            const FindingList found = m_document.editable() ? current() : FindingList();
            const bool open = !found.isEmpty() && found.front().open();
            const QList<Remedy> steps = open ? remedies() : QList<Remedy>();
            mend->setEnabled(!steps.isEmpty());
            mend->setIconText(steps.isEmpty() ? Tr::tr("Mend")
                                              : shortened(steps.front().name, 34).replace(u'&', "&&"));
            waive->setEnabled(open);
            waiveUntil->setEnabled(open);
            withdraw->setEnabled(!found.isEmpty() && !open);
        };
        connect(m_list, &GridView::cursorMoved, this, enable);
        connect(&m_list->grid(), &GridModel::refreshed, this, enable);
        // Until the list catches up, its findings may be of records that have gone.
        connect(&m_document, &Document::changed, this, [this] {
            if (!m_list->isVisible()) {
                m_shown = {};
            }
        });
        return {waive, waiveUntil, withdraw, mend};
    }

    void takeRemedies()
    {
        const QList<Remedy> steps = remedies();
        if (steps.isEmpty()) {
            return;
        }
        const QString name = QString(steps.front().name).remove(u'…');
        const auto apply = [steps](Draft& draft, const QString& answer) {
            for (const Remedy& each : steps) {
                each.apply(draft, answer);
            }
        };
        if (steps.front().question.isEmpty()) {
            m_document.edit(name, [&apply](Draft& draft) { apply(draft, {}); });
        } else {
            askOne(
                *m_list, name,
                {.hint = steps.front().question, .text = steps.front().offered, .column = Tr::tr("Finding")},
                apply);
        }
    }

    void askForWaiver(bool forATime)
    {
        const FindingList found = current();
        if (found.isEmpty() || !found.front().open()) {
            return;
        }
        const auto how =
            std::make_shared<Waiving>(Waiving{.author = authorName(), .today = siteNow().date()});
        QList<Question> questions{
            {.hint = counted(found.size(), Tr::tr("Why is this acceptable? %1 finding"),
                             Tr::tr("Why is this acceptable? All %1 findings of this row")) +
                     Tr::tr(" will be recorded as waived by %1, until the values change.").arg(authorName()),
             .column = Tr::tr("Finding"),
             .take = [how](const QString& answer) { how->reason = answer; }}};
        if (forATime || isAboutPlantState(found.front().rule)) {
            questions.append({.hint = Tr::tr("What is the waiver's last day? Such as %1.")
                                          .arg(how->today.addMonths(1).toString(Qt::ISODate)),
                              .take = [how](const QString& answer) { how->until = parseDate(answer); }});
        }
        askInTurn(*m_list, Tr::tr("Waive finding"), questions, [found, how](Draft& draft) {
            for (const Finding& each : found) {
                waive(draft, each, *how);
            }
        });
    }

    Listing listing()
    {
        const Study& study = m_document.study();
        const Findings& findings = m_document.findings();
        const int choice = m_show->currentIndex();
        const bool waived = choice == m_show->count() - 1;
        const QString query = m_search->text();
        qsizetype inForce = 0;
        // Quicker than sorting, with only three levels.
        std::array<std::vector<const Finding*>, 3> byGravity;
        findings.forEach(study, [&](const Finding& each) {
            inForce += each.open() ? 0 : 1;
            if (each.open() != waived &&
                (choice == 0 || waived || static_cast<int>(each.gravity()) == choice - 1) &&
                (query.isEmpty() ||
                 containsWords(placeOf(study, each) + u' ' + keyOf(each.rule) + u' ' + each.message,
                               query))) {
                byGravity.at(static_cast<size_t>(each.gravity())).push_back(&each);
            }
        });
        FindingList shown;
        shown.reserve(std::ssize(byGravity[0]) + std::ssize(byGravity[1]) + std::ssize(byGravity[2]));
        for (const Finding* each : byGravity | std::views::join) {
            shown << *each;
        }
        m_shown = GroupedFindings(shown, m_joining->currentIndex() == 0);
        const qsizetype off = switchedOff(study.rules()).size();
        const auto lapsed = study.list(Table::Waivers).size() - inForce;
        m_counts->setText(joinFilled(
            {openCountsText(findings),
             lapsed > 0 ? counted(lapsed, Tr::tr("%1 waiver has lapsed"), Tr::tr("%1 waivers have lapsed"))
                        : QString(),
             off == 0 ? QString() : counted(off, Tr::tr("%1 check is off"), Tr::tr("%1 checks are off"))},
            " · "));
        return findingList(study, m_shown, true);
    }

    Document& m_document;
    QLineEdit* m_search;
    QComboBox* m_show;
    QComboBox* m_joining;
    QLabel* m_counts;
    ListView* m_list;
    GroupedFindings m_shown;
};

} // namespace

Page* findingsPage(Context& context)
{
    auto* page = new TabbedPage(context, Tr::tr("Review"));
    page->addTab([](Context& its) { return new FindingsTab(its); }, Tr::tr("Findings"), Table::Waivers);
    page->addTab([](Context& its) { return new CommentsPanel(its, CommentsPanel::Scope::Study); },
                 Tr::tr("Comments"), Table::Comments);
    page->addTab(checksTab, Tr::tr("Checks"));
    return page;
}

} // namespace lopa
