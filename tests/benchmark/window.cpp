// Times the real window on a .lopa study, which it edits, and prints milliseconds as JSON. See run.py.
//   lopa_window_benchmark STUDY [--start-only | --design | --report]

#include "core/schema/names.h"
#include "ui/charts/chart.h"
#include "ui/grid/grid_view.h"
#include "ui/page/jobs.h"
#include "ui/shell/main_window.h"
#include "ui/style/theme.h"

#include <QTest>
#include <qcustomplot.h>

#include <QTabWidget>
#include <iostream>

using namespace lopa;

namespace {

class Benchmark {
public:
    explicit Benchmark(const QString& path)
    {
        m_window.open(path);
        m_window.setWindowState({});
        m_window.resize(1600, 960);
        m_window.show();
        // QTest's own waiting sleeps 10 ms at a time.
        for (const QDeadlineTimer patience(std::chrono::seconds(10));
             !m_window.windowHandle()->isExposed();) {
            if (patience.hasExpired()) {
                throw std::runtime_error("The window did not appear.");
            }
            QCoreApplication::processEvents();
            QThread::yieldCurrentThread();
        }
        settle();
        std::cout << "painted\n" << std::flush;
    }

    QJsonObject run(const QString& option)
    {
        m_window.activateWindow();
        if (!QTest::qWaitForWindowActive(&m_window)) {
            throw std::runtime_error("The window did not become active.");
        }
        if (option == "--report") {
            exportReport();
            return m_times;
        }
        if (option == "--design") {
            dragExactCurve();
            return m_times;
        }
        editCells();
        scroll();
        filter();
        editSharedSafeguard();
        changePages();
        press("Ctrl+3");
        drag("drag", "PFD against test interval");
        return m_times;
    }

private:
    /// Until every repaint that was asked for has been done.
    static void settle()
    {
        for (int round = 0; round < 3; ++round) {
            QCoreApplication::processEvents();
        }
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }

    void time(const QString& name, const std::function<void()>& work)
    {
        settle();
        QElapsedTimer timer;
        timer.start();
        work();
        settle();
        m_times[name] = m_times[name].toArray() << static_cast<double>(timer.nsecsElapsed()) / 1e6;
    }

    void press(const QString& keys)
    {
        const QKeyCombination key = QKeySequence(keys)[0];
        QTest::keyClick(m_window.windowHandle(), key.key(), key.keyboardModifiers());
    }

    template <class W>
    W& visible(const QString& name)
    {
        for (QWidget* widget : m_window.findChildren<QWidget*>()) {
            if (auto* found = dynamic_cast<W*>(widget);
                found && widget->isVisible() && widget->accessibleName() == name) {
                return *found;
            }
        }
        throw std::runtime_error("There is no " + name.toStdString());
    }

    void expectEdits(qsizetype before, qsizetype count) const
    {
        if (m_window.document()->file().history.size() - before != count ||
            m_window.document()->storage().state() != Storage::State::Writing) {
            throw std::runtime_error("The edits were not stored.");
        }
    }

    void editCells()
    {
        constexpr int count = 200;
        auto& sheet = visible<GridView>("Worksheet");
        const qsizetype before = m_window.document()->file().history.size();
        for (int i = 0; i < count; ++i) {
            int row = static_cast<int>(qint64{i} * (sheet.grid().rowCount() - 2) / count);
            row += sheet.grid().rows().at(row).heading ? 1 : 0;
            sheet.goTo(row, sheet.grid().columnOf("frequency"));
            sheet.setFocus();
            sheet.startEditing(CellEditor::Start::Replace);
            sheet.editor()->setPlainText(
                QString("0.%1").arg(QRandomGenerator::global()->bounded(100000, 999999)));
            time("edit", [this] { press("Return"); });
        }
        expectEdits(before, count);
    }

    void scroll()
    {
        QScrollBar* bar = visible<GridView>("Worksheet").verticalScrollBar();
        bar->setValue(bar->maximum() / 2);
        for (int i = 0; i < 200; ++i) {
            time("scroll", [bar] { bar->setValue(bar->value() + 3 * bar->singleStep()); });
        }
    }

    void filter()
    {
        press("Ctrl+Shift+L");
        settle();
        auto& field = visible<QLineEdit>("Filter by text");
        for (const QString words : {"V-117", "pump stops", "in time"}) {
            for (qsizetype length = 1; length <= words.size() + 1; ++length) {
                time("filter", [&] { field.setText(words.left(length % (words.size() + 1))); });
            }
        }
        press("Ctrl+Shift+L");
    }

