#include "db/import/assembly/reconciler.h"

#include "core/text/number_format.h"
#include "core/text/tr.h"

namespace lopa {

void Reconciler::report(const Line& line, const QString& message)
{
    m_problems.append({line.place, message, line.row});
    notes << Tr::tr("Import, %1").arg(m_problems.back().text());
}

void Reconciler::merge(Given& known, const Given& next, Worse worse, const Line& line,
                       const std::function<QString()>& what)
{
    known.unreadable = known.unreadable || next.unreadable;
    known.disclaimed = known.disclaimed || next.disclaimed;
    if (known.value && next.value && std::abs(*known.value - *next.value) > 1e-9 * *next.value) {
        const double taken = worse == Worse::Larger ? std::max(*known.value, *next.value)
                                                    : std::min(*known.value, *next.value);
        report(
            line,
            Tr::tr("The rows of scenario %1 disagree on %2: %3 and %4. The more conservative, %5, is taken.")
                .arg(m_number, what(), exactText(*known.value), exactText(*next.value), exactText(taken)));
        known.value = taken;
    }
    known.value = known.unreadable ? std::nullopt : (known.value ? known.value : next.value);
}

} // namespace lopa
