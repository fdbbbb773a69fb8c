#include "core/edits/scenario_edits.h"

#include "core/edits/record_edits.h"
#include "core/risk/path.h"
#include "core/schema/names.h"
#include "core/schema/value_text.h"
#include "core/study/library_entry.h"
#include "core/text/number_format.h"
#include "core/text/number_parser.h"
#include "core/text/tr.h"
#include "core/text/words.h"

#include "core/edits/removal.h"
#include <QRegularExpression>

namespace lopa {
namespace {

std::optional<double> readNumber(Draft& draft, const Field& field, const QString& text)
{
    const ParsedValue parsed = parseValue(draft.study(), field, text);
    draft.note(parsed.note);
    return isBlank(parsed.value) ? std::nullopt : std::optional(std::get<double>(parsed.value));
}

/// The scenario's entry for a receptor, added if `wanted` and removed if not.
template <class R>
R* entryFor(Draft& draft, std::vector<R>& entries, Id receptor, bool wanted)
{
    const auto found = std::ranges::find(entries, receptor, &R::receptor);
    if (!wanted) {
        if (found != entries.end()) {
            entries.erase(found);
        }
        return nullptr;
    }
    if (found != entries.end()) {
        return &*found;
    }
    R& added = entries.emplace_back();
    added.id = draft.newId();
    added.receptor = receptor;
    return &added;
}

const Level* typedLevel(const Receptor& receptor, const QString& text)
{
    for (const Qt::CaseSensitivity sensitivity : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
        for (const Level& level : receptor.levels) {
            if (level.key.simplified().compare(text, sensitivity) == 0) {
                return &level;
            }
        }
    }
    return nullptr;
}

/// Splits "52 x 0.01", but not "5 x 10^-2", which is one number.
QStringList opportunityParts(const QString& text)
{
    static const QRegularExpression times(R"(x(?! ?10 ?[\^-]))");
    const QStringList parts = normalisedNumberText(text).split(times);
    return parts.size() == 2 && looksNumeric(parts[0]) && looksNumeric(parts[1]) ? parts : QStringList();
}

/// A figure that was guessed is no surer in another scenario.
void carryDoubts(Draft& draft, const std::vector<ImportDoubt>& doubts, Scenario& to)
{
    for (ImportDoubt each : doubts) {
        if (!each.confirmed && std::ranges::none_of(to.importDoubts, [&each](const ImportDoubt& known) {
                return !known.confirmed && known.question == each.question;
            })) {
            each.id = draft.newId();
            to.importDoubts.push_back(each);
        }
    }
}

} // namespace

Address addScenario(Draft& draft, Id after)
{
    const IdList& ids = draft.study().list(Table::Scenarios).ids();
    if (after == Id::None && !ids.isEmpty()) {
        after = ids.back();
    }
    const Id id = addRecord(draft, Table::Scenarios, after).id;
    if (const auto* before = draft.study().find<Scenario>(after)) {
        draft.edit<Scenario>(id).node = before->node;
    }
    return addCause(draft, id);
}

Address addCause(Draft& draft, Id scenario, Id after)
{
    return addChild(draft, scenarioAddress(scenario), schemaOf<Scenario>().childList(&Scenario::causes),
                    after);
}

void moveCause(Draft& draft, const Address& cause, Id toScenario)
{
    if (cause.top == toScenario) {
        return;
    }
    const Cause moved = draft.editNested<Cause>(cause);
    auto& from = draft.edit<Scenario>(cause.top);
    auto& to = draft.edit<Scenario>(toScenario);
    std::erase(from.causes, moved);
    to.causes.push_back(moved);
    carryDoubts(draft, from.importDoubts, to);
    if (!from.enablers.empty() || !to.enablers.empty()) {
        draft.note(Tr::tr("The cause now takes the enablers that %1 has for all causes, not those of %2.")
                       .arg(to.number, from.number));
    }
}

void renumberScenarios(Draft& draft)
{
    const Study before = draft.study();
    QHash<QString, std::pair<qsizetype, int>> nodes;
    for (const Scenario& scenario : before.all<Scenario>()) {
        if (!nodes.contains(scenario.node)) {
            nodes.insert(scenario.node, {nodes.size() + 1, 0});
        }
        auto& [ordinal, count] = nodes[scenario.node];
        if (const QString number = QString("%1.%2").arg(ordinal).arg(++count); number != scenario.number) {
            draft.edit<Scenario>(scenario.id).number = number;
        }
    }
}

QString severityText(const Study& study, const Scenario& scenario, Id receptor)
{
    const Level* level = study.levelOf(scenario, receptor);
    const auto target = scenario.targetFor(receptor);
    return joinFilled({level ? level->key : QString(), target ? "target " + exactText(*target) : QString()},
                      " ");
}

void enterSeverity(Draft& draft, Id scenario, Id receptor, const QString& text)
{
    const auto& criteria = draft.study().get<Receptor>(receptor);
    QString levelText = text.simplified();
    std::optional<double> target;
    // A target needs its word, since a mistyped level must never become a generous frequency.
    const qsizetype word = levelText.indexOf("target", 0, Qt::CaseInsensitive);
    if (word >= 0 && !typedLevel(criteria, levelText)) {
        target = readNumber(draft, fieldOf<&Target::frequency>(), levelText.mid(word + qsizetype{6}));
        levelText = levelText.left(word).trimmed();
    }
    Id level = Id::None;
    if (const Level* typed = typedLevel(criteria, levelText)) {
        level = typed->id;
    } else if (!levelText.isEmpty()) {
        try {
            level = levelByName(criteria, levelText);
        } catch (const Error& error) {
            throw Error(Tr::tr("%1 For the scenario's own target, type “target 1E-4”.").arg(error.message()));
        }
    }
    if (const Level* stated = findById(criteria.levels, level);
        target > 1.0 || (stated && stated->tolerable && target > stated->tolerable)) {
        draft.note(Tr::tr("Check the target: %1 a year is more lenient than usual.").arg(plainText(*target)));
    }
    auto& edited = draft.edit<Scenario>(scenario);
    if (auto* severity = entryFor(draft, edited.severities, receptor, level != Id::None)) {
        severity->level = level;
    }
    if (auto* own = entryFor(draft, edited.targets, receptor, target.has_value())) {
        own->frequency = *target;
    }
}

QString frequencyText(const Study& study, const Cause& cause)
{
    switch (frequencyOf(study, cause).source) {
    case FrequencySource::Stated:
        return exactText(*cause.frequency);
    case FrequencySource::Opportunities:
        return exactText(*cause.opportunitiesPerYear) + " × " + exactText(*cause.errorProbability);
    case FrequencySource::Initiator:
        return study.get<Initiator>(cause.initiator).tag;
    case FrequencySource::None:
        break;
    }
    return {};
}

void enterFrequency(Draft& draft, const Address& cause, const QString& text)
{
    const Schema& schema = schemaOf<Cause>();
    auto& edited = draft.editNested<Cause>(cause);
    edited.frequency.reset();
    edited.opportunitiesPerYear.reset();
    edited.errorProbability.reset();
    const auto* initiator = findByName<Initiator>(draft.study(), text);
    // Tags ignore hyphens, so a number counts as a tag only when it is the tag to the letter.
    if (initiator && (!looksNumeric(text) || initiator->tag == text.trimmed())) {
        edited.initiator = initiator->id;
        edited.library = Id::None;
    } else if (!looksNumeric(text) && findByName<LibraryEntry>(draft.study(), text)) {
        enterField(draft, cause, schema.field(&Cause::library), text);
    } else if (const QStringList parts = opportunityParts(text); !parts.isEmpty()) {
        edited.opportunitiesPerYear = readNumber(draft, schema.field(&Cause::opportunitiesPerYear), parts[0]);
        edited.errorProbability = readNumber(draft, schema.field(&Cause::errorProbability), parts[1]);
    } else {
        edited.frequency = readNumber(draft, schema.field(&Cause::frequency), text);
        if (!edited.frequency) {
            edited.initiator = edited.library = Id::None;
        }
    }
}

Address startFromSimilar(Draft& draft, Id model, Id near)
{
    Scenario from = draft.study().get<Scenario>(model);
    editEachRecord(schemaOf<Scenario>(), from,
                   [&draft](const Schema&, Record& each) { each.id = draft.newId(); });
    for (Cause& cause : from.causes) {
        for (Layer& layer : cause.layers) {
            // Why a safeguard was excluded is a reason to look at; why it did better than usual was argued
            // for that cause alone.
            const bool worse = layer.pfd > creditedPfd(draft.study().get<Safeguard>(layer.safeguard)).value;
            layer = {.safeguard = layer.safeguard,
                     .status = layer.status,
                     .pfd = worse ? layer.pfd : std::nullopt,
                     .receptors = layer.receptors,
                     .justification = layer.credited() ? QString() : layer.justification};
            layer.id = draft.newId();
        }
    }
    const auto* there = draft.study().find<Scenario>(near);
    const bool isBlank = there && near != model && there->enablers.empty() &&
                         std::ranges::all_of(there->causes, [](const Cause& cause) {
                             Cause blank;
                             blank.id = cause.id;
                             return cause == blank;
                         });
    if (isBlank && !there->causes.empty()) {
        QList<Address> blanks;
        for (const Cause& cause : there->causes) {
            blanks << scenarioAddress(near, cause.id);
        }
        removeRecords(draft, blanks);
    }
    auto& into = draft.edit<Scenario>(isBlank ? near : addScenario(draft, near).top);
    for (const auto member :
         {&Scenario::deviation, &Scenario::consequence, &Scenario::event, &Scenario::mode}) {
        into.*member = (into.*member).isEmpty() ? from.*member : into.*member;
    }
    into.enablers = from.enablers;
    into.causes = from.causes;
    carryDoubts(draft, from.importDoubts, into);
    draft.note(Tr::tr("Started from %1, without its severity or its confirmations.").arg(from.number));
    return scenarioAddress(into.id, into.causes.empty() ? Id::None : into.causes.front().id);
}

} // namespace lopa
