#include "ui/pages/library/library_page.h"

#include "core/study/library_entry.h"
#include "core/study/reliability_data.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/study_files/shipped.h"
#include "db/study_files/study_files.h"
#include "ui/grid/form_view.h"
#include "ui/page/exporting.h"
#include "ui/page/record_table.h"
#include "ui/page/tabbed_page.h"
#include "ui/pages/library/adoption_review.h"
#include "ui/style/widgets.h"

#include <QStackedWidget>

namespace lopa {
namespace {

RecordModel* entryModel(Document& document)
{
    auto* model = new RecordModel(document, Table::Library);
    const std::initializer_list<std::pair<RecordMember, double>> columns{
        {&LibraryEntry::key, 5.8},       {&LibraryEntry::kind, 7},     {&LibraryEntry::name, 16},
        {&LibraryEntry::conditions, 14}, {&LibraryEntry::value, 6.6},  {&LibraryEntry::intervalYears, 6},
        {&LibraryEntry::mostDays, 5.8},  {&LibraryEntry::mdtDays, 5.6}};
    for (const auto& [member, width] : columns) {
        model->addField(member, width);
    }
    model->addOtherFields(true);
    return model;
}

RecordTable* deviceTable(Context& context)
{
    auto* devices = new RecordModel(context.document, Table::Devices);
    devices->addField(&Device::name, 14);
    devices->addOtherFields(false);
    return new RecordTable(
        context, devices, Tr::tr("Devices"),
        Tr::tr("No devices here. Add those that your SIFs use, with failure "
               "rates from a source that you trust, or import a spreadsheet of them. None are shipped."),
        "devices");
}

} // namespace

LibraryPage::LibraryPage(Context& context)
    : Page(context), m_stack(new QStackedWidget), m_tabs(new TabbedPage(context, Tr::tr("Library"))),
      m_entries(new RecordTable(context, entryModel(context.document), Tr::tr("Library"),
                                Tr::tr("No entry here. Add the site's own, or import a company library."),
                                "library")),
      m_review(new AdoptionReview(context))
{
    m_entries->tools().addSeparator();
    m_entries->addCommand({Tr::tr("Import a company library…"), {}, "import", Tr::tr("Import…")}, [this] {
        importLibrary(Tr::tr("Import a company library"), Tr::tr("Libraries and studies (*.json *.lopa)"));
    });
    m_entries->tools().addAction(
        makeAction(*this, document(),
                   {Tr::tr("Export the library, criteria and rules…"), {}, "export", Tr::tr("Export…")},
                   [this] { exportLibrary(); }));
    m_entries->describeLoss = [](const QList<Address>& /*entries*/) {
        return Tr::tr("Values that were picked from a deleted entry stay as they are, but no longer name it "
                      "as their source.");
    };
    m_tabs->addHome([this] { return TabbedPage::Tab{makeBrowser(), revealing(m_entries).reveal}; },
                    Tr::tr("Events and IPLs"), Table::Library);
    m_tabs->addHome(
        [this, &context] {
            RecordTable* devices = deviceTable(context);
            devices->tools().addSeparator();
            devices->addCommand(
                {Tr::tr("Import devices from a spreadsheet…"), {}, "import", Tr::tr("Import…")}, [this] {
                    importLibrary(Tr::tr("Import devices"),
                                  Tr::tr("Failure data (*.xlsx *.ods *.csv *.tsv *.txt *.json *.lopa)"));
                });
            return revealing(devices);
        },
        Tr::tr("Devices"), Table::Devices);
    m_tabs->layout()->setContentsMargins({});
    m_stack->addWidget(m_tabs);
    m_stack->addWidget(m_review);
    connect(m_review, &AdoptionReview::finished, this, [this] { m_stack->setCurrentIndex(0); });
    column(this, 10)->addWidget(m_stack);
    setFocusProxy(m_tabs);
}

QWidget* LibraryPage::makeBrowser()
{
    auto* details =
        new FormView(document(), nullptr, Tr::tr("Library entry"), [this](Properties& properties) {
            if (const auto* entry = study().find<LibraryEntry>(m_entries->currentId())) {
                properties.allFields(Address::of(*entry));
            }
        });
    details->setRowTitleWidth(9.5);
    m_entries->whenCurrentChanges([details] { details->grid().refresh(); });
    QLabel* notice = noteLabel(guidance().libraryNotice);
    auto* browser = new QWidget;
    QVBoxLayout* layout = column(browser);
    layout->addWidget(splitter(Qt::Horizontal, {{m_entries, 11}, {details, 4}}), 1);
    layout->addWidget(notice);
    browser->setFocusProxy(m_entries);
    return browser;
}

bool LibraryPage::reveal(const Address& address)
{
    if (!m_tabs->reveal(address)) {
        return false;
    }
    m_stack->setCurrentIndex(0);
    return true;
}

void LibraryPage::review(CompanyLibrary incoming, const QString& name)
{
    m_review->review(std::move(incoming), name);
    m_stack->setCurrentWidget(m_review);
}

void LibraryPage::importLibrary(const QString& title, const QString& filter)
{
    const QString path = context().dialogs.chooseExisting(title, filter);
    if (path.isEmpty()) {
        return;
    }
    try {
        QStringList warnings;
        review(readCompanyLibrary(path, warnings), QFileInfo(path).fileName());
        if (!warnings.isEmpty()) {
            context().dialogs.complain(warnings.join(u'\n'));
        }
    } catch (const Error& error) {
        context().dialogs.complain(error.message());
    }
}

void LibraryPage::exportLibrary()
{
    exportFile(document(), context().dialogs, Tr::tr("Export the library, criteria and rules"),
               Tr::tr("Company library") + ".json", Tr::tr("Library (*.json)"),
               [this](const QString& path) { writeCompanyLibrary(path, document().storedStudy()); });
}

} // namespace lopa
