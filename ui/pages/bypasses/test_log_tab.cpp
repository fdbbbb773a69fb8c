#include "ui/pages/bypasses/test_log_tab.h"

#include "core/bypass/request_edits.h"
#include "core/bypass/test_log.h"
#include "core/schema/choices.h"
#include "core/text/dates.h"
#include "core/text/tr.h"
#include "db/io/author.h"
#include "ui/page/list_view.h"
#include "ui/pages/bypasses/operations_form.h"
#include "ui/style/widgets.h"

#include "core/text/words.h"
#include "ui/page/questions.h"
#include <QComboBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSplitter>

namespace lopa {
namespace {

bool isOpenFailure(const Document& document, const LoggedTest& test)
{
    return document.plant().openFailuresOf(document.study(), test.equipment()).contains(&test);
}

CellLook resultLook(const Document& document, const LoggedTest& test)
{
    CellLook look{labelOf(test.result)};
    if (test.result == TestResult::Pass) {
        return look.with({Mark::Tick, Tone::Good});
    }
    const bool open = isOpenFailure(document, test);
    const QString how = test.restored.isValid()
                            ? Tr::tr("restored %1").arg(test.restored.toString(Qt::ISODate))
                            : Tr::tr("passed since");
    look.detail = open ? Tr::tr("not restored") : how;
    look.fill = open ? Tone::Bad : Tone::Plain;
    return look.with({Mark::Cross, Tone::Bad});
}

QAction* restoreAction(Document& document, ListView& list)
{
    const auto current = [&document, &list] {
        return list.currentRow() ? document.study().find<LoggedTest>(list.currentRow()->address.id) : nullptr;
    };
    QAction* action = makeAction(
        list, document, {Tr::tr("Mark the failure restored…"), {}, "credit", Tr::tr("Mark restored…")},
        [&document, &list, current] {
            document.expectStoredState();
            if (const LoggedTest* test = current()) {
                askOne(
                    list, Tr::tr("Mark restored"),
                    {.hint = Tr::tr("On what date was it put right?"),
                     .text =
                         (test->restored.isValid() ? test->restored : siteNow().date()).toString(Qt::ISODate),
                     .column = Tr::tr("Result")},
                    [id = test->id](Draft& draft, const QString& answer) {
                        markRestored(draft, id, parseDate(answer), siteNow().date());
                    });
            }
        });
    const auto enable = [&document, action, current] {
        action->setEnabled(document.editable() && current() && current()->result == TestResult::Fail);
    };
    QObject::connect(&list, &GridView::cursorMoved, action, enable);
    QObject::connect(&list.grid(), &GridModel::refreshed, action, enable);
    return action;
}

Listing testList(const Document& document)
{
    const Study& study = document.study();
    Listing list;
    list.addColumn(Tr::tr("Date"), 7.5);
    list.addColumn(Tr::tr("Tag"), 8);
    list.addColumn(Tr::tr("Result"), 10);
    list.addColumn(Tr::tr("As found"), 10, true);
    list.addColumn(Tr::tr("Corrective action"), 10, true);
    list.addColumn(Tr::tr("Tested by"), 9);
    IdList ids = study.list(Table::TestLog).ids();
    std::ranges::stable_sort(ids, std::greater(),
                             [&study](Id id) { return std::pair(study.get<LoggedTest>(id).date, id); });
    for (const Id id : std::as_const(ids)) {
        list.addRow({Table::TestLog, id, id});
    }
    list.look = [&document, &study](const GridRow& row, int column) {
        const auto& test = study.get<LoggedTest>(row.address.id);
        return QList<CellLook>{{test.date.toString(Qt::ISODate)},
                               {.text = study.equipment(test.equipment())->tag,
                                .detail = joinFilled({labelOf(test.kind), test.subsystem}, ", "),
                                .bold = true},
                               resultLook(document, test),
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
    QComboBox* subsystem = form->addSubsystem(Tr::tr("Subsystem"), Tr::tr("All of them"));
    QComboBox* kind = form->addChoice(Tr::tr("Kind"), labelsOf(choicesOf<TestKind>()));
    QLineEdit* date = form->addLine(Tr::tr("Date"), Tr::tr("Today, or 2027-03-01"));
    // No result is chosen to begin with, so that a pass is never a default.
    QComboBox* result =
        form->addChoice(Tr::tr("Result"), QStringList{QString()} + labelsOf(choicesOf<TestResult>()));
    QComboBox* restored =
        form->addChoice(Tr::tr("Put right on the spot?"),
                        {QString(), Tr::tr("Yes, it is back in service"), Tr::tr("No, it is still failed")});
    const auto failed = [result] { return result->currentIndex() - 1 == static_cast<int>(TestResult::Fail); };
    form->setShown(restored, false);
    QObject::connect(result, &QComboBox::currentIndexChanged, form, [=] {
        restored->setCurrentIndex(0);
        form->setShown(restored, failed());
    });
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
        if (failed() && restored->currentIndex() == 0) {
            throw Error(Tr::tr("Say whether it was put right on the spot."));
        }
        test.restored = restored->currentIndex() == 1 ? test.date : QDate();
        test.subsystem = subsystem->currentIndex() > 0 ? subsystem->currentText() : QString();
        test.kind = static_cast<TestKind>(kind->currentIndex());
        test.result = static_cast<TestResult>(result->currentIndex() - 1);
        test.found = found->toPlainText().trimmed();
        test.correctiveAction = action->toPlainText().trimmed();
        test.testedBy = tester->text().trimmed().isEmpty() ? authorName() : tester->text().simplified();
        document.edit(Tr::tr("Log a test"), [&test](Draft& draft) { logTest(draft, test, siteNow()); });
        form->tag().clear();
        date->clear();
        result->setCurrentIndex(0);
        found->clear();
        action->clear();
        form->setFocus();
    });
    form->keepAs("test");
    auto* list =
        new ListView(document, nullptr, Tr::tr("Test log"), [&document] { return testList(document); });
    list->setEmptyText(Tr::tr("No test has been logged. Logging one moves the due date, closes its deferral "
                              "and adds to the test records."));
    QWidget* tab =
        splitter(Qt::Horizontal,
                 {{form, 1},
                  {stackOf(rowOf({{toolBar(Tr::tr("Test commands"), {restoreAction(document, *list)}), 1},
                                  {list->exportButton(context.dialogs), 0}}),
                           list),
                   2}});
    tab->setFocusProxy(form);
    return tab;
}

} // namespace lopa
