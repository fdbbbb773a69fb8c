// A second program for the tests to kill: it edits a study as the window does, and says what was shown as
// saved.
//   lopa_test_editor STUDY EDITS

#include "core/edits/scenario_edits.h"
#include "core/study/proceedings.h"
#include "ui/document/document.h"

#include <QCoreApplication>
#include <QThread>

#include <iostream>

using namespace lopa;

namespace {

void editAndWait(const QString& path, int edits)
{
    Document document(path);
    QObject::connect(&document, &Document::saved, &document, [&document] {
        std::cout << "saved " << document.study().about().purpose.toStdString() << '\n' << std::flush;
    });
    std::cout << (document.editable() ? "writing\n" : "reading\n") << std::flush;
    for (int i = 0; i < edits; ++i) {
        // One edit changes several tables, so that half of one would show.
        document.edit("Count", [](Draft& draft) {
            const QString count = QString::number(draft.study().about().purpose.toInt() + 1);
            draft.edit<About>(draft.study().about().id).purpose = count;
            const IdList ids = draft.study().list(Table::Scenarios).ids();
            draft.edit<Scenario>(ids.at(count.toInt() % ids.size())).notes =
                QString(count + u' ').repeated(400);
            draft.edit<Safeguard>(draft.study().list(Table::Safeguards).ids().front()).justification = count;
        });
    }
    QThread::sleep(120);
}

} // namespace

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    try {
        editAndWait(QCoreApplication::arguments().value(1), QCoreApplication::arguments().value(2).toInt());
    } catch (const std::exception& error) {
        std::cout << error.what() << '\n';
        return 1;
    }
    return 0;
}
