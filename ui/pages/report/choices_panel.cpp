#include "ui/pages/report/choices_panel.h"

#include "core/schema/choices.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "ui/document/follow.h"
#include "ui/report/choices.h"
#include "ui/style/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>

namespace lopa {

ChoicesPanel::ChoicesPanel(Context& context)
    : m_context(context), m_stored(context.document.study().reportChoices()), m_choices(m_stored),
      m_preset(comboBox(Tr::tr("Preset"), labelsOf(presets()) << Tr::tr("Your own choice"))),
      m_paper(comboBox(Tr::tr("Paper"), labelsOf(choicesOf<Paper>()))),
      m_status(comboBox(Tr::tr("Scenarios"), labelsOf(choicesOf<ReportedScenarios>()))),
      m_filter(new QLineEdit), m_mark(new QLineEdit), m_logo(button({})), m_nodes(new QListWidget),
      m_share(new QCheckBox(fieldOf<&ReportChoices::sharePages>().label))
{
    m_nodes->setAccessibleName(Tr::tr("Nodes"));
    m_nodes->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    QVBoxLayout* layout = column(this);
    layout->addWidget(m_preset);
    layout->addWidget(makeSections());
    layout->addWidget(m_share);
    layout->addWidget(makeFields());
    layout->addWidget(plainLabel(Tr::tr("Only these nodes"), "muted"));
    layout->addWidget(m_nodes, 1);
    setFocusProxy(m_preset);

    connect(m_preset, &QComboBox::activated, this, [this](int index) {
        if (index < presets().size()) {
            choose([index](ReportChoices& choices) { applyPreset(choices, static_cast<Preset>(index)); });
        }
    });
    connect(m_paper, &QComboBox::activated, this, [this](int index) {
        choose([index](ReportChoices& choices) { choices.paper = static_cast<Paper>(index); });
    });
    connect(m_status, &QComboBox::activated, this, [this](int index) {
        choose([index](ReportChoices& choices) { choices.status = static_cast<ReportedScenarios>(index); });
    });
    connect(m_share, &QCheckBox::clicked, this,
            [this](bool on) { choose([on](ReportChoices& choices) { choices.sharePages = on; }); });
    connect(m_logo, &QPushButton::clicked, this, &ChoicesPanel::chooseLogo);
    connect(m_nodes, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        choose([node = item->text(), ticked = item->checkState() == Qt::Checked](ReportChoices& choices) {
            choices.nodes.removeAll(node);
            choices.nodes += ticked ? QStringList{node} : QStringList();
        });
    });
    connect(&context.document, &Document::changed, this, &ChoicesPanel::followStudy);
    follow(*this, context.document, nullptr, [this] { showChoices(); });
}

QWidget* ChoicesPanel::makeSections()
{
    auto* sections = new QWidget;
    auto* grid = new QGridLayout(sections);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    const int half = static_cast<int>(sectionFields().size() + 1) / 2;
    for (const Field* field : sectionFields()) {
        auto* box = new QCheckBox(field->label);
        connect(box, &QCheckBox::clicked, this, [this, field](bool on) {
            choose([field, on](ReportChoices& choices) { field->set(choices, on); });
        });
        const int index = static_cast<int>(m_sections.size());
        grid->addWidget(box, index % half, index / half);
        m_sections << box;
    }
    return sections;
}

QWidget* ChoicesPanel::makeFields()
{
    auto* fields = new QWidget;
    auto* form = new QFormLayout(fields);
    form->setContentsMargins({});
    m_mark->setPlaceholderText(Tr::tr("Such as: Confidential"));
    for (const auto& [label, field] :
         QList<std::pair<QString, QWidget*>>{{Tr::tr("Paper"), m_paper},
                                             {Tr::tr("Mark on every page"), m_mark},
                                             {Tr::tr("Logo"), m_logo},
                                             {Tr::tr("Scenarios"), m_status},
                                             {Tr::tr("With the words"), m_filter}}) {
        field->setAccessibleName(label);
        form->addRow(plainLabel(label, "muted"), field);
    }
    for (const QLineEdit* line : {m_filter, m_mark}) {
        connect(line, &QLineEdit::editingFinished, this, &ChoicesPanel::takeTypedText);
    }
    return fields;
}

