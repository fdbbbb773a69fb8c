#include "ui/pages/bypasses/operations_form.h"

#include "core/schedule/schedule.h"
#include "core/schema/names.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/document/follow.h"
#include "ui/style/widgets.h"

#include "core/review/subjects.h"
#include "core/sif/channels.h"
#include "core/study/proceedings.h"
#include <QComboBox>
#include <QCompleter>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSettings>
#include <QStringListModel>

namespace lopa {
namespace {

/// Tells an initiator from a safeguard that has the same tag.
QString initiatorSuffix()
{
    return Tr::tr(" (initiator)");
}

QStringList tagsOf(const Study& study)
{
    QStringList tags = namesOf(study, schemaOf<Safeguard>(), study.list(Table::Safeguards).ids());
    for (const Initiator& initiator : study.all<Initiator>()) {
        tags << initiator.tag + initiatorSuffix();
    }
    return tags;
}

const char* textProperty(const QWidget& field)
{
    if (qobject_cast<const QComboBox*>(&field)) {
        return "currentText";
    }
    return qobject_cast<const QLineEdit*>(&field) ? "text" : "plainText";
}

} // namespace

OperationsForm::OperationsForm(Context& context)
    : m_context(context), m_fields(new QFormLayout), m_refusal(plainLabel({}, "problem")),
      m_buttons(rowOf({{nullptr, 1}}))
{
    m_refusal->setWordWrap(true);
    m_fields->setSpacing(8);
    m_fields->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    QVBoxLayout* layout = column(this);
    layout->addLayout(m_fields);
    layout->addWidget(m_buttons);
    layout->addWidget(m_refusal);
    layout->addStretch(1);
}

void OperationsForm::addField(const QString& label, QWidget* field)
{
    field->setAccessibleName(label);
    QLabel* title = plainLabel(label, "muted");
    title->setBuddy(field);
    m_fields->addRow(title, field);
    m_entries << field;
}

QComboBox* OperationsForm::addChoice(const QString& label, const QStringList& items)
{
    QComboBox* box = comboBox(label, items);
    addField(label, box);
    return box;
}

QLineEdit* OperationsForm::addLine(const QString& label, const QString& example)
{
    auto* line = new QLineEdit;
    line->setPlaceholderText(example);
    connect(line, &QLineEdit::textChanged, m_refusal, &QLabel::clear);
    addField(label, line);
    return line;
}

QPlainTextEdit* OperationsForm::addProse(const QString& label)
{
    auto* text = new QPlainTextEdit;
    text->setObjectName("prose");
    text->setTabChangesFocus(true);
    text->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    text->setMaximumHeight(5 * fontMetrics().height());
    addField(label, text);
    return text;
}

void OperationsForm::addTag()
{
    m_tag = addLine(Tr::tr("Tag"), Tr::tr("Type to pick from the registers"));
    auto* tags = new QStringListModel(this);
    auto* completer = new QCompleter(tags, this);
    completer->setCaseSensitivity(Qt::CaseInsensitive);
    completer->setFilterMode(Qt::MatchContains);
    m_tag->setCompleter(completer);
    follow(*this, m_context.document, nullptr,
           [this, tags] { tags->setStringList(tagsOf(m_context.document.study())); });
    setFocusProxy(m_tag);
}

QComboBox* OperationsForm::addSubsystem(const QString& label, const QString& whole)
{
    QComboBox* box = addChoice(label, {});
    const auto list = [this, box, whole] {
        const auto* safeguard = findByName<Safeguard>(m_context.document.study(), m_tag->text());
        box->clear();
        box->addItem(whole);
        for (size_t i = 0; safeguard && i < safeguard->design.size(); ++i) {
            box->addItem(subsystemName(*safeguard, safeguard->design[i]));
        }
        setShown(box, box->count() > 1);
    };
    list();
    connect(m_tag, &QLineEdit::textChanged, box, list);
    return box;
}

QPushButton* OperationsForm::addButton(const QString& text, const char* role, std::function<void()> work)
{
    QPushButton* made = button(text, role);
    m_buttons->layout()->addWidget(made);
    connect(made, &QPushButton::clicked, this, [this, work = std::move(work)] {
        try {
            m_refusal->clear();
            m_context.document.expectStoredState();
            work();
        } catch (const Error& error) {
            m_refusal->setText(error.message());
        }
    });
    follow(*made, m_context.document, nullptr,
           [this, made] { made->setEnabled(m_context.document.editable()); });
    return made;
}

/// None if nothing has been typed.
QStringList OperationsForm::entries() const
{
    QStringList all;
    bool typed = false;
    for (const QWidget* field : m_entries) {
        all << field->property(textProperty(*field)).toString();
        typed = typed || (!all.back().isEmpty() && !qobject_cast<const QComboBox*>(field));
    }
    return typed ? all : QStringList();
}

void OperationsForm::keepAs(const QString& name)
{
    const Document& document = m_context.document;
    const QString identity = document.study().about().identity;
    const QString key = QString("unfinished/%1 %2")
                            .arg(digestOf(identity.isEmpty() ? document.storage().path() : identity), name);
    auto* settings = new QSettings(this);
    if (const QStringList kept = settings->value(key).toStringList(); kept.size() == m_entries.size()) {
        for (qsizetype i = 0; i < kept.size(); ++i) {
            m_entries[i]->setProperty(textProperty(*m_entries[i]), kept[i]);
        }
        m_refusal->setText(Tr::tr("This was filled in earlier, and is not in the study yet."));
    }
    const auto keep = [this, settings, key] {
        const QStringList all = entries();
        all.isEmpty() ? settings->remove(key) : settings->setValue(key, all);
    };
    for (QWidget* field : std::as_const(m_entries)) {
        if (const auto* box = qobject_cast<QComboBox*>(field)) {
            connect(box, &QComboBox::currentIndexChanged, settings, keep);
        } else if (const auto* line = qobject_cast<QLineEdit*>(field)) {
            connect(line, &QLineEdit::textChanged, settings, keep);
        } else {
            connect(static_cast<QPlainTextEdit*>(field), &QPlainTextEdit::textChanged, settings, keep);
        }
    }
}

void OperationsForm::setShown(QWidget* field, bool shown)
{
    m_fields->setRowVisible(field, shown);
}

Id OperationsForm::equipment() const
{
    const QString text = m_tag->text().trimmed();
    if (text.isEmpty()) {
        throw Error(Tr::tr("Type the tag of a safeguard or an initiator."));
    }
    const bool initiator = text.endsWith(initiatorSuffix());
    return equipmentByTag(m_context.document.study(),
                          initiator ? text.chopped(initiatorSuffix().size()) : text, initiator);
}

QString OperationsForm::textIn(const QLineEdit& field)
{
    if (field.text().trimmed().isEmpty()) {
        throw Error(Tr::tr("Fill it in."));
    }
    return field.text().trimmed();
}

QString OperationsForm::nameOf(const QLineEdit& field)
{
    return field.accessibleName();
}

} // namespace lopa
