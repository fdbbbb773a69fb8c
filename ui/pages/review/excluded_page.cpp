#include "ui/pages/review/excluded_page.h"

#include "core/review/comments.h"
#include "core/sif/tolerance.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/style/widgets.h"

#include <map>

namespace lopa {
namespace {

enum class Show : std::uint8_t { All, NoReason, CreditedElsewhere, WouldClose };
enum class Grouping : std::uint8_t { None, Safeguard, Reason, Criterion };

bool lacksReason(const Exclusion& exclusion)
{
    return exclusion.layer->justification.trimmed().isEmpty();
}

QString groupOf(const Exclusion& exclusion, Grouping grouping)
{
    switch (grouping) {
    case Grouping::Safeguard:
        return joinFilled({exclusion.safeguard->tag, exclusion.safeguard->description}, ": ");
    case Grouping::Reason:
        return lacksReason(exclusion) ? Tr::tr("No reason given")
                                      : exclusion.layer->justification.simplified();
    case Grouping::Criterion:
        return failedCriteria(*exclusion.layer).isEmpty() ? Tr::tr("No criterion marked")
                                                          : failedCriteriaText(*exclusion.layer);
    case Grouping::None:
        break;
    }
    return {};
}

CellLook cellOf(const Document& document, const Exclusion& exclusion, int column)
{
    CellLook look{exclusionRows(document.study(), document.results(), {exclusion}).back().value(column)};
    look.bold = column == 0;
    look.numeric = column == 6 || column == 7;
    if (column <= 1) {
        look.detail = column == 0 ? exclusion.safeguard->description : exclusion.scenario->consequence;
    }
    if (column == 4 && lacksReason(exclusion)) {
        look.with({Mark::Triangle, Tone::Bad});
    }
    if (column == 4) {
        for (const Comment* each : openCommentsOn(document.study(), document.results(), exclusion)) {
            addWords(look.detail, Tr::tr("Open comment from %1: %2").arg(each->author, each->text), "\n");
            look.flag = {Mark::Diamond, Tone::Warning};
        }
    }
    if (column == 8 && !look.text.isEmpty()) {
        look.with({Mark::Diamond, Tone::Warning}).tip =
            Tr::tr("It is credited there and excluded here: check that the two agree.");
    }
    return look;
}

} // namespace

ExcludedPage::ExcludedPage(Context& context)
    : Page(context), m_search(searchField(Tr::tr("Search"))),
      m_show(comboBox(Tr::tr("Which exclusions"),
                      {Tr::tr("All exclusions"), Tr::tr("With no reason"), Tr::tr("Credited elsewhere"),
                       Tr::tr("That would close a gap")})),
      m_group(comboBox(Tr::tr("Grouping"), {Tr::tr("In the study's order"), Tr::tr("By safeguard"),
                                            Tr::tr("By reason"), Tr::tr("By failed criterion")}))
{
    ListView* list =
        linkedList(context, Tr::tr("Excluded safeguards"),
                   Tr::tr("No excluded safeguards here. F8 on a safeguard excludes it, with a reason."),
                   [this] { return listing(); });
    list->refreshOn(m_search, {m_show, m_group});
    column(this, 10)->addWidget(stackOf(rowOf({{plainLabel(Tr::tr("Excluded safeguards"), "heading"), 2},
                                               {m_show, 0},
                                               {m_group, 0},
                                               {m_search, 1},
                                               {list->exportButton(context.dialogs), 0}}),
                                        list));
    setFocusProxy(list);
}

bool ExcludedPage::wanted(const Exclusion& exclusion) const
{
    const QStringList words{exclusion.safeguard->tag,     exclusion.safeguard->description,
                            exclusion.scenario->number,   exclusion.scenario->consequence,
                            exclusion.cause->description, exclusion.layer->justification,
                            exclusion.layer->excludedBy};
    if (!m_search->text().isEmpty() && !containsWords(words.join(u' '), m_search->text())) {
        return false;
    }
    switch (static_cast<Show>(m_show->currentIndex())) {
    case Show::NoReason:
        return lacksReason(exclusion);
    case Show::CreditedElsewhere:
        return !creditedIn(study(), results(), exclusion.safeguard->id).isEmpty();
    case Show::WouldClose:
        return overTarget(results().of(exclusion.scenario->id).gap) &&
               atMost(gapIfCredited(study(), exclusion).value_or(HUGE_VAL), 1);
    case Show::All:
        break;
    }
    return true;
}

Listing ExcludedPage::listing() const
{
    const auto grouping = static_cast<Grouping>(m_group->currentIndex());
    const QList<Exclusion> all = exclusionsOf(study());
    std::map<QString, QList<qsizetype>> groups;
    for (qsizetype i = 0; i < all.size(); ++i) {
        if (wanted(all[i])) {
            groups[groupOf(all[i], grouping)] << i;
        }
    }
    Listing list;
    const QStringList titles = exclusionRows(study(), results(), {}).front();
    const QList<double> widths{11, 12, 11, 8.6, 16, 8, 4, 7, 7};
    for (qsizetype i = 0; i < titles.size(); ++i) {
        list.addColumn(titles[i], widths[i], widths[i] > 10, i == 6 || i == 7);
    }
    QStringList headings;
    for (const auto& [title, members] : groups) {
        if (grouping != Grouping::None) {
            list.addHeading(headings.size());
        }
        headings << QString("%1  ·  %2").arg(shortened(title, 120), QString::number(members.size()));
        for (const qsizetype i : members) {
            list.addRow(Address::of(*all[i].scenario).child(all[i].layer->id), i);
        }
    }
    list.heading = [headings](const GridRow& row) {
        return CellLook{.text = headings.value(row.item), .bold = true};
    };
    list.look = [this, all](const GridRow& row, int column) {
        return cellOf(document(), all[row.item], column);
    };
    return list;
}

} // namespace lopa
