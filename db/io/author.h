#pragma once

#include <QString>

namespace lopa {

/// The name that goes into the history: the one the user gave, else their account's.
QString authorName();
void setAuthorName(const QString& name);

} // namespace lopa
