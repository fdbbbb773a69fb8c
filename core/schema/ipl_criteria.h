#pragma once

#include "core/schema/schema.h"

namespace lopa {

/// The fields of the IPL criteria that have this answer.
QList<const Field*> criteriaAnswered(const Layer& layer, std::optional<bool> answer);
/// The criteria and the further attributes that are answered No.
QList<const Field*> disqualifications(const Layer& layer);
QStringList keysOf(const QList<const Field*>& fields);
/// Their labels in lower case, each put into `form`, such as "not %1".
QStringList wordsOf(const QList<const Field*>& fields, const QString& form = "%1");

} // namespace lopa
