#include "db/import/assembly/reconciler.h"

#include "core/text/number_format.h"
#include "core/text/tr.h"

namespace lopa {

void Reconciler::report(const Line& line, int column, const QString& message)
{
    m_problems << line.problem(message, column);
    notes << Tr::tr("Import, %1").arg(m_problems.back().text());
}

bool Reconciler::merge(Given& known, const Given& next, Worse worse, const Line& line,
                       const std::function<QString()>& what)
{
    known.unreadable = known.unreadable || next.unreadable;
    known.disclaimed = known.disclaimed || next.disclaimed;
    const bool disagree =
        known.value && next.value && std::abs(*known.value - *next.value) > 1e-9 * *next.value;
    if (disagree) {
        const double taken = worse == Worse::Larger ? std::max(*known.value, *next.value)
                                                    : std::min(*known.value, *next.value);
        report(
            line, next.column,
            Tr::tr("The rows of scenario %1 disagree on %2: %3 and %4. The more conservative, %5, is taken.")
                .arg(m_number, what(), exactText(*known.value), exactText(*next.value), exactText(taken)));
        known.origin = taken == *next.value ? next.origin : known.origin;
        known.value = taken;
    }
    known.origin = known.value ? known.origin : next.origin;
    known.value = known.unreadable ? std::nullopt : (known.value ? known.value : next.value);
    return disagree;
}

} // namespace lopa
