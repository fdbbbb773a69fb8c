#include "ui/pages/safeguards/design_tab.h"

#include "core/edits/design_edits.h"
#include "core/text/tr.h"
#include "ui/charts/block_diagram.h"
#include "ui/charts/pfd_chart.h"
#include "ui/charts/saw_tooth.h"
#include "ui/forms/design_forms.h"
#include "ui/grid/cell_editor.h"
#include "ui/grid/form_view.h"
#include "ui/page/record_table.h"
#include "ui/pages/safeguards/cell_table_view.h"
#include "ui/pages/safeguards/equipment_register.h"
#include "ui/pages/safeguards/options_panel.h"
#include "ui/pages/safeguards/part_panel.h"
#include "ui/pages/safeguards/sif_chooser.h"
#include "ui/pages/safeguards/subsystem_model.h"
#include "ui/style/widgets.h"
#include <QBoxLayout>
#include <QPainter>
#include <QSplitter>
#include <QTabWidget>
#include <QToolBar>

namespace lopa {
namespace {

class DesignTab : public QWidget {
public:
    DesignTab(Context& context, std::shared_ptr<Id> chosen)
        : m_context(context), m_sifs(new SifChooser(context.document, std::move(chosen))),
          m_subsystems(new RecordTable(context, subsystemModel(context.document, [this] { return sif(); }),
                                       Tr::tr("Subsystems"), {})),
          m_part(new PartPanel(context, [this] {
              return Address{Table::Safeguards, m_sifs->sifId(), m_subsystems->currentId()};
          }))
    {
        m_subsystems->tools().insertWidget(m_subsystems->tools().actions().front(), m_sifs);
        m_subsystems->addFirst = [this](Draft& draft) { return startDesign(draft, m_sifs->sifId()); };
        m_sifs->changed = [this] {
            m_subsystems->view().setEmptyText(
                sif() ? Tr::tr("Add starts its design with a sensor, a logic solver and a final element.")
                      : Tr::tr("The study has no SIF. Set a safeguard's type to SIF first."));
            m_subsystems->setOwner(m_sifs->sifId());
        };
        QWidget* middle = splitter(Qt::Horizontal, {{makeIntegrity(), 9}, {makeDiagram(), 11}});
        QWidget* lower =
            splitter(Qt::Horizontal, {{makeResults(), 13}, {makeDetails(), 14}, {makeCharts(), 14}});
        m_subsystems->whenCurrentChanges([this] {
            m_part->refresh();
            for (const auto& refresh : std::as_const(m_refreshes)) {
                refresh();
            }
        });
        column(this)->addWidget(splitter(Qt::Vertical, {{m_subsystems, 26}, {middle, 21}, {lower, 53}}));
        setFocusProxy(m_subsystems);
    }

private:
    const Safeguard* sif() const { return m_sifs->sif(); }

    template <class View>
    View* following(View* view)
    {
        if constexpr (std::is_base_of_v<GridView, View>) {
            m_refreshes << [view] { view->grid().refresh(); };
        } else {
            m_refreshes << [view] { view->refresh(); };
        }
        return view;
    }

    QWidget* makeIntegrity()
    {
        const Document& document = m_context.document;
        ListView* view = following(cellTableView(
            m_context.document, Tr::tr("Limits on the SIL"), Tr::tr("What limits its SIL shows here."),
            [this, &document] {
                return sif() && !sif()->design.empty()
                           ? integrityTable(document.study(), *sif(),
                                            requirementOf(document.study(), document.results(), sif()->id))
                           : CellTable();
            }));
        view->setSelectionMode(QAbstractItemView::NoSelection);
        return view;
    }

    QWidget* makeDiagram()
    {
        auto* diagram =
            new PaintedChart(m_context, Tr::tr("Block diagram"),
                             [this](QPainter& painter, const QRectF& room, const Colors& colors) {
                                 const bool designed = sif() && !sif()->design.empty();
                                 const QList<DiagramPart> parts =
                                     designed
                                         ? paintBlockDiagram(painter, room, *sif(), m_part->partId(), colors)
                                         : QList<DiagramPart>();
                                 if (painter.device()->devType() == QInternal::Widget) {
                                     m_drawn = parts;
                                 }
                                 return designed ? QString() : Tr::tr("The block diagram shows here.");
                             });
        diagram->clicked = [this](QPointF at, const QRectF& /*room*/) { edit(at); };
        m_part->moved = [diagram] { diagram->refresh(); };
        return following(diagram);
    }

    void edit(QPointF at)
    {
        const auto found = std::ranges::find_if(
            std::as_const(m_drawn), [at](const DiagramPart& each) { return each.box.contains(at); });
        if (found == m_drawn.cend() || !sif() || !CellEditor::commitAll(*window())) {
            return;
        }
        const DiagramPart clicked = *found;
        m_subsystems->view().goTo(indexById(sif()->design, clicked.subsystem));
        m_part->choose(clicked.part);
        m_details->setCurrentWidget(m_part);
        m_part->takeKeyboard();
    }

    QWidget* makeResults()
    {
        auto* verification = following(new FormView(
            m_context.document, nullptr, Tr::tr("Required and achieved"), [this](Properties& properties) {
                if (sif()) {
                    describeVerification(properties, m_context.document, *sif());
                }
            }));
        verification->setRowTitleWidth(8.6);
        ListView* scenarios =
            following(linkedList(m_context, Tr::tr("Scenarios protected"), Tr::tr("No scenario uses it."),
                                 [this] { return usesOf(m_context.document, m_sifs->sifId()); }));
        return tabsOf(Tr::tr("Results"),
                      {{verification, Tr::tr("Result")},
                       {following(new OptionsPanel(m_context, *m_sifs)), Tr::tr("What would do?")},
                       {scenarios, Tr::tr("Scenarios")}});
    }

    QWidget* makeDetails()
    {
        const auto form = [this](const QString& name, double titleWidth,
                                 void (*describe)(Properties&, const Safeguard&, const Subsystem&)) {
            auto* view = following(
                new FormView(m_context.document, nullptr, name, [this, describe](Properties& properties) {
                    if (const Subsystem* chosen =
                            sif() ? findById(sif()->design, m_subsystems->currentId()) : nullptr) {
                        describe(properties, *sif(), *chosen);
                    }
                }));
            view->setRowTitleWidth(titleWidth);
            return std::pair<QWidget*, QString>(view, name);
        };
        return m_details = tabsOf(Tr::tr("Details"), {{m_part, Tr::tr("Failure data")},
                                                      form(Tr::tr("Partial test, β…"), 11, describeUpkeep),
                                                      form(Tr::tr("Equations"), 9, describeEquations)});
    }

    QWidget* makeCharts()
    {
        const auto subject = [this] {
            return IntervalChart::Subject{m_sifs->sifId(), m_subsystems->currentId()};
        };
        return tabsOf(Tr::tr("Charts"),
                      {{following(pfdChart(m_context, subject)), Tr::tr("Against the interval")},
                       {following(sawToothChart(m_context, subject)), Tr::tr("Over its life")}});
    }

    Context& m_context;
    SifChooser* m_sifs;
    RecordTable* m_subsystems;
    PartPanel* m_part;
    QTabWidget* m_details = nullptr;
    QList<DiagramPart> m_drawn;
    QList<std::function<void()>> m_refreshes;
};

} // namespace

QWidget* designTab(Context& context, std::shared_ptr<Id> chosen)
{
    return new DesignTab(context, std::move(chosen));
}

} // namespace lopa
