#pragma once

#include "core/change/draft.h"
#include "core/risk/results.h"
#include "core/schema/names.h"

#include "core/risk/status.h"
#include <gmock/gmock.h>

inline void PrintTo(const QString& text, std::ostream* out)
{
    *out << '"' << text.toStdString() << '"';
}

MATCHER_P(Says, words, "")
{
    return arg.contains(QString(words));
}

MATCHER_P(Near, wanted, "")
{
    const std::optional<double> value = arg;
    return value && std::abs(*value - wanted) <= 1e-9 * std::abs(wanted);
}

namespace lopa::test {

/// A study from the members of its JSON object, written with ' for ".
Study studyOf(const QString& members);
QByteArray jsonOf(const QString& members);

/// The message of the Error that `work` throws, or nothing if it throws none.
QString refusalOf(const std::function<void()>& work);

/// The study after an edit, which must be valid.
Study edited(const Study& study, const std::function<void(Draft&)>& work);

template <class R>
const R& named(const Study& study, const QString& name)
{
    return study.get<R>(idByName(study, schemaOf<R>(), name));
}

/// A negative position counts from the end.
template <class R>
const R& recordAt(const Study& study, int position)
{
    const IdList& ids = study.list(R::table).ids();
    return study.get<R>(ids.at(position < 0 ? ids.size() + position : position));
}

Address causeAt(const Study& study, const QString& number, int index = 0);
ScenarioResult resultOf(const Study& study, const QString& number);

/// With ids counted afresh in reading order, so that studies can be compared whatever ids they were given.
Study withPlainIds(const Study& study);

void write(const QString& path, const QByteArray& bytes);
/// What a tool prints. It must succeed.
QString outputOf(const QString& program, const QStringList& arguments);
QString textOfPdf(const QString& path);

} // namespace lopa::test
