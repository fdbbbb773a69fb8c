#pragma once

#include "core/schema/schema.h"

namespace lopa {

/// A value as it is shown: rounded, with its unit.
QString displayText(const Study& study, const Field& field, const Value& value);

/// A value as it is edited, copied and recorded in the history: parseValue reads it back exactly.
QString editText(const Study& study, const Field& field, const Value& value);

struct ParsedValue {
    Value value;
    QString note;
};

/// Reads what a person typed or pasted. Throws Error.
ParsedValue parseValue(const Study& study, const Field& field, const QString& text);

/// Yes or no. Throws Error.
bool parseFlag(const QString& text);

/// Items are separated by commas, semicolons or lines; quotes keep one that contains those together.
QStringList splitList(const QString& text);
QString joinList(const QStringList& items);

/// "Ignition 0.1": what is typed to make an enabler. Any `words` follow the kind.
QString enablerBrief(const Enabler& enabler, const QString& words = {});
/// "Safety only"; empty for a layer or an enabler that acts on all receptors.
QString limitedToText(const Study& study, const IdList& receptors);

/// 0.01 for "SIL 2"; nothing for any other kind of text.
std::optional<double> worstPfdOfSil(const QString& text);

} // namespace lopa
