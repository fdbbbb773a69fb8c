#include "db/import/layouts/form.h"

#include "core/text/tag_text.h"
#include "core/text/words.h"
#include "db/import/layouts/side_labels.h"

namespace lopa {
namespace {

/// A label, and the cells that follow it.
struct FormEntry {
    int row = 0;
    int column = 0;
    QString label;
    std::vector<Cell> cells;
};

/// Makes each entry one or more columns, so that the form is a worksheet with a row for each cause.
class FormReader {
public:
    explicit FormReader(const RowTable& sheet) : m_sheet(*sheet.cells), m_maker(sheet, Layout::Form) {}

    void read(const SheetRow& row)
    {
        if (!takesTitles(row)) {
            for (const FormEntry& entry : entriesOf(row)) {
                readEntry(entry);
            }
        }
    }

    RowTable finish() && { return std::move(m_maker).finish(); }

private:
    /// "Description | Probability | Frequency (per year)", over the rows that follow.
    bool takesTitles(const SheetRow& row)
    {
        int titles = 0;
        bool figures = false;
        for (const Cell& cell : row.cells) {
            if (const Meaning meaning = meaningOf(cell.text);
                cell.column != m_sheet.columns.front() && !cell.fromLeft) {
                if (saysAFigure(cell.text) || cell.kind != Cell::Kind::Text) {
                    return false;
                }
                titles +=
                    meaning.known > 0 && !meaning.hasAny({Term::Cause, Term::Enabler, Term::Consequence}) ? 1
                                                                                                          : 0;
                figures = figures || (!meaning.hasSubject() && holdsFigures(meaning));
            }
        }
        if (titles < 2 || !figures) {
            return false;
        }
        m_titles = &row;
        for (const Cell& cell : row.cells) {
            m_maker.addLabel(row.index, cell.column);
        }
        if (const Cell* label = labelOf(m_sheet, row);
            label && meaningOf(label->text).hasAny({Term::Layer, Term::Enabler})) {
            m_section = label->text;
        }
        return true;
    }

    static bool holdsFigures(const Meaning& title)
    {
        return title.hasAny({Term::Probability, Term::Frequency, Term::Pfd, Term::Rrf, Term::Credit});
    }

    /// At the top of a form, a row may hold several.
    std::vector<FormEntry> entriesOf(const SheetRow& row) const
    {
        std::vector<FormEntry> entries;
        for (const Cell& cell : row.cells) {
            if (cell.fromLeft || (cell.fromAbove && cell.column == m_sheet.columns.front())) {
                continue;
            }
            const auto [label, value] = labelAndValue(cell.text);
            const Meaning meaning = meaningOf(label);
            const bool further = m_row == 0 && !entries.empty() &&
                                 (!entries.back().cells.empty() || label != cell.text) &&
                                 meaning.unknown == 0 && meaning.ordinal.isEmpty() &&
                                 meaning.hasAny({Term::Scenario, Term::Node, Term::Severity, Term::Target,
                                                 Term::Equipment, Term::Other});
            if (&cell == labelOf(m_sheet, row) || further) {
                entries.push_back({row.index, cell.column, label});
                if (!value.isEmpty()) {
                    entries.back().cells.push_back(
                        {.text = value, .column = cell.column, .struck = cell.struck});
                }
                continue;
            }
            if (entries.empty()) {
                entries.push_back({row.index, cell.column});
            }
            entries.back().cells.push_back(cell);
        }
        return entries;
    }

    QString titleOver(const Cell& cell) const
    {
        return m_titles && cell.column != m_sheet.columns.front() ? m_titles->textAt(cell.column) : QString();
    }

    bool isFigure(const Cell& cell) const
    {
        return cell.kind != Cell::Kind::Text || saysAFigure(cell.text) ||
               holdsFigures(meaningOf(titleOver(cell)));
    }

