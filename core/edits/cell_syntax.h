#pragma once

#include "core/study/study.h"

namespace lopa {

/// The shape that a layer and an enabler share when written in one cell: "head [scope]: tail".
struct CellParts {
    QString head;
    std::optional<QStringList> scope;
    std::optional<QString> tail;
};

/// Splits text whose first `headLength` characters are known to belong to the head.
CellParts splitCell(const QString& text, qsizetype headLength = 0);
QString joinCell(const QString& head, const QStringList& scope, const QString& tail);

QStringList receptorKeys(const Study& study, const IdList& receptors);

/// Takes "all causes" out of the text, from its brackets or its end, and says whether it was there.
bool takeAllCauses(QString& text);

} // namespace lopa