const ReportChoices& ChoicesPanel::choices()
{
    takeTypedText();
    return m_choices;
}

void ChoicesPanel::hideEvent(QHideEvent* /*event*/)
{
    takeTypedText();
}

void ChoicesPanel::takeTypedText()
{
    for (const auto& [line, member] :
         {std::pair(m_filter, &ReportChoices::filter), std::pair(m_mark, &ReportChoices::confidentiality)}) {
        if (line->isModified()) {
            line->setModified(false);
            choose([text = line->text().simplified(), member = member](ReportChoices& choices) {
                choices.*member = text;
            });
        }
    }
}

void ChoicesPanel::choose(const std::function<void(ReportChoices&)>& change)
{
    change(m_choices);
    Document& document = m_context.document;
    if (document.editable()) {
        document.edit(Tr::tr("Choose for the report"),
                      [this](Draft& draft) { draft.edit<ReportChoices>(m_choices.id) = m_choices; });
    }
    showChoices();
    Q_EMIT changed();
}

void ChoicesPanel::chooseLogo()
{
    try {
        const QString path = m_choices.logo.isEmpty()
                                 ? m_context.dialogs.chooseExisting(
                                       Tr::tr("Choose a logo"), Tr::tr("Pictures (*.png *.jpg *.jpeg *.svg)"))
                                 : QString();
        choose([logo = path.isEmpty() ? QString() : logoFrom(path)](ReportChoices& choices) {
            choices.logo = logo;
        });
    } catch (const Error& error) {
        m_context.document.tell(error.message(), true);
    }
}

void ChoicesPanel::followStudy()
{
    if (const ReportChoices& stored = m_context.document.study().reportChoices(); stored != m_stored) {
        m_choices = m_stored = stored;
    }
}

void ChoicesPanel::showChoices()
{
    int preset = 0;
    for (ReportChoices same = m_choices; preset < presets().size(); ++preset) {
        applyPreset(same, static_cast<Preset>(preset));
        if (same == m_choices) {
            break;
        }
    }
    m_preset->setCurrentIndex(preset);
    for (qsizetype i = 0; i < m_sections.size(); ++i) {
        m_sections[i]->setChecked(sectionFields().at(i)->get(m_choices) == Value(true));
    }
    m_share->setChecked(m_choices.sharePages);
    m_paper->setCurrentIndex(static_cast<int>(m_choices.paper));
    m_status->setCurrentIndex(static_cast<int>(m_choices.status));
    m_logo->setText(m_choices.logo.isEmpty() ? Tr::tr("Choose…") : Tr::tr("Remove it"));
    for (const auto& [line, text] :
         {std::pair(m_filter, m_choices.filter), std::pair(m_mark, m_choices.confidentiality)}) {
        if (!line->isModified()) {
            line->setText(text);
        }
    }
    // A chosen node that has since been renamed is still listed, so that it can be unticked.
    QStringList nodes = nodesOf(m_context.document.study()) + m_choices.nodes;
    nodes.removeDuplicates();
    const QSignalBlocker quiet(m_nodes);
    for (int i = 0; i < nodes.size(); ++i) {
        QListWidgetItem* item = i < m_nodes->count() ? m_nodes->item(i) : new QListWidgetItem(m_nodes);
        item->setText(nodes[i]);
        item->setCheckState(m_choices.nodes.contains(nodes[i]) ? Qt::Checked : Qt::Unchecked);
    }
    for (int i = 0; i < m_nodes->count(); ++i) {
        m_nodes->item(i)->setHidden(i >= nodes.size());
    }
}

} // namespace lopa
