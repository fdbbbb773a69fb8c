#include "ui/pages/bypasses/ask_tab.h"

#include "core/bypass/request_edits.h"
#include "core/bypass/requests.h"
#include "core/text/dates.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/io/author.h"
#include "ui/pages/bypasses/operations_form.h"
#include "ui/pages/bypasses/verdict_panel.h"
#include "ui/style/widgets.h"

#include <QComboBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSplitter>
#include <QVBoxLayout>

namespace lopa {
namespace {

class AskTab : public QWidget {
public:
    explicit AskTab(Context& context) : m_context(context), m_form(new OperationsForm(context))
    {
        m_kind = m_form->addChoice(Tr::tr("May we"), {Tr::tr("Bypass it"), Tr::tr("Put off its test")});
        m_form->addTag();
        m_subsystem = m_form->addSubsystem(Tr::tr("Only one channel of"), Tr::tr("No: the whole SIF"));
        m_how = m_form->addChoice(Tr::tr("That channel is"),
                                  {Tr::tr("Removed from the vote"), Tr::tr("Forced to vote for a trip")});
        m_start = m_form->addLine(Tr::tr("From"), Tr::tr("Now, or 2027-03-01 08:00"));
        m_end = m_form->addLine(Tr::tr("Until, or for"), Tr::tr("2027-03-03 16:00, or 48 h"));
        m_until = m_form->addLine(Tr::tr("Test by"), "2027-09-01");
        m_reason = m_form->addProse(Tr::tr("Reason"));
        m_measures = m_form->addProse(Tr::tr("Measures"));
        m_measures->setPlaceholderText(Tr::tr("What compensates meanwhile?"));
        m_moc = m_form->addLine(Tr::tr("Change number"));
        QPushButton* happened =
            m_form->addButton(Tr::tr("It already happened"), nullptr, [this] { file(true); });
        happened->setToolTip(
            Tr::tr("Record a bypass that went ahead without approval. It stays marked as a breach."));
        m_form->addButton(Tr::tr("Request"), "primary", [this] { file(false); });

        auto* verdict = new VerdictPanel(context, [this] { return request(); });
        for (const QLineEdit* field : {&m_form->tag(), m_start, m_end, m_until}) {
            connect(field, &QLineEdit::textChanged, verdict, &VerdictPanel::refresh);
        }
        const auto showKind = [this, happened] {
            m_form->setShown(m_start, isBypass());
            m_form->setShown(m_end, isBypass());
            m_form->setShown(m_until, !isBypass());
            happened->setVisible(isBypass());
            m_form->setShown(m_subsystem, isBypass() && m_subsystem->count() > 1);
            m_form->setShown(m_how, isBypass() && m_subsystem->currentIndex() > 0);
        };
        showKind();
        connect(&m_form->tag(), &QLineEdit::textChanged, this, showKind);
        for (const QComboBox* box : {m_kind, m_subsystem, m_how}) {
            connect(box, &QComboBox::currentIndexChanged, this, showKind);
            connect(box, &QComboBox::currentIndexChanged, verdict, &VerdictPanel::refresh);
        }
        m_form->keepAs("request");
        column(this)->addWidget(splitter(Qt::Horizontal, {{m_form, 1}, {verdict, 2}}));
        setFocusProxy(m_form);
    }

private:
    bool isBypass() const { return m_kind->currentIndex() == 0; }

    Impairment request() const
    {
        const Study& study = m_context.document.study();
        const Id equipment = m_form->equipment();
        if (!isBypass()) {
            return deferralRequest(study, equipment, OperationsForm::valueOf(*m_until, parseDate));
        }
        const QString from = m_start->text().trimmed();
        const QDateTime start = from.isEmpty() || from.compare(Tr::tr("Now"), Qt::CaseInsensitive) == 0
                                    ? thisMinute()
                                    : OperationsForm::valueOf(*m_start, parseSiteTime);
        Impairment bypass = bypassRequest(study, equipment, start,
                                          OperationsForm::valueOf(*m_end, std::bind_front(parseEnd, start)));
        if (m_subsystem->currentIndex() > 0) {
            limitToChannel(study, bypass, m_subsystem->currentText(),
                           static_cast<ChannelOut>(m_how->currentIndex()));
        }
        return bypass;
    }

    void file(bool happened)
    {
        Impairment asked = request();
        asked.reason = m_reason->toPlainText().trimmed();
        asked.measures = m_measures->toPlainText().trimmed();
        asked.moc = m_moc->text().simplified();
        if (!happened) {
            expectReason(asked);
        }
        Document& document = m_context.document;
        Id id = Id::None;
        document.edit(happened ? Tr::tr("Record a breach") : Tr::tr("Request"), [&](Draft& draft) {
            id = fileRequest(draft, asked, authorName());
            if (happened) {
                recordAsHappened(draft, document.situation(), id);
            }
        });
        for (QLineEdit* field : {&m_form->tag(), m_start, m_end, m_until, m_moc}) {
            field->clear();
        }
        m_reason->clear();
        m_measures->clear();
        m_context.reveal({Table::Impairments, id, id});
    }

    Context& m_context;
    OperationsForm* m_form;
    QComboBox* m_kind;
    QComboBox* m_subsystem;
    QComboBox* m_how;
    QLineEdit* m_start;
    QLineEdit* m_end;
    QLineEdit* m_until;
    QPlainTextEdit* m_reason;
    QPlainTextEdit* m_measures;
    QLineEdit* m_moc;
};

} // namespace

QDateTime parseEnd(const QDateTime& start, const QString& text)
{
    // A bare number has no unit, and "3/5" is more likely a date than a fraction of an hour.
    static const QRegularExpression length(R"(^[\d.,]+ ?\p{L}+\.?$)");
    static const QRegularExpression bare(R"(^\d+$)");
    if (text.trimmed().contains(bare)) {
        throw Error(Tr::tr("“%1” needs its unit: %1 h, or %1 days.").arg(text.trimmed()));
    }
    return text.trimmed().contains(length) ? endAfter(start, text) : parseSiteTime(text);
}

QWidget* askTab(Context& context)
{
    return new AskTab(context);
}

} // namespace lopa
