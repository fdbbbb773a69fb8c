#pragma once

#include "core/schema/validation.h"
#include "core/text/error.h"
#include "db/formats/json/json.h"

namespace lopa {

// What the readers of a JSON study share, so that every message says where in the file its cause is.

/// The way to the value being read. It is spelled out only for a message.
struct JsonPlace {
    const JsonPlace* outer = nullptr;
    std::string_view key;
    int index = -1;
    QString name;

    QString text() const
    {
        const std::string own(key);
        const QString step = index < 0 ? QString::fromStdString(own) : placeStep(own.c_str(), index, name);
        return outer ? outer->text() + u'.' + step : step;
    }
};

template <class Read>
void atPlace(const JsonPlace& place, const Read& read)
{
    try {
        read();
    } catch (const Error& error) {
        throw error.at(place.text());
    }
}

void expectList(const Json& json, const JsonPlace& place);
void expectObject(const Json& json, const JsonPlace& place);
/// Null if the key is missing, or its value is null.
const Json* valueAt(const Json& object, const char* key);
/// Empty if there is none. Throws Error if it is no text, or `object` no object.
QString textUnder(const Json& object, const char* key);
/// Throws Error unless it is a study, or if allowed a library, of a version that this program reads.
void checkHeading(const Json& root, bool orLibrary);

/// Warns of the first few.
class UnknownKeys {
public:
    explicit UnknownKeys(QStringList& warnings) : m_warnings(warnings) {}

    void warnOfUnknown(const JsonPlace& place);
    void warnOfKeysBut(const std::vector<std::string_view>& known, const Json& object,
                       const JsonPlace* outer);

private:
    QStringList& m_warnings;
    int m_unknownKeys = 0;
};

} // namespace lopa
