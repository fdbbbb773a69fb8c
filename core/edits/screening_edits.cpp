#include "core/edits/screening_edits.h"

#include "core/edits/scenario_edits.h"
#include "core/risk/screening.h"
#include "core/schema/choices.h"
#include "core/schema/value_text.h"
#include "core/study/hazop.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

QString withCodesRenamed(const QString& path, const QHash<QString, QString>& renamed)
{
    QStringList codes = codesIn(path);
    for (QString& code : codes) {
        code = renamed.value(folded(code), code);
    }
    return codes.join(u' ');
}

void followCodes(Draft& draft, const Study& before)
{
    QHash<QString, QString> renamed;
    QStringList gone;
    for (const ScreeningClass& old : before.rules().screeningClasses) {
        const std::vector<ScreeningClass>& classes = draft.study().rules().screeningClasses;
        const ScreeningClass* now = findById(classes, old.id);
        if (now && now->code != old.code) {
            renamed.insert(folded(old.code), now->code);
        } else if (!now && std::ranges::count(classes, old.code, &ScreeningClass::code) == 0) {
            gone << old.code;
        }
    }
    if (renamed.isEmpty() && gone.isEmpty()) {
        return;
    }
    std::vector<ScreeningPath>& paths = draft.edit<Rules>(before.rules().id).screeningPaths;
    std::erase_if(paths, [&gone](const ScreeningPath& each) {
        return std::ranges::any_of(codesIn(each.path), [&gone](const QString& code) {
            return gone.contains(code, Qt::CaseInsensitive);
        });
    });
    for (ScreeningPath& each : paths) {
        each.path = withCodesRenamed(each.path, renamed);
    }
    for (const HazopRow& row : before.all<HazopRow>()) {
        if (const QString path = withCodesRenamed(row.screening, renamed);
            path != row.screening && draft.study().find<HazopRow>(row.id)) {
            draft.edit<HazopRow>(row.id).screening = path;
        }
    }
}

} // namespace

void adoptScreeningTable(Draft& draft, const Rules& from)
{
    auto& rules = draft.edit<Rules>(draft.study().rules().id);
    rules.screeningSource = from.screeningSource;
    rules.screeningClasses = from.screeningClasses;
    rules.screeningPaths = from.screeningPaths;
    for (ScreeningClass& each : rules.screeningClasses) {
        each.id = draft.newId();
    }
    for (ScreeningPath& each : rules.screeningPaths) {
        each.id = draft.newId();
    }
}

void enterScreenedSil(Draft& draft, const QStringList& codes, const QString& text)
{
    const ScreeningPath* known = ScreeningTable(draft.study().rules()).pathOf(codes);
    const Id id = known ? known->id : draft.newId();
    std::vector<ScreeningPath>& paths = draft.edit<Rules>(draft.study().rules().id).screeningPaths;
    const QString typed = QString(text).replace(u'–', u'-').replace(u'—', u'-').trimmed();
    if (typed.isEmpty()) {
        std::erase_if(paths, [id](const ScreeningPath& each) { return each.id == id; });
        return;
    }
    const Field& field = fieldOf<&ScreeningPath::sil>();
    field.set(known ? *findById(paths, id) : paths.emplace_back(ScreeningPath{{id}, codes.join(u' ')}),
              parseValue(draft.study(), field, typed).value);
}

Id takeToLopa(Draft& draft, Id row)
{
    const HazopRow taken = draft.study().get<HazopRow>(row);
    if (const auto* own = draft.study().find<Scenario>(taken.scenario)) {
        throw Error(Tr::tr("This row is scenario %1 already.").arg(own->number));
    }
    Id after = Id::None;
    for (const Scenario& each : draft.study().all<Scenario>()) {
        after = folded(each.node) == folded(taken.node) ? each.id : after;
    }
    const QString why = ScreeningTable(draft.study().rules()).screen(taken.screening).whyLopa;
    const Address cause = addScenario(draft, after);
    auto& scenario = draft.edit<Scenario>(cause.top);
    scenario.node = taken.node;
    scenario.deviation = taken.deviation;
    scenario.consequence = taken.consequence;
    scenario.hazopReference = taken.reference;
    scenario.hazopRanking = taken.ranking;
    scenario.selectionReason =
        why.isEmpty() ? QString() : Tr::tr("Screened as %1: %2.").arg(taken.screening, why);
    scenario.notes =
        taken.safeguards.isEmpty() ? QString() : Tr::tr("Safeguards in the HAZOP: %1").arg(taken.safeguards);
    scenario.causes.front().description = taken.cause;
    draft.edit<HazopRow>(row).scenario = cause.top;
    draft.note(Tr::tr("It is now scenario %1.").arg(scenario.number));
    return cause.top;
}

void followScreeningEdits(Draft& draft, const Study& before)
{
    for (const Id id : draft.touched(Table::HazopRows)) {
        const auto* old = before.find<HazopRow>(id);
        if (const auto* now = draft.study().find<HazopRow>(id);
            old && now && now->screening != old->screening) {
            const QString path = ScreeningTable(draft.study().rules()).read(now->screening).join(u' ');
            draft.edit<HazopRow>(id).screening = path;
        }
    }
    if (!draft.touched(Table::Rules).isEmpty()) {
        followCodes(draft, before);
    }
}

} // namespace lopa
