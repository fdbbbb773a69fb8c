#pragma once

#include <QCoreApplication>

namespace lopa {

/// The one translation context, so that free functions can call Tr::tr.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(lopa::Tr)
};

/// "1 cause" or "3 causes"; each form holds %1.
inline QString counted(qsizetype count, const QString& one, const QString& many)
{
    return (count == 1 ? one : many).arg(count);
}

} // namespace lopa
