#pragma once

#include <QString>

namespace lopa::test {

/// A workbook with one sheet, from the XML in its worksheet element; ' stands for ".
QByteArray workbookOf(const QString& sheet, const QString& strings = {}, const QString& properties = {});

/// From the XML in its spreadsheet element, and that of its styles.
QByteArray odsOf(const QString& tables, const QString& styles = {});
/// From the XML in its body.
QByteArray docxOf(const QString& body);
/// An ODS file with these sheets, by their names, each given as CSV.
QByteArray tabsOf(const QList<std::pair<QString, QString>>& sheets);

} // namespace lopa::test
