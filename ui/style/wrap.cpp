#include "ui/style/wrap.h"

#include <QTextLayout>

namespace lopa {

QStringList wrapLines(const QString& text, const QFont& font, double width)
{
    QStringList lines;
    if (text.isEmpty()) {
        return lines;
    }
    const QString shown =
        QString(text).remove(u'\r').replace(u'\n', QChar::LineSeparator).replace(u'\t', u' ');
    // Measured with a hyphen that cannot break, but returned with the user's own, so that it can be searched
    // for.
    QTextLayout layout(QString(shown).replace(u'-', u'‑'), font);
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(option);
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width);
        lines << shown.mid(line.textStart(), line.textLength()).trimmed();
    }
    layout.endLayout();
    return lines;
}

} // namespace lopa
