#include "db/formats/json/json_place.h"

#include "core/text/tr.h"
#include "db/formats/json/study_json.h"

namespace lopa {

void expectList(const Json& json, const JsonPlace& place)
{
    if (!json.is_array()) {
        atPlace(place, [&] { expectType(false, Tr::tr("a list"), json); });
    }
}

void expectObject(const Json& json, const JsonPlace& place)
{
    if (!json.is_object()) {
        atPlace(place, [&] { expectType(false, Tr::tr("an object"), json); });
    }
}

const Json* valueAt(const Json& object, const char* key)
{
    const auto found = object.find(key);
    return found == object.end() || found->is_null() ? nullptr : &*found;
}

void checkHeading(const Json& root, bool orLibrary)
{
    const Json* format = root.is_object() ? valueAt(root, "format") : nullptr;
    if (!format || (*format != "lopa-study" && !(orLibrary && *format == "lopa-library"))) {
        throw Error(Tr::tr("format: This is not a LOPA Workbench study, whose “format” is “lopa-study”."));
    }
    const Json* version = valueAt(root, "version");
    if (!version || !version->is_number() || *version < 1) {
        throw Error(Tr::tr("version: It must be the number %1.").arg(jsonFormatVersion));
    }
    if (*version != jsonFormatVersion) {
        throw Error(Tr::tr("version: The file has format version %1, and this program reads version %2. It "
                           "needs a newer release.")
                        .arg(QString::fromStdString(version->dump()))
                        .arg(jsonFormatVersion));
    }
}

void UnknownKeys::warnOfUnknown(const JsonPlace& place)
{
    constexpr int mostWarnings = 20;
    if (++m_unknownKeys <= mostWarnings) {
        m_warnings << Tr::tr("%1: This key is unknown, and is left out.").arg(place.text());
    } else if (m_unknownKeys == mostWarnings + 1) {
        m_warnings << Tr::tr("There are more unknown keys.");
    }
}

void UnknownKeys::warnOfKeysBut(const std::vector<std::string_view>& known, const Json& object,
                                const JsonPlace* outer)
{
    for (const auto& item : object.items()) {
        if (std::ranges::find(known, item.key()) == known.end()) {
            warnOfUnknown({outer, item.key()});
        }
    }
}

QString textUnder(const Json& object, const char* key)
{
    expectType(object.is_object(), Tr::tr("an object"), object);
    const Json* value = valueAt(object, key);
    return value ? textOf(*value) : QString();
}

} // namespace lopa
