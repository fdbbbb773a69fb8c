#include "core/risk/screening.h"

#include "core/schema/choices.h"
#include "core/sif/sil.h"
#include "core/study/hazop.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

/// More than any table that a person would fill in.
constexpr qsizetype mostMissingPaths = 300;

bool allAmong(const QStringList& some, const QStringList& all)
{
    return std::ranges::all_of(some, [&all](const QString& code) { return all.contains(code); });
}

bool hasCodeOf(const QStringList& codes, const ScreeningParameter& parameter)
{
    return std::ranges::any_of(parameter.classes,
                               [&codes](const ScreeningClass* each) { return codes.contains(each->code); });
}

} // namespace

ScreeningTable::ScreeningTable(const Rules& rules)
{
    for (const ScreeningClass& each : rules.screeningClasses) {
        const auto same =
            std::ranges::find(m_parameters, folded(each.parameter),
                              [](const ScreeningParameter& known) { return folded(known.name); });
        (same == m_parameters.end() ? m_parameters.emplace_back(ScreeningParameter{each.parameter}) : *same)
                .classes
            << &each;
    }
    for (const ScreeningPath& each : rules.screeningPaths) {
        try {
            m_paths.append({read(each.path), &each});
        } catch (const Error& error) {
            m_unreadable << error.at(Tr::tr("The path %1").arg(shortened(each.path))).message();
        }
    }
}

QStringList ScreeningTable::read(const QString& path) const
{
    QStringList typed = codesIn(path);
    QStringList codes;
    QStringList known;
    for (const ScreeningParameter& parameter : m_parameters) {
        QStringList own;
        for (const ScreeningClass* each : parameter.classes) {
            known << each->code;
            if (typed.removeIf([each](const QString& code) { return folded(code) == folded(each->code); }) >
                0) {
                own << each->code;
            }
        }
        if (own.size() > 1) {
            throw Error(Tr::tr("%1 are all of “%2”: choose one.").arg(own.join(", "), parameter.name));
        }
        codes += own;
    }
    if (!typed.isEmpty()) {
        throw Error(
            isEmpty()
                ? Tr::tr("The study has no risk graph or layer matrix yet: set one up under “The table”.")
                : Tr::tr("“%1” is not one of the table's codes: %2.")
                      .arg(shortened(typed.front()), firstFew(known, 16)));
    }
    return codes;
}

std::optional<ScreenedSil> ScreeningTable::silAt(const QStringList& codes) const
{
    std::optional<ScreenedSil> highest;
    for (const auto& [own, path] : m_paths) {
        if (allAmong(own, codes)) {
            highest = std::max(highest, path->sil);
        }
    }
    return highest;
}

const ScreeningPath* ScreeningTable::pathOf(const QStringList& codes) const
{
    const auto found =
        std::ranges::find_if(m_paths, [&codes](const auto& each) { return each.first == codes; });
    return found == m_paths.end() ? nullptr : found->second;
}

void ScreeningTable::findMissing(const QStringList& start, QList<QStringList>& missing) const
{
    if (missing.size() >= mostMissingPaths || silAt(start)) {
        return;
    }
    if (start.size() == m_parameters.size()) {
        missing << start;
        return;
    }
    for (const ScreeningClass* each : m_parameters[start.size()].classes) {
        findMissing(start + QStringList{each->code}, missing);
    }
}

QList<QStringList> ScreeningTable::rows() const
{
    QList<QStringList> all;
    if (isEmpty()) {
        return all;
    }
    findMissing({}, all);
    for (const auto& each : m_paths) {
        all << each.first;
    }
    QHash<QString, qsizetype> places;
    for (const ScreeningParameter& parameter : m_parameters) {
        for (const ScreeningClass* each : parameter.classes) {
            places.insert(each->code, places.size());
        }
    }
    for (QStringList& codes : all) {
        if (hasCodeOf(codes, m_parameters.back())) {
            codes.removeLast();
        }
    }
    const auto place = [&places](const QString& code) { return places.value(code); };
    std::ranges::sort(all, [&place](const QStringList& a, const QStringList& b) {
        return std::ranges::lexicographical_compare(a, b, {}, place, place);
    });
    all.erase(std::unique(all.begin(), all.end()), all.end());
    return all;
}

QStringList ScreeningTable::faults() const
{
    QList<QStringList> missing;
    if (!isEmpty()) {
        findMissing({}, missing);
    }
    QStringList names;
    for (const QStringList& codes : std::as_const(missing)) {
        names << codes.join(u' ');
    }
    QStringList all = m_unreadable.mid(0, 3);
    if (!names.isEmpty()) {
        all.prepend(Tr::tr("The screening table has no SIL for %1.").arg(firstFew(names)));
    }
    return all;
}

ScreeningTable::Outcome ScreeningTable::screen(const QString& path) const
{
    QStringList codes;
    try {
        codes = read(path);
    } catch (const Error& error) {
        return {.problem = error.message()};
    }
    Outcome outcome;
    if (codes.isEmpty()) {
        return outcome;
    }
    QStringList open;
    for (const ScreeningParameter& parameter : m_parameters) {
        // A parameter that is left out matters if a path that the codes allow has it.
        const auto asksFor = [&](const auto& each) {
            return hasCodeOf(each.first, parameter) &&
                   std::ranges::all_of(m_parameters, [&](const ScreeningParameter& other) {
                       return !hasCodeOf(codes, other) ||
                              std::ranges::none_of(other.classes, [&](const ScreeningClass* one) {
                                  return each.first.contains(one->code) && !codes.contains(one->code);
                              });
                   });
        };
        if (!hasCodeOf(codes, parameter) && std::ranges::any_of(m_paths, asksFor)) {
            open << parameter.name;
        }
        for (const ScreeningClass* each : parameter.classes) {
            if (each->needsLopa && codes.contains(each->code)) {
                outcome.whyLopa = each->code;
            }
        }
    }
    outcome.sil = open.isEmpty() ? silAt(codes) : std::nullopt;
    if (!outcome.sil) {
        outcome.problem = open.isEmpty() ? Tr::tr("The table has no path %1.").arg(codes.join(u' '))
                                         : Tr::tr("Still to choose: %1.").arg(open.join(", "));
    } else if (outcome.sil >= ScreenedSil::Sil2) {
        outcome.whyLopa = joinFilled({labelOf(*outcome.sil), outcome.whyLopa}, ", ");
    }
    return outcome;
}

QString ScreeningTable::waitingText(const Study& study) const
{
    QStringList needing;
    QStringList lost;
    for (const HazopRow& row : study.all<HazopRow>()) {
        if (row.scenario != Id::None || row.screening.isEmpty()) {
            continue;
        }
        if (const Outcome outcome = screen(row.screening); !outcome.whyLopa.isEmpty() || !outcome.sil) {
            (outcome.whyLopa.isEmpty() ? lost : needing)
                << (row.reference.isEmpty() ? QString("“%1”").arg(shortened(row.consequence, 30))
                                            : row.reference);
        }
    }
    return joinFilled(
        {needing.isEmpty()
             ? QString()
             : Tr::tr("These HAZOP rows need a LOPA, and have none: %1.").arg(firstFew(needing)),
         lost.isEmpty() ? QString()
                        : Tr::tr("The paths of these HAZOP rows give no SIL: %1.").arg(firstFew(lost))},
        " ");
}

int silNumber(ScreenedSil sil)
{
    return sil == ScreenedSil::BeyondOneSif
               ? beyondSil4
               : std::max(0, static_cast<int>(sil) - static_cast<int>(ScreenedSil::NoSil));
}

} // namespace lopa
