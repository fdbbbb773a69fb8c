#pragma once

#include "ui/report/report.h"

#include "core/risk/requirement.h"
#include "core/standing/situation.h"
#include "core/study/follow_up.h"
#include <memory>

namespace lopa {

/// What the sections share. Pictures are painted later, so they keep it alive through `keep`.
struct Reported : Situation {
    std::shared_ptr<const ReportSource> keep;
    IdList scenarios; ///< those chosen, in the study's order
    QSet<Id>
        inScope; ///< those scenarios, and the safeguards and initiators that they list; all if all are chosen

    bool forReview = false; ///< it is for a review copy, whose reader can comment

    bool isExtract() const { return scenarios.size() < study.list(Table::Scenarios).size(); }
    bool takesIn(const Recommendation& recommendation) const
    {
        return !isExtract() ||
               std::ranges::any_of(recommendation.scenarios, [this](Id id) { return inScope.contains(id); });
    }
};

void addSummary(Composition& report, const Reported& reported);
void addRecommendations(Composition& report, const Reported& reported);
void addBasis(Composition& report, const Reported& reported);
void addMethod(Composition& report, const Reported& reported);
QString sheetTitleOf(const Scenario& scenario);
void addScenarioSection(Composition& report, const Reported& reported, const Scenario& scenario,
                        bool newPage);
void addSifSections(Composition& report, const Reported& reported);
void addSilSchedule(Composition& report, const Reported& reported);
/// Those that have been begun, and the causes and effects and the tests of all SIFs.
void addSpecifications(Composition& report, const Reported& reported);
void addSpecification(Composition& report, const Reported& reported, const Safeguard& sif, bool withTables);
void addSifTables(Composition& report, const Reported& reported, const IdList& linked, const IdList& tested);
/// Its block diagram and its data, if it has a design.
void addDesign(Composition& report, const Reported& reported, const Safeguard& sif);
void addIntegrity(Composition& report, const Study& study, const Safeguard& sif,
                  const Requirement& requirement);
void addCriticalList(Composition& report, const Reported& reported);
/// What each recommendation is worth, and the cheapest plan, if any has a cost.
void addWorthAndPlan(Composition& report, const Reported& reported);
void addMargins(Composition& report, const Reported& reported);
// These add nothing to a study that does not use them.
void addBowTies(Composition& report, const Reported& reported);
void addExperience(Composition& report, const Reported& reported);
void addScreening(Composition& report, const Reported& reported);

void addExclusions(Composition& report, const Reported& reported);
void addAllFindings(Composition& report, const Reported& reported);
void addSources(Composition& report, const Reported& reported);
void addAllComments(Composition& report, const Reported& reported);
/// Under a heading, with their replies, if there are any.
void addComments(Composition& report, const Study& study, const QString& heading, const IdList& comments,
                 bool withPlace);
/// What was open when it was issued.
void addLeftOpen(Composition& report, const Reported& reported);
void addLandscapeWorksheet(Composition& report, const Reported& reported);
/// "Failed now", or that an error concerns it; empty for a sound layer.
QString doubtText(const Situation& situation, const Scenario& scenario, const Layer& layer);

/// Under a heading, the gravest first, if there are any.
void addFindings(Composition& report, const Study& study, const QString& heading, FindingList findings);
/// The named fields of a record, as labels and values.
Composition::Facts factsOf(const Study& study, const Schema& schema, const Record& record,
                           RecordMembers members);
/// Under a heading, if there are any: a row for each record, and a column of the given share for each named
/// field.
void addRecords(Composition& report, const Study& study, const QString& heading, Table table,
                const IdList& ids, std::initializer_list<std::pair<RecordMember, double>> columns);

} // namespace lopa
