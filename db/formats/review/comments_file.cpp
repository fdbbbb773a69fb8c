#include "db/formats/review/comments_file.h"

#include "core/text/dates.h"
#include "core/text/tr.h"
#include "db/formats/json/json.h"
#include "db/formats/json/json_place.h"

namespace lopa {

ReturnedComments readCommentsFile(const QByteArray& bytes)
{
    const Json root = parseJson(bytes);
    if (!root.is_object() || textUnder(root, "format") != "lopa-comments" || !valueAt(root, "comments")) {
        throw Error(Tr::tr("This is not a file of comments. A review copy makes one with “Save comments”."));
    }
    if (const Json* version = valueAt(root, "version"); !version || *version != 1) {
        throw Error(Tr::tr("These comments are from a newer version of the program."));
    }
    ReturnedComments returned{{textUnder(root, "study"), textUnder(root, "title")}};
    expectList(root.at("comments"), {.key = "comments"});
    for (const Json& each : root.at("comments")) {
        atPlace({nullptr, "comments", static_cast<int>(returned.items.size())}, [&] {
            const ReturnedComments::Item item{textUnder(each, "key"),
                                              {textUnder(each, "scenario"), textUnder(each, "consequence"),
                                               textUnder(each, "about"), textUnder(each, "digest")},
                                              {{},
                                               textUnder(each, "text").trimmed(),
                                               textUnder(each, "author").simplified(),
                                               parseSiteTime(textUnder(each, "time"))}};
            if (item.key.isEmpty() || item.remark.text.isEmpty()) {
                throw Error(Tr::tr("A comment needs its “key” and its “text”."));
            }
            returned.items << item;
        });
    }
    if (returned.items.isEmpty()) {
        throw Error(Tr::tr("The file has no comment."));
    }
    return returned;
}

} // namespace lopa
