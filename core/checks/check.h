#pragma once

#include "core/checks/finding.h"
#include "core/risk/requirement.h"
#include "core/schedule/plant.h"
#include "core/study/library_entry.h"
#include "core/study/rule.h"

namespace lopa {

// A check is one small function in one of the lists below. "Layer" means a credited one.

struct Objection {
    QString message;                ///< empty if the check has nothing to say
    QStringList values;             ///< what it is about: a waiver lapses when these change
    IdList layers;                  ///< for a check of a cause: the layers at fault
    std::optional<Gravity> gravity; ///< in place of its rule's
};

struct ScenarioCase {
    const Study& study;
    const Results& results;
    const Scenario& scenario;
    const ScenarioResult& result;
    bool hasSuccessCase = false;
    IdList alike; ///< those of its node with its consequence, itself included; for split-consequence alone
    Sought sought = Sought::Everything;
};

struct CauseCase : ScenarioCase {
    const Cause& cause;
};

/// A cause, and a receptor that the scenario is assessed for.
struct PathCase : CauseCase {
    const Receptor& receptor;
    std::vector<const Enabler*> lowering; ///< the enablers below 1 that act on it
};

struct EnablerCase : ScenarioCase {
    const Enabler& enabler;
};

struct LayerCase : CauseCase {
    const Layer& layer;
    const Safeguard& safeguard;
    CreditedPfd pfd;
};

/// What the checks of a safeguard or an initiator read.
struct Surroundings {
    const Study& study;
    const Results& results;
    const Plant& plant;
    const QDateTime& now;
    Sought sought = Sought::Everything;
};

struct EquipmentCase : Surroundings {
    const Equipment& equipment;
    bool reliedOn = false; ///< it is an initiator, or a safeguard that is credited
};

struct SafeguardCase : Surroundings {
    const Safeguard& safeguard;
    Requirement requirement;
    std::optional<double> pfd; ///< the lowest at which it is credited, else its own
    bool credited = false;
};

template <class Case>
struct Check {
    Rule rule;
    Objection (*run)(const Case&);
    bool oncePerScenario = false; ///< for a layer: it is about the safeguard, whichever cause lists it
};

const std::vector<Check<ScenarioCase>>& scenarioChecks();
const std::vector<Check<CauseCase>>& causeChecks();
const std::vector<Check<PathCase>>& pathChecks();
const std::vector<Check<EnablerCase>>& enablerChecks();
const std::vector<Check<LayerCase>>& layerChecks();
const std::vector<Check<LayerCase>>& uncreditedChecks();
const std::vector<Check<SafeguardCase>>& safeguardChecks();
const std::vector<Check<EquipmentCase>>& equipmentChecks();

// The further lists of each scope, by subject.
const std::vector<Check<ScenarioCase>>& targetChecks();
const std::vector<Check<LayerCase>>& independenceChecks();
const std::vector<Check<SafeguardCase>>& sourceChecks();
const std::vector<Check<SafeguardCase>>& designChecks();
const std::vector<Check<SafeguardCase>>& demandChecks();
const std::vector<Check<EquipmentCase>>& eventChecks();

/// For a level that is tolerated more often than one with fewer deaths.
Objection levelOutOfOrder(const Receptor& receptor, const Level& level);
/// Under this, a figure needs a source.
inline constexpr double leastUnsupported = 1e-3;

/// A number as a waiver remembers it: to more figures than anyone types, but fewer than rounding disturbs.
QString remembered(std::optional<double> value);
/// Its name, or else its place. Like all that a waiver remembers, it is never translated.
QString remembered(const Safeguard& safeguard, const Subsystem& subsystem);

/// For a safeguard's or an initiator's interval against its library entry's.
Objection intervalAboveLibrary(const Study& study, const Equipment& equipment);

/// The least that an entry allows: the better end of its range.
std::optional<double> bestValueOf(const LibraryEntry* entry);

} // namespace lopa
