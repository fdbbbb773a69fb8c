#include "core/schema/choices.h"

#include "core/study/follow_up.h"
#include "core/study/library_entry.h"
#include "core/study/operations.h"
#include "core/study/report_choices.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {

template <>
const QList<Choice>& choicesOf<CauseSummation>()
{
    static const QList<Choice> choices{{"sum", Tr::tr("Sum the causes (IEC 61511)")},
                                       {"each", Tr::tr("Each cause alone (CCPS)")}};
    return choices;
}

template <>
const QList<Choice>& choicesOf<SilAtBoundary>()
{
    static const QList<Choice> choices{{"higher", Tr::tr("Higher SIL")}, {"lower", Tr::tr("Lower SIL")}};
    return choices;
}

template <>
const QList<Choice>& choicesOf<TimeWindow>()
{
    static const QList<Choice> choices{{"year", Tr::tr("One year")},
                                       {"test_interval", Tr::tr("Test interval")}};
    return choices;
}

template <>
const QList<Choice>& choicesOf<ReceptorKind>()
{
    static const QList<Choice> choices{
        {"people", Tr::tr("People")}, {"environment", Tr::tr("Environment")}, {"assets", Tr::tr("Assets")}};
    return choices;
}

template <>
const QList<Choice>& choicesOf<SubsystemRole>()
{
    static const QList<Choice> choices{
        {"sensor", Tr::tr("Sensor")}, {"logic", Tr::tr("Logic solver")}, {"final", Tr::tr("Final element")}};
    return choices;
}

template <>
const QList<Choice>& choicesOf<ArchitectureRoute>()
{
    static const QList<Choice> choices{{"iec61511", Tr::tr("IEC 61511 (route 2H)")},
                                       {"1h", Tr::tr("IEC 61508 route 1H")}};
    return choices;
}

template <>
const QList<Choice>& choicesOf<DeviceType>()
{
    static const QList<Choice> choices{{"A", Tr::tr("Type A")}, {"B", Tr::tr("Type B")}};
    return choices;
}

template <>
const QList<Choice>& choicesOf<DetectedFault>()
{
    static const QList<Choice> choices{{"trip", Tr::tr("Trip")}, {"alarm", Tr::tr("Alarm")}};
    return choices;
}

template <>
const QList<Choice>& choicesOf<ChannelOut>()
{
    static const QList<Choice> choices{{"removed", Tr::tr("Removed")}, {"tripped", Tr::tr("Tripped")}};
    return choices;
}

template <>
const QList<Choice>& choicesOf<ClauseTopic>()
{
    static const QList<Choice> choices{{"function", Tr::tr("What it does")},
                                       {"safe_state", Tr::tr("Safe state")},
                                       {"hazardous_states", Tr::tr("States that are hazardous together")},
                                       {"measurements", Tr::tr("Measurements and trip points")},
                                       {"final_actions", Tr::tr("Final actions")},
                                       {"trip_principle", Tr::tr("Energise or de-energise to trip")},
                                       {"manual_shutdown", Tr::tr("Manual shutdown")},
                                       {"reset", Tr::tr("Reset")},
                                       {"modes", Tr::tr("Start-up and other modes")},
                                       {"bypasses", Tr::tr("Bypasses")},
                                       {"fault_response", Tr::tr("Response to a detected fault")},
                                       {"interfaces", Tr::tr("Interfaces")},
                                       {"testing", Tr::tr("How it is tested")},
                                       {"program", Tr::tr("Application program")},
                                       {"environment", Tr::tr("Environment")},
                                       {"survival", Tr::tr("Surviving a major accident")}};
    return choices;
}

template <>
const QList<Choice>& choicesOf<SafeguardType>()
{
    static const QList<Choice> choices{
        {"design", Tr::tr("Design")},       {"bpcs", Tr::tr("BPCS")},
        {"alarm", Tr::tr("Alarm")},         {"sif", Tr::tr("SIF")},
        {"relief", Tr::tr("Relief")},       {"mechanical", Tr::tr("Mechanical")},
        {"passive", Tr::tr("Passive")},     {"limitation", Tr::tr("Limitation")},
        {"procedure", Tr::tr("Procedure")}, {"emergency", Tr::tr("Emergency")},
        {"other", Tr::tr("Other")}};
    return choices;
}

template <>
const QList<Choice>& choicesOf<CauseType>()
{
    static const QList<Choice> choices{{"bpcs", Tr::tr("BPCS")},
                                       {"equipment", Tr::tr("Equipment")},
                                       {"human", Tr::tr("Human")},
                                       {"external", Tr::tr("External")}};
    return choices;
}

template <>
const QList<Choice>& choicesOf<EnablerKind>()
{
    static const QList<Choice> choices{
        {"condition", Tr::tr("Condition")},   {"time_at_risk", Tr::tr("Time at risk")},
        {"multiplier", Tr::tr("Multiplier")}, {"ignition", Tr::tr("Ignition")},
        {"presence", Tr::tr("Presence")},     {"injury", Tr::tr("Injury")},
        {"escape", Tr::tr("Escape")},         {"outcome", Tr::tr("Outcome")},
        {"release", Tr::tr("Release")},       {"other", Tr::tr("Other")}};
    return choices;
}

