#include "ui/pages/safeguards/options_panel.h"

#include "core/remedies/design_options.h"
#include "core/sif/spurious_trips.h"
#include "core/sif/tolerance.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "ui/page/list_view.h"
#include "ui/pages/safeguards/sif_chooser.h"
#include "ui/style/widgets.h"
#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QToolBar>

namespace lopa {
namespace {

DesignOptions optionsFor(const Document& document, const Safeguard* sif)
{
    return sif ? whatWouldDo(document.study(), *sif,
                             requirementOf(document.study(), document.results(), sif->id))
               : DesignOptions();
}

Listing optionList(const QList<DesignOption>& options, const Safeguard* sif)
{
    Listing list;
    list.addColumn(Tr::tr("Change"), 12, true);
    list.addColumn(Tr::tr("PFD"), 5.2, false, true);
    list.addColumn(Tr::tr("Spurious /yr"), 7, false, true);
    QList<QList<CellLook>> cells;
    for (const DesignOption& each : options) {
        CellLook trips{.text = each.spuriousPerYear ? plainText(*each.spuriousPerYear, 2) : orDash({}),
                       .numeric = true,
                       .tip = spuriousText(each.spuriousPerYear)};
        if (each.spuriousPerYear &&
            !atMost(*each.spuriousPerYear, sif->mostSpuriousPerYear.value_or(*each.spuriousPerYear))) {
            trips.with({Mark::Diamond, Tone::Warning}).detail = Tr::tr("over its limit");
        }
        cells.append({{each.change, each.supposes}, {.text = scientific(each.pfd), .numeric = true}, trips});
    }
    list.setCells(cells);
    return list;
}

} // namespace

OptionsPanel::OptionsPanel(Context& context, const SifChooser& chooser)
    : m_document(context.document), m_chooser(chooser), m_note(noteLabel({})),
      m_list(new ListView(m_document, nullptr, Tr::tr("What would do?"), [this] {
          const DesignOptions found = optionsFor(m_document, m_chooser.sif());
          m_note->setText(
              found.options.isEmpty() && found.note.isEmpty()
                  ? Tr::tr("When a finished design falls short, the single changes that would do show here.")
                  : found.note);
          m_note->setVisible(!m_note->text().isEmpty());
          return optionList(found.options, m_chooser.sif());
      }))
{
    QAction* attempt = makeAction(
        *this, m_document,
        {Tr::tr("Try the selected change as a what-if"), {}, "arrow", Tr::tr("Try it as a what-if")},
        [this] { tryCurrent(); });
    connect(m_list, &GridView::opened, attempt, &QAction::trigger);
    connect(&m_list->grid(), &GridModel::refreshed, attempt,
            [this, attempt] { attempt->setEnabled(!m_list->grid().rows().isEmpty()); });
    QVBoxLayout* layout = column(this);
    layout->addWidget(m_note);
    layout->addWidget(m_list, 1);
    layout->addWidget(toolBar(Tr::tr("What would do: commands"), {attempt}));
    setFocusProxy(m_list);
}

void OptionsPanel::refresh()
{
    m_list->grid().refresh();
}

void OptionsPanel::tryCurrent()
{
    const QList<DesignOption> options = optionsFor(m_document, m_chooser.sif()).options;
    const int index = m_list->currentRow() ? m_list->currentRow()->item : -1;
    if (index < 0 || index >= options.size()) {
        return;
    }
    const Id sif = m_chooser.sifId();
    const Requirement requirement = requirementOf(m_document.study(), m_document.results(), sif);
    if (!m_document.inWhatIf()) {
        m_document.startWhatIf();
    }
    m_document.edit(options[index].change,
                    [&](Draft& draft) { takeOption(draft, sif, options[index], requirement); });
}

} // namespace lopa