    /// The made study has no safeguard in so many scenarios, so it is given one.
    void editSharedSafeguard()
    {
        Document& document = *m_window.document();
        Id shared = Id::None;
        document.edit("Share", [&shared](Draft& draft) {
            Safeguard bund;
            bund.tag = freeName(draft.study(), Table::Safeguards, "BUND-1");
            bund.pfd = 0.1;
            shared = draft.insert(bund).id;
            for (const Id id : draft.study().list(Table::Scenarios).ids().mid(0, 1000)) {
                draft.edit<Scenario>(id).causes.front().layers.push_back(
                    {{draft.newId()}, shared, LayerStatus::Credited});
            }
        });
        const qsizetype before = document.file().history.size();
        for (int i = 1; i <= 20; ++i) {
            time("edit of 1,000 scenarios", [&] {
                document.edit("PFD", [&](Draft& draft) { draft.edit<Safeguard>(shared).pfd = 0.001 * i; });
            });
        }
        expectEdits(before, 20);
    }

    /// An edit comes between the rounds, so that no page can show what it had.
    void changePages()
    {
        for (int round = 0; round < 3; ++round) {
            m_window.document()->edit("Frequency", [round](Draft& draft) {
                draft.edit<Scenario>(draft.study().list(Table::Scenarios).ids().front())
                    .causes.front()
                    .frequency = 0.5 + round;
            });
            for (const QString key : {"2", "3", "4", "5", "6", "B", "7", "8", "9", ",", ".", "1"}) {
                time("page " + key, [&] { press("Ctrl+" + key); });
            }
        }
    }

    static double residentMebibytes(const QByteArray& kind)
    {
        QFile status("/proc/self/status");
        const QByteArray text = status.open(QIODevice::ReadOnly) ? status.readAll() : QByteArray();
        return text.mid(text.indexOf(kind)).simplified().split(' ').value(1).toDouble() / 1024;
    }

    /// These figures are of memory.
    void exportReport()
    {
        const QString path = m_window.document()->storage().path() + ".pdf";
        m_window.dialogs().chooseNew = [path](const QString&, const QString&,
                                              const QString&) -> const QString& { return path; };
        const double before = residentMebibytes("VmRSS:");
        press("Ctrl+P");
        do {
            QTest::qWait(100);
        } while (std::ranges::any_of(m_window.findChildren<JobBar*>(), &JobBar::busy));
        if (!QFile::remove(path)) {
            throw std::runtime_error("The report was not written.");
        }
        m_times["memory"] = QJsonArray{before, residentMebibytes("VmHWM:"), residentMebibytes("VmRSS:")};
    }

    void dragExactCurve()
    {
        press("Ctrl+3");
        const auto openTab = [this](const QString& tabs, int index) {
            settle();
            visible<QTabWidget>(tabs).setCurrentIndex(index);
        };
        openTab("Registers", 2);
        openTab("Charts", 1);
        drag("drag exact", "PFD over its life");
    }

    void drag(const QString& name, const QString& chart)
    {
        settle();
        auto* plot = visible<Chart>(chart).findChild<QCustomPlot*>();
        const QPoint marker(qRound(plot->xAxis->coordToPixel(1)), plot->height() / 2);
        const qsizetype before = m_window.document()->file().history.size();
        QTest::mousePress(m_window.windowHandle(), Qt::LeftButton, {}, plot->mapTo(&m_window, marker));
        for (int i = 1; i <= 100; ++i) {
            time(name, [&] {
                QTest::mouseMove(m_window.windowHandle(), plot->mapTo(&m_window, marker + QPoint(i, 0)));
            });
        }
        QTest::mouseRelease(m_window.windowHandle(), Qt::LeftButton, {},
                            plot->mapTo(&m_window, marker + QPoint(100, 0)));
        expectEdits(before, 1);
    }

    MainWindow m_window;
    QJsonObject m_times;
};

} // namespace

int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    QCoreApplication::setOrganizationName("LOPA Workbench benchmark");
    try {
        prepareApplication();
        Benchmark benchmark(QCoreApplication::arguments().value(1));
        if (const QString option = QCoreApplication::arguments().value(2); option != "--start-only") {
            std::cout << QJsonDocument(benchmark.run(option)).toJson(QJsonDocument::Compact).toStdString()
                      << '\n';
        }
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
    return 0;
}
