#pragma once

#include "ui/paper/composition.h"
#include <QHash>

namespace lopa {

/// Pictures as SVG within a web page. Qt repeats every style on every shape, so those become classes that all
/// the pictures share.
class InlineSvg {
public:
    QString of(const Composition::Picture& picture);
    /// For the pictures so far.
    QString styleSheet() const { return m_rules; }

private:
    QString classOf(const QString& style);

    QHash<QString, QString> m_classes;
    QString m_rules;
};

/// Without the characters that neither XML nor a web page can hold.
QString withoutControls(QString text);

/// As text of a web page or of an attribute, and never as markup.
QString webText(QString text);

} // namespace lopa
