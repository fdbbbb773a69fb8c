#include "db/import/rows/fate.h"

#include "core/text/tr.h"
#include <array>

namespace lopa {

QString fateText(Fate fate)
{
    static const std::array texts{Tr::tr("read"),
                                  Tr::tr("read as a heading"),
                                  Tr::tr("kept as a note"),
                                  Tr::tr("compared with our result"),
                                  Tr::tr("reported"),
                                  Tr::tr("saying nothing"),
                                  Tr::tr("in a title"),
                                  Tr::tr("in a row of totals"),
                                  Tr::tr("in a remark or below the table"),
                                  Tr::tr("under other headings"),
                                  Tr::tr("in a column that is left out or worked out again"),
                                  Tr::tr("in a row not chosen for LOPA"),
                                  Tr::tr("on a sheet that is not read")};
    return texts.at(static_cast<size_t>(fate));
}

} // namespace lopa
