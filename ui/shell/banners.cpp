#include "ui/shell/banners.h"

#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/store/backups.h"
#include "db/study_files/study_files.h"
#include "ui/style/widgets.h"

#include <QAction>
#include <QLabel>
#include <QLayout>
#include <QPushButton>

namespace lopa {
namespace {

QWidget* bannerOf(Document& document, QLabel* text, const QList<QPushButton*>& buttons,
                  const std::function<bool()>& update)
{
    text->setWordWrap(true);
    QList<std::pair<QWidget*, int>> parts{{text, 1}};
    for (QPushButton* each : buttons) {
        parts.append({each, 0});
    }
    QWidget* banner = rowOf(parts);
    banner->setObjectName("banner");
    banner->layout()->setContentsMargins(12, 4, 10, 4);
    // Showing one that has no parent yet would make it a window.
    if (!update()) {
        banner->hide();
    }
    QObject::connect(&document, &Document::stateChanged, banner,
                     [banner, update] { banner->setVisible(update()); });
    return banner;
}

QPushButton* tryingButton(Document& document, const QString& text, const std::function<void()>& work)
{
    QPushButton* made = button(text);
    QObject::connect(made, &QPushButton::clicked, made, [&document, work] {
        try {
            work();
        } catch (const Error& error) {
            document.tell(error.message(), true);
        }
    });
    return made;
}

} // namespace

QWidget* storageBanner(Document& document, QAction* saveAs, const std::function<void(bool takeOver)>& reopen)
{
    QLabel* text = plainLabel();
    QPushButton* elsewhere = button({});
    QPushButton* here = button({}, "primary");
    QPushButton* take = button(Tr::tr("Take it over…"));
    QPushButton* again = tryingButton(document, Tr::tr("Try again"), [&document] { document.saveAgain(); });
    // Opening it again deletes the banner, so that waits until the click is over.
    QObject::connect(elsewhere, &QPushButton::clicked, saveAs, &QAction::trigger, Qt::QueuedConnection);
    QObject::connect(here, &QPushButton::clicked, saveAs, [reopen] { reopen(false); }, Qt::QueuedConnection);
    QObject::connect(take, &QPushButton::clicked, saveAs, [reopen] { reopen(true); }, Qt::QueuedConnection);
    return bannerOf(document, text, {here, take, again, elsewhere}, [=, &storage = document.storage()] {
        const bool failed = storage.state() == Storage::State::Failed;
        text->setText(
            (failed ? Tr::tr("Your work is not being saved, but it is all still here. %1")
             : storage.cutOff()
                 ? Tr::tr("The file cannot be read now, so this is the study as it last was. %1")
                 : Tr::tr("Read-only. %1"))
                .arg(storage.vacated() ? Tr::tr("The other program has now closed it.") : storage.reason()));
        here->setText(failed ? Tr::tr("Open it as it is now") : Tr::tr("Edit it here"));
        here->setVisible(storage.vacated() || storage.replaced());
        take->setVisible(storage.lockedByAnother());
        again->setVisible(failed);
        elsewhere->setText(failed ? Tr::tr("Save in another place…") : Tr::tr("Edit a copy…"));
        return storage.state() != Storage::State::Writing;
    });
}

QWidget* lostWorkBanner(Document& document, Dialogs& dialogs,
                        const std::function<void(const QString&)>& merge)
{
    QLabel* text = plainLabel();
    QPushButton* recover = tryingButton(document, Tr::tr("Get that work back…"), [&document, merge] {
        const LackedWork work = document.file().lacked.value(0);
        const QString backup = work.backup.isEmpty() ? backupEndingWith(work.edit) : work.backup;
        merge(backup);
        if (backup.isEmpty()) {
            document.tell(
                Tr::tr("This computer has no backup with that work. Choose a copy of the study that has it."),
                true);
        }
    });
    QPushButton* giveUp = tryingButton(document, Tr::tr("It is not needed…"), [&document, &dialogs] {
        if (dialogs.confirm(Tr::tr("That work may be a failed test or a bypass: “Get that work back” shows "
                                   "it, and changes nothing until you merge. If you give it up, no one will "
                                   "be told of it again, and its backup will in time be deleted."),
                            Tr::tr("Give it up"))) {
            document.giveUpLackedWork();
        }
    });
    return bannerOf(document, text, {recover, giveUp}, [&document, text] {
        const QList<LackedWork>& lacked = document.file().lacked;
        text->setText(
            lacked.isEmpty()
                ? QString()
                : joinFilled(
                      {lacked.size() > 1 ? Tr::tr("The first of %1 losses.").arg(lacked.size()) : QString(),
                       lackedWorkText(lacked.front()), Tr::tr("No verdict is given until you choose.")},
                      " "));
        return !lacked.isEmpty();
    });
}

QWidget* digestBanner(Document& document, Dialogs& dialogs,
                      const std::function<void(const QString&)>& compare)
{
    QPushButton* look = tryingButton(document, Tr::tr("Compare with the last backup"), [&document, compare] {
        const auto backup = lastSoundBackup(document.storage().path());
        if (!backup) {
            throw Error(Tr::tr("This computer has no backup of it from before the change. Compare it with a "
                               "revision or another copy, under History."));
        }
        compare(backup->path);
    });
    QPushButton* accept = tryingButton(document, Tr::tr("Accept it as it is…"), [&document, &dialogs] {
        if (dialogs.confirm(Tr::tr("The history will say that you accepted the file as it is now, but not "
                                   "what was changed in it."),
                            Tr::tr("Accept it"))) {
            document.acceptOutsideChanges();
        }
    });
    return bannerOf(document, plainLabel(changedOutsideText()), {look, accept}, [&document, accept] {
        accept->setVisible(document.storage().state() != Storage::State::ReadOnly);
        return document.file().changedOutside;
    });
}

} // namespace lopa
