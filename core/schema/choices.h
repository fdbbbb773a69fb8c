#pragma once

#include "core/schema/schema.h"

namespace lopa {

enum class ChannelOut : std::uint8_t;
enum class EntryKind : std::uint8_t;
enum class EventKind : std::uint8_t;
enum class ImpairmentKind : std::uint8_t;
enum class ImpairmentStatus : std::uint8_t;
enum class Paper : std::uint8_t;
enum class RecommendationStatus : std::uint8_t;
enum class ReportedScenarios : std::uint8_t;
enum class TestKind : std::uint8_t;
enum class TestResult : std::uint8_t;

/// An enumeration's file keys and labels, in the order of its enumerators.
template <class E>
const QList<Choice>& choicesOf();

template <>
const QList<Choice>& choicesOf<CauseSummation>();
template <>
const QList<Choice>& choicesOf<SilAtBoundary>();
template <>
const QList<Choice>& choicesOf<TimeWindow>();
template <>
const QList<Choice>& choicesOf<ReceptorKind>();
template <>
const QList<Choice>& choicesOf<SubsystemRole>();
template <>
const QList<Choice>& choicesOf<ClauseTopic>();
template <>
const QList<Choice>& choicesOf<ChannelOut>();
template <>
const QList<Choice>& choicesOf<DetectedFault>();
template <>
const QList<Choice>& choicesOf<DeviceType>();
template <>
const QList<Choice>& choicesOf<ArchitectureRoute>();
template <>
const QList<Choice>& choicesOf<SafeguardType>();
template <>
const QList<Choice>& choicesOf<CauseType>();
template <>
const QList<Choice>& choicesOf<EnablerKind>();
template <>
const QList<Choice>& choicesOf<LayerStatus>();
template <>
const QList<Choice>& choicesOf<ScenarioState>();
template <>
const QList<Choice>& choicesOf<EntryKind>();
template <>
const QList<Choice>& choicesOf<RecommendationStatus>();
template <>
const QList<Choice>& choicesOf<ImpairmentKind>();
template <>
const QList<Choice>& choicesOf<ImpairmentStatus>();
template <>
const QList<Choice>& choicesOf<TestKind>();
template <>
const QList<Choice>& choicesOf<TestResult>();
template <>
const QList<Choice>& choicesOf<EventKind>();
template <>
const QList<Choice>& choicesOf<ScreenedSil>();
template <>
const QList<Choice>& choicesOf<Paper>();
template <>
const QList<Choice>& choicesOf<ReportedScenarios>();
template <>
const QList<Choice>& choicesOf<Rule>();
template <>
const QList<Choice>& choicesOf<Gravity>();

template <class E>
QString labelOf(E value)
{
    return choicesOf<E>().at(static_cast<int>(value)).label;
}

template <class E>
QString keyOf(E value)
{
    return choicesOf<E>().at(static_cast<int>(value)).key;
}

QStringList labelsOf(const QList<Choice>& choices);
/// The choice with exactly this file key. Throws Error, listing the keys.
ChoiceIndex choiceByKey(const QList<Choice>& choices, const QString& key);

/// The choice that typed text names: by its key, its label, or a beginning that only one of them has.
std::optional<ChoiceIndex> choiceByText(const QList<Choice>& choices, const QString& text);

} // namespace lopa
