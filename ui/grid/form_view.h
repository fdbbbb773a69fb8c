#pragma once

#include "ui/document/focus.h"
#include "ui/grid/grid_view.h"

namespace lopa {

/// The lines of a FormView, as they are gathered.
class Properties {
public:
    struct Line {
        Address address;
        CellLook title;
        CellLook value;
        std::optional<CellEntry> entry;
        bool heading = false;
    };

    explicit Properties(const Document& document) : m_document(document) {}

    void heading(const QString& text);
    /// A line that cannot be edited. It is left out if it has no text.
    void fact(const QString& label, const CellLook& value);
    void fields(const Address& address, RecordMembers members);
    void allFields(const Address& address);
    void add(const Line& line) { m_lines << line; }

    const QList<Line>& lines() const { return m_lines; }
    /// The line just added.
    Line& last() { return m_lines.back(); }

private:
    void field(const Address& address, const Field& described, const Record& record);

    const Document& m_document;
    QList<Line> m_lines;
};

/// A form: labels at the left, values edited in place as in any grid.
class FormView : public GridView {
public:
    FormView(Document& document, Focus* focus, const QString& name,
             std::function<void(Properties&)> describe);

    /// With the cursor on the first line that can be edited.
    void takeKeyboard();
};

} // namespace lopa