    void put(const FormEntry& entry, const Cell& cell, const QString& heading, std::optional<Role> role = {})
    {
        // The causes of a form share their columns.
        const bool shared = role == Role::Cause || role == Role::Frequency;
        const QString key =
            shared ? QString::number(static_cast<int>(*role)) + plainWords(heading) : QString();
        if (!shared || !m_shared.contains(key)) {
            m_shared[key] = m_maker.addColumn(heading.simplified(), entry.row, entry.column, role);
        }
        m_last = m_shared[key];
        m_maker.put(std::max(m_row, 1), m_last, cell, entry.row);
    }

    /// The first words and the first figure take these roles. Any other cell is a column like any sheet's,
    /// under its title.
    void putPair(const FormEntry& entry, const QString& label, std::optional<Role> ofWords,
                 std::optional<Role> ofFigure)
    {
        const auto words =
            std::ranges::find_if(entry.cells, [this](const Cell& cell) { return !isFigure(cell); });
        const auto figure =
            std::ranges::find_if(entry.cells, [this](const Cell& cell) { return isFigure(cell); });
        for (auto cell = entry.cells.begin(); cell != entry.cells.end(); ++cell) {
            const QString title = titleOver(*cell);
            if (cell == figure && ofFigure) {
                put(entry, *cell, label + u' ' + title, roleUnder(meaningOf(title), *ofFigure));
            } else if (cell == words && ofWords) {
                put(entry, *cell, label, ofWords);
            } else if (saysNothing(cell->text)) {
                m_maker.addLabel(entry.row, cell->column);
            } else {
                put(entry, *cell, title);
            }
        }
    }

    static Role roleUnder(const Meaning& title, Role usual)
    {
        if (usual != Role::LayerPfd || title.has(Term::Pfd) || !title.hasAny({Term::Credit, Term::Rrf})) {
            return usual;
        }
        return title.has(Term::Rrf) ? Role::LayerRrf : Role::LayerCredit;
    }

    /// A safeguard or an enabler. With no words beside it, its label is its name.
    void putFactor(const FormEntry& entry, const Meaning& label)
    {
        const bool named =
            std::ranges::any_of(entry.cells, [this](const Cell& cell) { return !isFigure(cell); });
        const bool general = label.hasAny({Term::Layer, Term::Enabler}) && !label.safeguard &&
                             !label.enabler && safeguardIn(entry.label).tag.isEmpty();
        const bool layer =
            !label.has(Term::Enabler) && (label.has(Term::Layer) || !meaningOf(m_section).has(Term::Enabler));
        const bool inSection = !m_section.isEmpty() && meaningOf(m_section).has(Term::Enabler) != layer;
        QString heading = general || entry.label.isEmpty()
                              ? m_section
                              : (inSection ? m_section : QString(layer ? "IPL" : "Enabler"));
        if (!general && !entry.label.isEmpty() && (named || label.has(Term::Enabler)) &&
            safeguardIn(entry.label).tag.isEmpty()) {
            heading += u' ' + entry.label;
        } else if (!general && !entry.label.isEmpty()) {
            put(entry, {.text = entry.label, .column = entry.column}, heading,
                layer ? Role::LayerText : Role::EnablerText);
            if (const auto doubt = doubtOfName(entry.label)) {
                m_maker.addDoubt(m_last, *doubt);
            }
            putPair(entry, heading, {}, layer ? Role::LayerPfd : Role::EnablerValue);
            return;
        }
        putPair(entry, heading, layer ? Role::LayerText : Role::EnablerText,
                layer ? Role::LayerPfd : Role::EnablerValue);
    }

