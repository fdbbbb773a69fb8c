#include "ui/pages/review/findings_page.h"

#include "core/edits/removal.h"
#include "core/edits/review_edits.h"
#include "core/schema/choices.h"
#include "core/text/dates.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/document/author.h"
#include "ui/grid/form_view.h"
#include "ui/looks/finding_looks.h"
#include "ui/page/tabbed_page.h"
#include "ui/pages/review/comments_panel.h"
#include "ui/style/widgets.h"

namespace lopa {
namespace {

CellEntry waiverQuestion(const Finding& finding)
{
    return {
        .name = Tr::tr("Waive finding"),
        .hint =
            Tr::tr("Why is this acceptable? It is recorded as waived by %1, and lapses if its values change.")
                .arg(authorName()),
        .multiline = true,
        .always = true,
        .stays = true,
        .enter = [finding](Draft& draft, const QString& reason) {
            waive(draft, finding, reason, authorName(), siteNow().date());
        }};
}

class FindingsTab : public QWidget {
public:
    explicit FindingsTab(Context& context)
        : m_document(context.document), m_search(searchField(Tr::tr("Search"))),
          m_show(comboBox(Tr::tr("Which findings"), {Tr::tr("Open"), Tr::tr("Errors"), Tr::tr("Warnings"),
                                                     Tr::tr("Notes"), Tr::tr("Waived")})),
          m_counts(noteLabel({})),
          m_list(new ListView(m_document, nullptr, Tr::tr("Findings"), [this] { return listing(); }))
    {
        m_list->setEmptyText(Tr::tr("No findings here."));
        connect(m_list, &GridView::opened, this, [this, &context](const GridRow& row) {
            m_shown.at(row.item).rule == Rule::TotalRisk ? context.showTotals() : context.reveal(row.address);
        });
        QAction* waive = makeAction(
            *this, m_document,
            {Tr::tr("Waive the finding"), Qt::CTRL | Qt::SHIFT | Qt::Key_W, "credit", Tr::tr("Waive…")},
            [this] {
                if (const Finding* finding = current(); finding && finding->open()) {
                    const CellEntry question = waiverQuestion(*finding);
                    m_list->goTo(m_list->currentIndex().row(), 2);
                    m_list->ask(question);
                }
            });
        QAction* withdraw = makeAction(
            *this, m_document, {Tr::tr("Withdraw the waiver"), {}, "undo", Tr::tr("Withdraw")}, [this] {
                if (const Id id = current() ? current()->waiver : Id::None; id != Id::None) {
                    m_document.edit(Tr::tr("Withdraw waiver"),
                                    [id](Draft& draft) { removeRecords(draft, {{Table::Waivers, id, id}}); });
                }
            });
        const auto enable = [this, waive, withdraw] {
            waive->setEnabled(m_document.editable() && current() && current()->open());
            withdraw->setEnabled(m_document.editable() && current() && !current()->open());
        };
        connect(m_list, &GridView::cursorMoved, this, enable);
        connect(&m_list->grid(), &GridModel::refreshed, this, enable);
        m_list->setMenuActions({waive, withdraw});
        m_list->refreshOn(m_search, {m_show});
        column(this)->addWidget(stackOf(rowOf({{toolBar(Tr::tr("Finding commands"), {waive, withdraw}), 0},
                                               {m_counts, 2},
                                               {m_show, 0},
                                               {m_search, 1},
                                               {m_list->exportButton(context.dialogs), 0}}),
                                        m_list));
        setFocusProxy(m_list);
    }

private:
    const Finding* current() const
    {
        const GridRow* row = m_list->currentRow();
        return row && row->item < m_shown.size() ? &m_shown.at(row->item) : nullptr;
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
        m_shown.clear();
        m_shown.reserve(std::ssize(byGravity[0]) + std::ssize(byGravity[1]) + std::ssize(byGravity[2]));
        for (const Finding* each : byGravity | std::views::join) {
            m_shown << *each;
        }
        const auto lapsed = study.list(Table::Waivers).size() - inForce;
        m_counts->setText(joinFilled(
            {openCountsText(findings),
             lapsed > 0 ? counted(lapsed, Tr::tr("%1 waiver has lapsed"), Tr::tr("%1 waivers have lapsed"))
                        : QString(),
             study.rules().off.empty() ? QString()
                                       : counted(std::ssize(study.rules().off), Tr::tr("%1 check is off"),
                                                 Tr::tr("%1 checks are off"))},
            " · "));
        return findingList(study, m_shown, true);
    }

    Document& m_document;
    QLineEdit* m_search;
    QComboBox* m_show;
    QLabel* m_counts;
    ListView* m_list;
    FindingList m_shown;
};

/// "On", or "Off: the reason".
CellEntry switchEntry(Rule rule, const RuleOff* off)
{
    return {.name = Tr::tr("Switch the check %1").arg(keyOf(rule)),
            .text = off ? joinFilled({Tr::tr("Off"), off->reason}, ": ") : Tr::tr("On"),
            .hint = Tr::tr("“On”, or “Off: the reason”. The report lists the checks that are off."),
            .toggled = off ? Tr::tr("On") : Tr::tr("Off"),
            .enter = [rule](Draft& draft, const QString& text) {
                const QString word = text.section(u':', 0, 0).trimmed();
                const bool on = word.compare(Tr::tr("On"), Qt::CaseInsensitive) == 0;
                if (!on && word.compare(Tr::tr("Off"), Qt::CaseInsensitive) != 0) {
                    throw Error(Tr::tr("Type “On”, or “Off: the reason”."));
                }
                on ? switchRuleOn(draft, rule) : switchRuleOff(draft, rule, text.section(u':', 1));
            }};
}

void describeChecks(Properties& properties, const Study& study)
{
    const auto& list = study.rules().off;
    for (int i = 0; i < ruleTable().size(); ++i) {
        const auto rule = static_cast<Rule>(i);
        const auto off = std::ranges::find(list, rule, &RuleOff::rule);
        const CellEntry entry = switchEntry(rule, off == list.end() ? nullptr : &*off);
        properties.add({Address::of(study.rules()), CellLook{keyOf(rule)}.with(markOf(infoOf(rule).gravity)),
                        CellLook{entry.text, labelOf(infoOf(rule).gravity) + ". " + infoOf(rule).reason}.with(
                            off == list.end() ? StatusMark{Mark::TickedBox, Tone::Accent}
                                              : StatusMark{Mark::Box, Tone::Muted}),
                        entry});
    }
}

QWidget* checksTab(Context& context)
{
    auto* checks =
        new FormView(context.document, nullptr, Tr::tr("Checks"), [&context](Properties& properties) {
            describeChecks(properties, context.document.study());
        });
    checks->setRowTitleWidth(15);
    return stackOf(noteLabel(Tr::tr("Untick a check to switch it off for this study; F2 adds the "
                                    "reason. Thresholds are among the rules on the Study page.")),
                   checks);
}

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
