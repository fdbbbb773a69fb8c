#include "ui/pages/bypasses/requests_tab.h"

#include "core/schedule/schedule.h"
#include "core/schema/choices.h"
#include "core/text/dates.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/grid/form_view.h"
#include "ui/looks/bypass_looks.h"
#include "ui/page/exporting.h"
#include "ui/page/list_view.h"
#include "ui/page/questions.h"
#include "ui/pages/bypasses/ask_tab.h"
#include "ui/pages/bypasses/verdict_panel.h"
#include "ui/paper/pdf_file.h"
#include "ui/report/permit.h"
#include "ui/style/widgets.h"

#include "core/bypass/permit_terms.h"
#include "core/schema/value_text.h"
#include <QSplitter>
#include <QToolBar>
#include <QVBoxLayout>

namespace lopa {
namespace {

/// Those that are still open first, and within that the latest.
Listing impairmentList(const Study& study)
{
    Listing list;
    list.addColumn(Tr::tr("Tag"), 8);
    list.addColumn(Tr::tr("Kind"), 6);
    list.addColumn(Tr::tr("Status"), 10);
    list.addColumn(Tr::tr("Period"), 20);
    list.addColumn(Tr::tr("Reason"), 14, true);
    list.addColumn(Tr::tr("Change number"), 9);
    list.addColumn(Tr::tr("Approved by"), 10);
    IdList ids = study.list(Table::Impairments).ids();
    std::ranges::stable_sort(ids, std::greater(), [&study](Id id) {
        const auto& each = study.get<Impairment>(id);
        return std::pair(each.isOpen(), each.start);
    });
    for (const Id id : std::as_const(ids)) {
        list.addRow({Table::Impairments, id, id});
    }
    list.look = [&study](const GridRow& row, int column) {
        const auto& each = study.get<Impairment>(row.address.id);
        return QList<CellLook>{{.text = study.equipment(each.equipment())->tag, .bold = true},
                               {.text = labelOf(each.kind),
                                .detail = each.channelOut ? Tr::tr("one channel") : QString(),
                                .tip = extentText(each)},
                               stateLook(each, siteNow()),
                               {periodText(each)},
                               {.text = shortened(each.reason, 90), .tip = each.reason},
                               {each.moc},
                               {each.approvedBy}}
            .value(column);
    };
    return list;
}

} // namespace

RequestsTab::RequestsTab(Context& context)
    : m_context(context), m_document(context.document),
      m_list(new ListView(m_document, nullptr, Tr::tr("Bypasses and deferrals"),
                          [this] { return impairmentList(m_document.study()); }))
{
    m_list->setEmptyText(Tr::tr("No bypass or deferral has been requested. Start under Ask."));
    auto* details = new FormView(m_document, nullptr, Tr::tr("Request details"),
                                 std::bind_front(&RequestsTab::describe, this));
    auto* verdict = new VerdictPanel(context, [this] {
        if (!current() || !current()->isOpen()) {
            throw Error(current() ? Tr::tr("It has ended, so it is not judged again.")
                                  : Tr::tr("Select a request."));
        }
        return *current();
    });
    const auto refresh = [details, verdict] {
        details->grid().refresh();
        verdict->refresh();
    };
    connect(m_list, &GridView::cursorMoved, this, refresh);
    connect(&m_list->grid(), &GridModel::refreshed, this, refresh);
    const QList<QAction*> actions = makeActions();
    m_list->setMenuActions(actions);
    column(this)->addWidget(stackOf(
        rowOf(
            {{toolBar(Tr::tr("Request commands"), actions), 1}, {m_list->exportButton(context.dialogs), 0}}),
        splitter(Qt::Vertical, {{m_list, 1}, {splitter(Qt::Horizontal, {{details, 2}, {verdict, 3}}), 2}})));
    setFocusProxy(m_list);
}

void RequestsTab::reveal(const Address& address)
{
    m_list->grid().refresh();
    m_list->goTo(m_list->grid().rowOf(address));
}

const Impairment* RequestsTab::current() const
{
    return m_list->currentRow() ? m_document.study().find<Impairment>(m_list->currentRow()->address.id)
                                : nullptr;
}

void RequestsTab::describe(Properties& properties) const
{
    const Impairment* shown = current();
    if (!shown) {
        return;
    }
    const Address address = Address::of(*shown);
    const Equipment& equipment = *m_document.study().equipment(shown->equipment());
    properties.heading(joinFilled({equipment.tag, equipment.description}, ": "));
    if (shown->status == ImpairmentStatus::Approved && shown->start.isValid() && shown->end.isValid()) {
        const Situation situation = m_document.situation();
        properties.fact(Tr::tr("Permit not valid"),
                        CellLook{.text = permitFaultOf(situation, *shown, judge(situation, *shown)).why,
                                 .fill = Tone::Bad}
                            .with({Mark::Triangle, Tone::Bad}));
    }
    for (const RecordMember member : RecordMembers{
             &Impairment::number, &Impairment::start, &Impairment::end, &Impairment::reason,
             &Impairment::measures, &Impairment::moc, &Impairment::requestedBy, &Impairment::approvedBy,
             &Impairment::approvedOn, &Impairment::assessment, &Impairment::basis, &Impairment::outcome,
             &Impairment::restoredBy, &Impairment::testedAfter}) {
        if (mayEdit(*shown, member)) {
            properties.fields(address, {member});
        } else if (!isBlank(schemaOf<Impairment>().field(member).get(*shown))) {
            properties.fields(address, {member});
            properties.last().entry.reset();
            properties.last().value.fill = Tone::Muted;
        }
    }
}

QList<QAction*> RequestsTab::makeActions()
{
    using enum ImpairmentStatus;
    using Applies = std::function<bool(const Impairment&)>;
    QList<QAction*> actions;
    const auto add = [&](const Command& command, bool edits, const Applies& applies,
                         const std::function<void(const Impairment&)>& work) {
        QAction* action = makeAction(*this, m_document, command, [this, work] {
            m_document.expectStoredState();
            if (current()) {
                work(Impairment(*current()));
            }
        });
        const auto enable = [this, action, edits, applies] {
            action->setEnabled((!edits || m_document.editable()) && current() && applies(*current()));
        };
        connect(m_list, &GridView::cursorMoved, action, enable);
        connect(&m_list->grid(), &GridModel::refreshed, action, enable);
        actions << action;
    };
    const auto is = [](ImpairmentStatus status) {
        return [status](const Impairment& each) { return each.status == status; };
    };
    add({Tr::tr("Approve the request…"), {}, "credit", Tr::tr("Approve…")}, true, is(Requested),
        [this](const Impairment& each) { askForApproval(each.id); });
    add({Tr::tr("Reject the request…"), {}, "exclude", Tr::tr("Reject…")}, true, is(Requested),
        [this](const Impairment& each) { askWhyWithdrawn(each, Rejected); });
    add({Tr::tr("Extend the bypass or deferral…"), {}, "history", Tr::tr("Extend…")}, true, is(Approved),
        [this](const Impairment& each) { askForExtension(each); });
    add({Tr::tr("Close the bypass or deferral…"), {}, "actions", Tr::tr("Close…")}, true, is(Approved),
        [this](const Impairment& each) { askWhenClosed(each); });
    add(
        {Tr::tr("Cancel the bypass or deferral…"), {}, "undo", Tr::tr("Cancel…")}, true,
        [](const Impairment& each) { return mayCancel(each, siteNow()); },
        [this](const Impairment& each) { askWhyWithdrawn(each, Cancelled); });
    add({Tr::tr("Record that the bypass happened anyway"), {}, "findings", Tr::tr("It happened anyway")},
        true, mayRecordAsHappened, [this](const Impairment& each) {
            m_document.edit(Tr::tr("Record a breach"),
                            [&](Draft& draft) { recordAsHappened(draft, m_document.situation(), each.id); });
        });
    actions << nullptr;
    add(
        {Tr::tr("Export the permit…"), {}, "report", Tr::tr("Permit…")}, false,
        [](const Impairment&) { return true; }, [this](const Impairment& each) { exportPermit(each); });
    return actions;
}

void RequestsTab::askForApproval(Id id, const QDateTime& end)
{
    m_document.expectSoundFile();
    const auto& asked = m_document.study().get<Impairment>(id);
    const Judgement judgement =
        judgeForApproval(m_document.situation(), end.isValid() ? extended(asked, end) : asked);
    const auto approval = std::make_shared<Approval>();
    const auto into = [approval](QString Approval::* part) {
        return [approval, part](const QString& answer) { (*approval).*part = answer; };
    };
    QList<Question> questions;
    if (judgement.verdict == Verdict::NeedsAssessment) {
        questions.append({.hint = Tr::tr("%1 Give the reference to its risk assessment.")
                                      .arg(judgement.reasons.front().message),
                          .column = Tr::tr("Status"),
                          .take = into(&Approval::assessment)});
    }
    if (asked.isBypass() && asked.measures.trimmed().isEmpty()) {
        questions.append({.hint = Tr::tr("What compensates while it is out?"),
                          .column = Tr::tr("Reason"),
                          .take = into(&Approval::measures)});
    }
    questions.append({.hint = Tr::tr("Its change number"),
                      .text = asked.moc,
                      .column = Tr::tr("Change number"),
                      .take = into(&Approval::moc)});
    questions.append({.hint = Tr::tr("Who approves it?"),
                      .column = Tr::tr("Approved by"),
                      .take = [approval, asked](const QString& answer) {
                          expectOtherApprover(asked, answer);
                          approval->approver = answer;
                      }});
    askInTurn(*m_list, end.isValid() ? Tr::tr("Extend") : Tr::tr("Approve"), questions,
              [this, id, end, approval](Draft& draft) {
                  m_document.expectSoundFile();
                  end.isValid() ? extend(draft, m_document.situation(), id, end, *approval)
                                : approve(draft, m_document.situation(), id, *approval);
              });
}

void RequestsTab::askForExtension(const Impairment& impairment)
{
    const QString hint =
        impairment.isBypass()
            ? Tr::tr("The new end, or how much longer, such as 12 h. It is judged on its whole length.")
            : Tr::tr("The new date for the test");
    askOne(*m_list, Tr::tr("Extend"), {.hint = hint, .column = Tr::tr("Status")},
           [this, impairment](Draft& /*draft*/, const QString& answer) {
               const QDateTime end =
                   impairment.isBypass() ? parseEnd(impairment.end, answer) : midnightOf(parseDate(answer));
               judgeForApproval(m_document.situation(), extended(impairment, end));
               QMetaObject::invokeMethod(
                   this,
                   [this, id = impairment.id, end] {
                       try {
                           askForApproval(id, end);
                       } catch (const Error& error) {
                           m_document.tell(error.message(), true);
                       }
                   },
                   Qt::QueuedConnection);
           });
}

void RequestsTab::askWhenClosed(const Impairment& impairment)
{
    const auto when = std::make_shared<QDateTime>();
    const auto restoration = std::make_shared<Restoration>();
    QList<Question> questions{
        {.hint = impairment.isBypass()
                     ? Tr::tr("When was it back in service?")
                     : Tr::tr("When did it end? Logging the test closes it too, and moves the due date."),
         .text = momentText(siteNow()),
         .column = Tr::tr("Status"),
         .take = [when, impairment](const QString& answer) {
             *when = parseSiteTime(answer);
             expectClosable(impairment, *when, siteNow());
         }}};
    if (impairment.isBypass()) {
        questions.append({.hint = Tr::tr("Who put it back in service?"),
                          .take = [restoration](const QString& answer) { restoration->by = answer; }});
        questions.append(
            {.hint = Tr::tr("Was it tested afterwards? Yes or no."),
             .take = [restoration](const QString& answer) { restoration->tested = parseFlag(answer); }});
    }
    askInTurn(*m_list, Tr::tr("Close"), questions, [id = impairment.id, when, restoration](Draft& draft) {
        closeImpairment(draft, id, *when, siteNow(), *restoration);
    });
}

void RequestsTab::askWhyWithdrawn(const Impairment& impairment, ImpairmentStatus status)
{
    const bool rejected = status == ImpairmentStatus::Rejected;
    askOne(*m_list, rejected ? Tr::tr("Reject") : Tr::tr("Cancel"),
           {.hint = rejected
                        ? Tr::tr("Why is it rejected?")
                        : Tr::tr("Why is it cancelled? Cancel only what never took place; close what did."),
            .column = Tr::tr("Status")},
           [this, id = impairment.id, status](Draft& draft, const QString& answer) {
               withdraw(draft, id, status, answer, m_document.situation().now);
           });
}

void RequestsTab::exportPermit(const Impairment& impairment)
{
    m_document.expectSoundFile();
    const Pagination permit = paginate(permitOf(m_document.situation(), m_document.file(), impairment));
    const QString name = Tr::tr("Permit %1 %2.pdf")
                             .arg(m_document.study().equipment(impairment.equipment())->tag,
                                  impairment.end.date().toString(Qt::ISODate));
    exportFile(m_document, m_context.dialogs, Tr::tr("Export the permit"), name, Tr::tr("PDF (*.pdf)"),
               [&](const QString& path) { writePdf(path, permit); });
}

} // namespace lopa