    void readEntry(FormEntry entry)
    {
        // Words and a figure under a cause, with no label, are a further cause.
        if (entry.label.isEmpty() && entry.cells.size() > 1 && !isFigure(entry.cells.front()) &&
            std::ranges::any_of(entry.cells, [this](const Cell& cell) { return isFigure(cell); })) {
            entry.label = m_cause;
        }
        const Meaning m = meaningOf(entry.label);
        m_cause = labelsACause(m) ? entry.label : (entry.label.isEmpty() ? m_cause : QString());
        const bool result = m.hasAny(
            {Term::Derived, Term::Total, Term::Mitigated, Term::Gap, Term::Required, Term::Recommendation});
        const bool tagged = !safeguardIn(entry.label).tag.isEmpty() &&
                            !m.hasAny({Term::Cause, Term::Scenario}) && (m.safeguard || !m.hasSubject());
        const bool factor =
            !result && m.hasAny({Term::Layer, Term::Enabler}) && !m.hasAny({Term::Cause, Term::Target});
        if (factor && !m.safeguard && (!m.enabler || entry.cells.empty()) && !tagged) {
            m_section = entry.label;
        } else if (!factor && !tagged && (result || m.hasSubject())) {
            m_section.clear();
        }
        if (entry.cells.empty()) {
            // A heading that is not known must still stand over what follows it.
            m_section = !m.hasSubject() && m_row > 0
                            ? joinFilled({entry.label, m_section.isEmpty() ? QString("IPL") : m_section}, " ")
                            : m_section;
            if (m_row > 0 || m.hasSubject()) {
                m_maker.addLabel(entry.row, entry.column);
            }
        } else if (factor ||
                   (!result && !m_section.isEmpty() &&
                    (entry.label.isEmpty() || m.unknown > 0 || m.known == 0)) ||
                   (tagged && m_row > 0)) {
            m_maker.addLabel(entry.row, entry.column);
            putFactor(entry, m);
            if (entry.label.isEmpty() && entry.cells.front().text.startsWith(u'(')) {
                m_maker.addDoubt(m_last, doubtOfStrayCell());
            }
        } else {
            readOfScenario(entry, m, result);
        }
    }

    void readOfScenario(const FormEntry& entry, const Meaning& m, bool result)
    {
        static const QRegularExpression ordinal(R"(\s\d\d?\b(?!\s*/))");
        const QString label = m.ordinal.isEmpty() ? entry.label : QString(entry.label).remove(ordinal);
        if (!result && (m.has(Term::Target) || (entry.label.isEmpty() && !m_target.isEmpty()))) {
            m_target = entry.label.isEmpty() ? m_target : label;
            const QString words = entry.cells.front().text;
            putPair(entry, receptorNamed(words).isEmpty() ? m_target : m_target + u' ' + words, Role::Notes,
                    Role::Target);
            return;
        }
        m_target.clear();
        if (!result && (labelsACause(m) || (m.has(Term::Frequency) && !m.hasSubject()))) {
            m_row += labelsACause(m) && !isFigure(entry.cells.front()) ? 1 : 0;
            putPair(entry, label, Role::Cause, Role::Frequency);
        } else if (!result && m.has(Term::Consequence) && !isFigure(entry.cells.front())) {
            putPair(entry, label, Role::Consequence, {});
        } else {
            for (const Cell& cell : entry.cells) {
                put(entry, cell,
                    isFigure(cell) && m_row > 0 ? entry.label + u' ' + titleOver(cell) : entry.label);
                if (entry.label.isEmpty() && (!m_cause.isEmpty() || isFigure(cell))) {
                    m_maker.addDoubt(m_last, doubtOfStrayCell());
                }
            }
        }
    }

    const Sheet& m_sheet;
    TableMaker m_maker;
    const SheetRow* m_titles = nullptr;
    QString m_section; ///< the label that stands over the safeguards or the enablers in hand
    QString m_cause;   ///< the same for causes
    QString m_target;  ///< and for targets
    QHash<QString, int> m_shared;
    int m_last = 0;
    int m_row = 0; ///< that of the cause in hand; 0 before the first
};

} // namespace

RowTable tableOfForm(const RowTable& sheet, std::span<const SheetRow> block)
{
    FormReader reader(sheet);
    for (const SheetRow& row : block) {
        reader.read(row);
    }
    return std::move(reader).finish();
}

} // namespace lopa
