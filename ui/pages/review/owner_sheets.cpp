#include "ui/pages/review/owner_sheets.h"

#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/formats/review/action_sheet.h"
#include "db/io/author.h"
#include "db/io/file_io.h"
#include "db/study_files/returned_files.h"
#include "ui/page/exporting.h"
#include "ui/style/theme.h"
#include <QFileInfo>
#include <QMenu>
#include <QToolBar>
#include <QToolButton>

namespace lopa {
namespace {

void sendOut(Context& context, const QString& owner)
{
    context.document.expectStoredState();
    const QByteArray book = actionWorkbook(context.document.file(), owner);
    exportFile(context.document, context.dialogs, Tr::tr("Send out actions"),
               joinFilled({Tr::tr("Actions"), owner}, ", ") + ".xlsx", Tr::tr("Excel workbook (*.xlsx)"),
               [&book](const QString& path) { aboutFile(path, [&] { writeBytes(path, book); }); });
}

void takeInAnswers(Context& context)
{
    context.document.expectStoredState();
    const QString path = context.dialogs.chooseExisting(Tr::tr("Take in the owners' answers"),
                                                        Tr::tr("Spreadsheets (*.xlsx *.ods *.csv)"));
    if (!path.isEmpty()) {
        context.document.edit(Tr::tr("Take in %1").arg(QFileInfo(path).fileName()), [&path](Draft& draft) {
            draft.note(takeInActionSheet(draft, path, authorName()).text());
        });
    }
}

} // namespace

void addOwnerSheetCommands(RecordTable& actions, Context& context)
{
    Document& document = context.document;
    QAction* takeIn = makeAction(actions, document, {Tr::tr("Take in the owners' answers…")},
                                 [&context] { takeInAnswers(context); });
    enableWhileEditable(takeIn, context);
    auto* button = new QToolButton;
    button->setText(Tr::tr("Owners"));
    button->setIcon(icon("export"));
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setPopupMode(QToolButton::InstantPopup);
    auto* menu = new QMenu(button);
    menu->addActions({makeAction(actions, document, {Tr::tr("Send out all open actions…")},
                                 [&context] { sendOut(context, {}); }),
                      makeAction(actions, document, {Tr::tr("Send out those of this action's owner…")},
                                 [&context, &actions] {
                                     const auto* chosen =
                                         context.document.study().find<Recommendation>(actions.currentId());
                                     if (!chosen || chosen->owner.isEmpty()) {
                                         throw Error(Tr::tr("Select an action that has an owner."));
                                     }
                                     sendOut(context, chosen->owner);
                                 }),
                      takeIn});
    button->setMenu(menu);
    actions.tools().addWidget(button);
}

} // namespace lopa
