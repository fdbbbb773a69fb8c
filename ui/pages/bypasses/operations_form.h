#pragma once

#include "core/schema/names.h"
#include "core/text/error.h"
#include "ui/page/page.h"

class QComboBox;
class QFormLayout;
class QLineEdit;
class QPlainTextEdit;
class QPushButton;

namespace lopa {

/// Labelled fields over a row of buttons, for something that is not in the study until a button is pressed.
class OperationsForm : public QWidget {
public:
    explicit OperationsForm(Context& context);

    QComboBox* addChoice(const QString& label, const QStringList& items);
    QLineEdit* addLine(const QString& label, const QString& example = {});
    QPlainTextEdit* addProse(const QString& label);
    /// It offers the tags of the safeguards and initiators while typing.
    void addTag();
    /// The subsystems of the tag, after an item for the `whole`. It shows only for a tag that has a design.
    QComboBox* addSubsystem(const QString& label, const QString& whole);
    /// An Error from `work` is shown under the fields.
    QPushButton* addButton(const QString& text, const char* role, std::function<void()> work);
    /// From here on, what is filled in is kept on this computer for the next time that the study is opened.
    /// It
    /// fills in what was kept.
    void keepAs(const QString& name);

    void setShown(QWidget* field, bool shown);

    QLineEdit& tag() const { return *m_tag; }
    /// Throws Error.
    Id equipment() const;
    /// Runs `read` on a field's text, putting its label in front of any Error.
    template <class Read>
    static auto valueOf(const QLineEdit& field, const Read& read)
    {
        try {
            return read(textIn(field));
        } catch (const Error& error) {
            throw error.at(nameOf(field));
        }
    }

private:
    static QString textIn(const QLineEdit& field);
    static QString nameOf(const QLineEdit& field);
    void addField(const QString& label, QWidget* field);
    QStringList entries() const;

    Context& m_context;
    QFormLayout* m_fields;
    QLineEdit* m_tag = nullptr;
    class QLabel* m_refusal;
    QWidget* m_buttons;
    QList<QWidget*> m_entries;
};

} // namespace lopa