template <>
const QList<Choice>& choicesOf<LayerStatus>()
{
    static const QList<Choice> choices{{"undecided", Tr::tr("Undecided")},
                                       {"credited", Tr::tr("Credited")},
                                       {"excluded", Tr::tr("Excluded")}};
    return choices;
}

template <>
const QList<Choice>& choicesOf<ScenarioState>()
{
    static const QList<Choice> choices{
        {"draft", Tr::tr("Draft")}, {"reviewed", Tr::tr("Reviewed")}, {"approved", Tr::tr("Approved")}};
    return choices;
}

template <>
const QList<Choice>& choicesOf<EntryKind>()
{
    static const QList<Choice> choices{
        {"event", Tr::tr("Event")}, {"qra_event", Tr::tr("QRA only")}, {"layer", Tr::tr("IPL")}};
    return choices;
}

template <>
const QList<Choice>& choicesOf<RecommendationStatus>()
{
    static const QList<Choice> choices{{"open", Tr::tr("Open")},
                                       {"accepted", Tr::tr("Accepted")},
                                       {"rejected", Tr::tr("Rejected")},
                                       {"completed", Tr::tr("Completed")}};
    return choices;
}

template <>
const QList<Choice>& choicesOf<ImpairmentKind>()
{
    static const QList<Choice> choices{{"bypass", Tr::tr("Bypass")}, {"deferral", Tr::tr("Deferral")}};
    return choices;
}

template <>
const QList<Choice>& choicesOf<ImpairmentStatus>()
{
    static const QList<Choice> choices{{"requested", Tr::tr("Requested")},
                                       {"approved", Tr::tr("Approved")},
                                       {"closed", Tr::tr("Closed")},
                                       {"rejected", Tr::tr("Rejected")},
                                       {"cancelled", Tr::tr("Cancelled")}};
    return choices;
}

ChoiceIndex choiceByKey(const QList<Choice>& choices, const QString& key)
{
    if (const auto found = std::ranges::find(choices, key, &Choice::key); found != choices.end()) {
        return {static_cast<int>(found - choices.begin())};
    }
    QStringList keys;
    for (const Choice& choice : choices) {
        keys << choice.key;
    }
    throw Error(
        Tr::tr("“%1” is not one of: %2.").arg(key.size() < 30 ? key : shortened(key), keys.join(", ")));
}

std::optional<ChoiceIndex> choiceByText(const QList<Choice>& choices, const QString& text)
{
    const QString typed = tagKey(text);
    QList<int> begun;
    for (int i = 0; i < choices.size(); ++i) {
        const QString key = tagKey(choices[i].key);
        const QString label = tagKey(choices[i].label);
        if (typed == key || typed == label) {
            return ChoiceIndex{i};
        }
        if (!typed.isEmpty() && (key.startsWith(typed) || label.startsWith(typed))) {
            begun << i;
        }
    }
    return begun.size() == 1 ? std::optional(ChoiceIndex{begun.front()}) : std::nullopt;
}

template <>
const QList<Choice>& choicesOf<TestKind>()
{
    static const QList<Choice> choices{{"proof_test", Tr::tr("Proof test")},
                                       {"inspection", Tr::tr("Inspection")},
                                       {"audit", Tr::tr("Audit")},
                                       {"partial_test", Tr::tr("Partial test")}};
    return choices;
}

template <>
const QList<Choice>& choicesOf<TestResult>()
{
    static const QList<Choice> choices{{"pass", Tr::tr("Pass")}, {"fail", Tr::tr("Fail")}};
    return choices;
}

template <>
const QList<Choice>& choicesOf<EventKind>()
{
    static const QList<Choice> choices{{"occurred", Tr::tr("Occurred")},
                                       {"demand", Tr::tr("Demand")},
                                       {"spurious_trip", Tr::tr("Spurious trip")}};
    return choices;
}

template <>
const QList<Choice>& choicesOf<ScreenedSil>()
{
    static const QList<Choice> choices{{"-", Tr::tr("No requirement")},
                                       {"a", Tr::tr("No SIL")},
                                       {"1", Tr::tr("SIL 1")},
                                       {"2", Tr::tr("SIL 2")},
                                       {"3", Tr::tr("SIL 3")},
                                       {"4", Tr::tr("SIL 4")},
                                       {"b", Tr::tr("More than one SIF can give")}};
    return choices;
}

template <>
const QList<Choice>& choicesOf<Paper>()
{
    static const QList<Choice> choices{{"a4", Tr::tr("A4")}, {"letter", Tr::tr("Letter")}};
    return choices;
}

template <>
const QList<Choice>& choicesOf<ReportedScenarios>()
{
    static const QList<Choice> choices{
        {"all", Tr::tr("All")}, {"not_met", Tr::tr("Not met")}, {"met", Tr::tr("Met")}};
    return choices;
}

QStringList labelsOf(const QList<Choice>& choices)
{
    QStringList labels;
    for (const Choice& choice : choices) {
        labels << choice.label;
    }
    return labels;
}

} // namespace lopa
