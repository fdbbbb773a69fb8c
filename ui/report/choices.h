#pragma once

#include "core/risk/results.h"
#include "core/schema/schema.h"
#include "core/study/report_choices.h"

#include "core/standing/situation.h"
#include <QImage>

namespace lopa {

enum class Preset : std::uint8_t { Full, Summary, Review, Worksheets };

/// In the order of Preset.
const QList<Choice>& presets();
/// Sets the sections, and nothing else.
void applyPreset(ReportChoices& choices, Preset preset);
/// The flags that switch the sections, in the report's order.
QList<const Field*> sectionFields();
/// Throws Error, listing the keys.
const Field& sectionByKey(const QString& key);

/// Each once, in the study's order.
QStringList nodesOf(const Study& study);
IdList chosenScenarios(const Situation& situation, const ReportChoices& choices);

/// A picture file as it is kept in a study: small enough to travel with it. Throws Error.
QString logoFrom(const QString& path);
/// Null if there is none, or it is not a picture.
QImage logoImage(const QString& logo);

} // namespace lopa
