#pragma once

#include <QString>

namespace lopa::test {

/// A workbook with one sheet, from the XML in its worksheet element; ' stands for ".
QByteArray workbookOf(const QString& sheet, const QString& strings = {}, const QString& properties = {});

} // namespace lopa::test
