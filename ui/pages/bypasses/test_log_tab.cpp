#include "ui/pages/bypasses/test_log_tab.h"

#include "core/bypass/request_edits.h"
#include "core/bypass/test_log.h"
#include "core/schema/choices.h"
#include "core/text/dates.h"
#include "core/text/tr.h"
#include "ui/document/author.h"
#include "ui/page/list_view.h"
#include "ui/pages/bypasses/operations_form.h"
#include "ui/style/widgets.h"

#include <QComboBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSplitter>

namespace lopa {
namespace {

Listing testList(const Study& study)
{
    Listing list;
    list.addColumn(Tr::tr("Date"), 7.5);
    list.addColumn(Tr::tr("Tag"), 8);
    list.addColumn(Tr::tr("Result"), 6);
    list.addColumn(Tr::tr("As found"), 10, true);
    list.addColumn(Tr::tr("Corrective action"), 10, true);
    list.addColumn(Tr::tr("Tested by"), 9);
    IdList ids = study.list(Table::TestLog).ids();
    std::ranges::stable_sort(ids, std::greater(),
                             [&study](Id id) { return std::pair(study.get<LoggedTest>(id).date, id); });
    for (const Id id : std::as_const(ids)) {
        list.addRow({Table::TestLog, id, id});
    }
    list.look = [&study](const GridRow& row, int column) {
        const auto& test = study.get<LoggedTest>(row.address.id);
        const StatusMark result = test.result == TestResult::Pass ? StatusMark{Mark::Tick, Tone::Good}
                                                                  : StatusMark{Mark::Cross, Tone::Bad};
        return QList<CellLook>{
            {test.date.toString(Qt::ISODate)},
            {.text = study.equipment(test.equipment())->tag, .detail = labelOf(test.kind), .bold = true},
            CellLook{labelOf(test.result)}.with(result),
            {test.found},
            {test.correctiveAction},
            {test.testedBy}}
            .value(column);
    };
    return list;
}

} // namespace

QWidget* testLogTab(Context& context)
{
    Document& document = context.document;
    auto* form = new OperationsForm(context);
    form->addTag();
    QComboBox* kind = form->addChoice(Tr::tr("Kind"), labelsOf(choicesOf<TestKind>()));
    QLineEdit* date = form->addLine(Tr::tr("Date"), Tr::tr("Today, or 2027-03-01"));
    // No result is chosen to begin with, so that a pass is never a default.
    QComboBox* result =
        form->addChoice(Tr::tr("Result"), QStringList{QString()} + labelsOf(choicesOf<TestResult>()));
    QPlainTextEdit* found = form->addProse(Tr::tr("As found"));
    QPlainTextEdit* action = form->addProse(Tr::tr("Corrective action"));
    QLineEdit* tester = form->addLine(Tr::tr("Tested by"), authorName());
    form->addButton(Tr::tr("Log the test"), "primary", [=, &document] {
        LoggedTest test;
        test.setEquipment(form->equipment(), document.study().find<Initiator>(form->equipment()) != nullptr);
        test.date =
            date->text().trimmed().isEmpty() ? siteNow().date() : OperationsForm::valueOf(*date, parseDate);
        if (result->currentIndex() == 0) {
            throw Error(Tr::tr("Choose its result."));
        }
        test.kind = static_cast<TestKind>(kind->currentIndex());
        test.result = static_cast<TestResult>(result->currentIndex() - 1);
        test.found = found->toPlainText().trimmed();
        test.correctiveAction = action->toPlainText().trimmed();
        test.testedBy = tester->text().trimmed().isEmpty() ? authorName() : tester->text().simplified();
        document.edit(Tr::tr("Log a test"), [&test](Draft& draft) { logTest(draft, test, siteNow()); });
        form->tag().clear();
        result->setCurrentIndex(0);
        found->clear();
        action->clear();
        form->setFocus();
    });
    auto* list = new ListView(document, nullptr, Tr::tr("Test log"),
                              [&document] { return testList(document.study()); });
    list->setEmptyText(Tr::tr("No test has been logged. Logging one moves the due date, closes its deferral "
                              "and adds to the test records."));
    QWidget* tab = splitter(
        Qt::Horizontal,
        {{form, 1}, {stackOf(rowOf({{nullptr, 1}, {list->exportButton(context.dialogs), 0}}), list), 2}});
    tab->setFocusProxy(form);
    return tab;
}

} // namespace lopa
