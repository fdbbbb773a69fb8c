#include "tests/support/workbooks.h"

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

} // namespace lopa::test
