#include "tests/support/workbooks.h"

#include "core/text/delimited.h"
#include "db/io/zip_archive.h"

namespace lopa::test {

QByteArray workbookOf(const QString& sheet, const QString& strings, const QString& properties)
{
    const auto xml = [](QString text) { return text.replace(u'\'', u'"').toUtf8(); };
    return zipped(
        {{"_rels/.rels", xml("<Relationships><Relationship Id='1' Type='x/officeDocument' "
                             "Target='xl/workbook.xml'/></Relationships>")},
         {"xl/workbook.xml", xml("<workbook xmlns:r='r'>" + properties +
                                 "<sheets><sheet name='LOPA' r:id='1'/></sheets></workbook>")},
         {"xl/_rels/workbook.xml.rels",
          xml("<Relationships><Relationship Id='1' Type='x/worksheet' Target='/xl/s.xml'/><Relationship "
              "Id='2' Type='x/sharedStrings' Target='t.xml'/>"
              "<Relationship Id='3' Type='x/styles' Target='f.xml'/></Relationships>")},
         {"xl/f.xml", xml("<styleSheet><numFmts><numFmt numFmtId='170' "
                          "formatCode='0.0E+00'/></numFmts><fonts><font><strike "
                          "val='0'/></font><font><strike/></font></fonts><cellXfs><xf numFmtId='0'/><xf "
                          "numFmtId='14'/><xf "
                          "numFmtId='2'/><xf numFmtId='170'/><xf fontId='1'/></cellXfs></styleSheet>")},
         {"xl/t.xml", xml("<sst>" + strings + "</sst>")},
         {"xl/s.xml", xml("<worksheet>" + sheet + "</worksheet>")}});
}

QByteArray odsOf(const QString& tables, const QString& styles)
{
    return zipped(
        {{"content.xml",
          ("<document>" + styles + "<spreadsheet>" + tables + "</spreadsheet></document>").toUtf8()}});
}

QByteArray docxOf(const QString& body)
{
    return zipped({{"word/document.xml", ("<document><body>" + body + "</body></document>").toUtf8()}});
}

QByteArray tabsOf(const QList<std::pair<QString, QString>>& sheets)
{
    QString xml;
    for (const auto& [name, csv] : sheets) {
        xml += "<table name='" + name + "'>";
        for (const QStringList& row : fromDelimited(csv, u',')) {
            xml += "<table-row><table-cell><p>" + row.join("</p></table-cell><table-cell><p>") +
                   "</p></table-cell></table-row>";
        }
        xml += "</table>";
    }
    return odsOf(xml);
}

} // namespace lopa::test
