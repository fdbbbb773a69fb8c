#include "db/import/rows/doubts.h"

#include "core/text/tr.h"
#include <array>

namespace lopa {

Doubt doubtOf(Guess guess)
{
    static const std::array<Doubt, 22> all{
        {{"no-count",
          Tr::tr("A cause has a probability but no count of opportunities. It is read as so many a year.")},
         {"two-units", Tr::tr("A figure has another unit than its heading. Its own unit is taken.")},
         {"unit-in-remark", Tr::tr("A title or a remark speaks of a unit other than the year. The figures "
                                   "are read by their own headings.")},
         {"heading-above",
          Tr::tr("Words stand just above the headings, and may qualify them. They count for nothing.")},
         {"remark", Tr::tr("A safeguard is credited, though its name has a remark that is not understood. It "
                           "is taken to be in place.")},
         {"answer", Tr::tr("A safeguard is credited, though an answer about it is neither yes nor no.")},
         {"interrupted",
          Tr::tr("A remark stands between the safeguards of one cause. Those below it are credited too.")},
         {"hidden-row", Tr::tr("A hidden row adds a safeguard to a cause that is in view. It is credited.")},
         {"unnamed-cause", Tr::tr("Rows that name no cause, and have the same frequency, are read as one "
                                  "cause with all their safeguards.")},
         {"unlike-rows", Tr::tr("Rows that differ in a frequency or in other words are read as one cause "
                                "with all their safeguards.")},
         {"one-number", Tr::tr("Adjoining rows agree in their number or their consequence, but not in both. "
                               "They are read as two scenarios, each with its own target.")},
         {"one-safeguard",
          Tr::tr("Entries that differ in their words or their PFD are read as one safeguard.")},
         {"other-sheet", Tr::tr("Another sheet or table may revise or continue this one, and is left out.")},
         {"exported-standing", Tr::tr("The workbook's own Result has a reservation, such as a failed "
                                      "safeguard or an open error, that its figures do not carry.")},
         {"twice",
          Tr::tr("Two safeguards of a cause are both credited, though the words of one name the other.")},
         {"coloured", Tr::tr("A safeguard is credited, though its cell stands out by its colour. Colours "
                             "count for nothing.")},
         {"named-elsewhere", Tr::tr("A safeguard is credited, though a remark or a sheet that is not read "
                                    "has something to say about it. Its words are in the notes.")},
         {"comment", Tr::tr("A cell has a comment, which is kept in the notes and counts for nothing.")},
         {"proposed", Tr::tr("A title, a remark or the tab's name speaks of what is proposed or not in "
                             "place. The safeguards under it are credited.")},
         {"sheet-worse", Tr::tr("The sheet has a figure or a verdict of its own that is worse than what we "
                                "read, so something may have been missed.")},
         {"two-targets", Tr::tr("A cause has several targets, and its modifiers are credited against the "
                                "strictest. They may hold for only one.")},
         {"people-only", Tr::tr("A modifier that spares people is credited on a row about other harm.")}}};
    return all.at(static_cast<size_t>(guess));
}

} // namespace lopa
