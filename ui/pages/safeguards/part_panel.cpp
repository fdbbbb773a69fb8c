#include "ui/pages/safeguards/part_panel.h"

#include "core/edits/design_edits.h"
#include "core/sif/channels.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/forms/design_forms.h"
#include "ui/grid/form_view.h"
#include "ui/style/widgets.h"
#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QToolBar>

namespace lopa {

PartPanel::PartPanel(Context& context, std::function<Address()> subsystem)
    : m_document(context.document), m_subsystem(std::move(subsystem)), m_parts(comboBox(Tr::tr("Part"))),
      m_form(new FormView(m_document, nullptr, Tr::tr("Failure data"), [this](Properties& properties) {
          if (const Subsystem* whole = this->subsystem()) {
              const Address address = m_subsystem();
              describePart(
                  properties, m_document.study().get<Safeguard>(address.top), *whole,
                  static_cast<const Element&>(*locate(m_document.study(), address.child(partId())).record));
          }
      }))
{
    m_form->setRowTitleWidth(11);
    m_parts->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_parts->setMinimumContentsLength(8);
    connect(m_parts, &QComboBox::currentIndexChanged, this,
            [this] { choose(Id{m_parts->currentData().toLongLong()}); });
    QToolBar* tools = toolBar(Tr::tr("Element commands"), makeCommands(context));
    tools->widgetForAction(tools->actions().at(1))->setProperty("toolButtonStyle", Qt::ToolButtonIconOnly);
    column(this)->addWidget(stackOf(rowOf({{m_parts, 1}, {tools, 0}}), m_form));
    setFocusProxy(m_form);
}

QList<QAction*> PartPanel::makeCommands(Context& context)
{
    QAction* add = makeAction(
        *this, m_document,
        {Tr::tr("Add an element in series, such as a solenoid"), {}, "add", Tr::tr("Element")}, [this] {
            Address added;
            m_document.edit(Tr::tr("Add element"),
                            [&](Draft& draft) { added = addElement(draft, m_subsystem().child(partId())); });
            choose(added.id);
            takeKeyboard();
        });
    QAction* remove = makeAction(*this, m_document, {Tr::tr("Delete the element"), {}, "delete"}, [this] {
        if (partId() == m_subsystem().id) {
            throw Error(Tr::tr("Select an element first."));
        }
        m_document.edit(Tr::tr("Delete element"),
                        [this](Draft& draft) { removeElement(draft, m_subsystem().child(partId())); });
    });
    m_unlike = makeAction(
        *this, m_document,
        {Tr::tr("Unlike channels, each with its own elements"), {}, nullptr, Tr::tr("Unlike")}, [this] {
            const auto showTruth = qScopeGuard([this] { refresh(); });
            const bool alike = subsystem() && subsystem()->channels.empty();
            m_document.edit(alike ? Tr::tr("Make the channels unlike") : Tr::tr("Make the channels alike"),
                            [&](Draft& draft) {
                                (alike ? makeChannelsUnlike : makeChannelsAlike)(draft, m_subsystem());
                            });
        });
    m_unlike->setCheckable(true);
    for (QAction* action : {add, remove, m_unlike}) {
        enableWhileEditable(action, context);
    }
    return {add, remove, m_unlike};
}

const Subsystem* PartPanel::subsystem() const
{
    const Found found = locate(m_document.study(), m_subsystem());
    return found.schema == &schemaOf<Subsystem>() ? static_cast<const Subsystem*>(found.record) : nullptr;
}

Id PartPanel::partId() const
{
    return subsystem() && findWithin(schemaOf<Subsystem>(), *subsystem(), m_part) ? m_part : m_subsystem().id;
}

void PartPanel::choose(Id part)
{
    m_part = part;
    refresh();
    if (moved) {
        moved();
    }
}

void PartPanel::refresh()
{
    const QSignalBlocker blocker(m_parts);
    m_parts->clear();
    const Subsystem* whole = subsystem();
    if (whole) {
        m_parts->addItem(
            shortened(subsystemName(m_document.study().get<Safeguard>(m_subsystem().top), *whole)),
            static_cast<qint64>(whole->id));
        for (const Element* each :
             whole->listsElements() ? elementsOf(*whole) : std::vector<const Element*>()) {
            m_parts->addItem(shortened(elementName(*whole, *each)), static_cast<qint64>(each->id));
        }
    }
    m_parts->setCurrentIndex(m_parts->findData(static_cast<qint64>(partId())));
    m_unlike->setChecked(whole && !whole->channels.empty());
    m_form->grid().refresh();
}

void PartPanel::takeKeyboard()
{
    const QList<GridRow>& rows = m_form->grid().rows();
    m_form->goTo(static_cast<int>(
                     std::ranges::find(rows, partId(), [](const GridRow& row) { return row.address.id; }) -
                     rows.begin()),
                 0);
    m_form->setFocus();
}

} // namespace lopa
