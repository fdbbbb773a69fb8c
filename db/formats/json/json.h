#pragma once

#include <QByteArray>
#include <QStringList>

#include <nlohmann/json.hpp>

#include <optional>

namespace lopa {

/// Keeps keys in the order they were written, which QJsonObject does not.
using Json = nlohmann::ordered_json;

/// Throws Error, with the line, for text that is not JSON, is nested too deep, or repeats a key.
Json parseJson(const QByteArray& bytes);

QByteArray jsonBytes(const Json& json);

inline Json toJson(const QString& text)
{
    return text.toStdString();
}

inline Json textOrNull(const QString& text)
{
    return text.isEmpty() ? Json() : toJson(text);
}
Json toJson(const QStringList& texts);

/// A whole number is written without a point.
Json toJson(double number);

template <class T>
Json toJson(const std::optional<T>& value)
{
    if (!value) {
        return nullptr;
    }
    if constexpr (std::is_same_v<T, double>) {
        return toJson(*value);
    } else {
        return *value;
    }
}

/// Throws Error if it is not a string.
QString textOf(const Json& json);

/// Throws Error, saying what was expected and what was found, unless `ok`.
void expectType(bool ok, const QString& expected, const Json& found);

} // namespace lopa
