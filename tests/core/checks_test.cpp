#include "tests/support/one_scenario.h"

namespace lopa::test {
namespace {

bool raises(const Study& study, Rule rule, QDate lastIssued = {})
{
    const FindingList all = findingsOf(study, lastIssued).all(study);
    return std::ranges::find(all, rule, &Finding::rule) != all.end();
}

struct RuleCase {
    Rule rule;
    ScenarioParts raising;
    ScenarioParts nearMiss;
};

QList<RuleCase> layerCases()
{
    using enum Rule;
    return {
        {Incomplete,
         {.cause = "'frequency': null"},
         {.cause = "'frequency': null, 'opportunities_per_year': 1, 'error_probability': 0.1"}},
        {Incomplete, {.safeguard = "'pfd': null"}, {.safeguard = "'pfd': null", .layer = "'pfd': 0.1"}},
        {SharedComponent,
         {.safeguard = "'components': ['lt_1']", .cause = "'components': ['LT-1']"},
         {.safeguard = "'components': ['LT-11']", .cause = "'components': ['LT-1']"}},
        {SharedComponent,
         {.safeguard = "'components': ['LT 2']", .more = "W"},
         {.safeguard = "'components': ['LT 2']", .layer = "'status': 'excluded'", .more = "W"}},
        {SharedComponent,
         {.cause = "'initiator': 'v'", .top = "'initiators': [{'tag': 'v'}]"},
         {.cause = "'initiator': 'U'", .top = "'initiators': [{'tag': 'U'}]"}},
        {NotQualified,
         {.layer = "'effective': false"},
         {.layer = "'effective': false, 'status': 'excluded'"}},
        {Unconfirmed, {.layer = "'auditable': null"}, {.layer = "'auditable': false"}},
        {MissingBasis, {.safeguard = "'type': null"}, {}},
        {MissingBasis,
         {.safeguard = "'test_interval_years': null"},
         {.safeguard = "'test_interval_years': null, 'library': 'IPL-38'"}},
        {MissingBasis,
         {.safeguard = "'justification': ' '"},
         {.safeguard = "'justification': null", .layer = "'justification': 'Tested'"}},
        {MissingBasis,
         {.cause = "'available_minutes': null", .more = "W"},
         {.cause = "'available_minutes': null"}},
        {Undecided, {.layer = "'status': null"}, {.layer = "'status': 'excluded'"}},
        {ExclusionUnjustified,
         {.layer = "'status': 'excluded'"},
         {.layer = "'status': 'excluded', 'justification': 'Too slow'"}},
        {WeakLayer, {.layer = "'pfd': 0.11"}, {.layer = "'pfd': 0.1"}},
        {NotNormallyIpl, {.safeguard = "'type': 'procedure'"}, {.safeguard = "'type': 'limitation'"}},
        {NotNormallyIpl, {.safeguard = "'type': 'limitation', 'pfd': 0.09"}, {.safeguard = "'pfd': 0.09"}},
        {BpcsPfd, {.safeguard = "'type': 'bpcs', 'pfd': 0.09"}, {.safeguard = "'type': 'bpcs'"}},
        {AlarmPfd,
         {.safeguard = "'type': 'alarm', 'pfd': 0.01", .cause = "'available_minutes': 1439"},
         {.safeguard = "'type': 'alarm', 'pfd': 0.01", .cause = "'available_minutes': 1440"}},
        {ResponseTime,
         {.cause = "'available_minutes': 19", .more = "W"},
         {.cause = "'available_minutes': 19", .top = "'rules': {'min_operator_minutes': 10}", .more = "W"}},
        {ResponseTime, {.safeguard = "'response_minutes': 30"}, {.safeguard = "'response_minutes': 29"}},
        {BelowLibrary,
         {.safeguard = "'library': 'IPL-G1', 'pfd': 0.0009, 'justification': null"},
         {.safeguard = "'library': 'IPL-G1', 'pfd': 0.001, 'justification': null"}},
        {IntervalAboveLibrary,
         {.safeguard = "'library': 'IPL-1', 'test_interval_years': 4.1"},
         {.safeguard = "'library': 'IPL-1', 'test_interval_years': 4"}},
        {MitigationSuccess,
         {.safeguard = "'mitigative': true"},
         {.safeguard = "'mitigative': true", .top = "'scenarios': [{'number': '2', 'success_of': '1'}]"}},
        {HighDemand,
         {.safeguard = "'test_interval_years': 4", .cause = "'frequency': 0.51"},
         {.safeguard = "'test_interval_years': 4", .cause = "'frequency': 0.5"}},
        {HighDemand,
         {.safeguard = "'type': 'sif'", .cause = "'frequency': 1.1"},
         {.safeguard = "'type': 'alarm'", .cause = "'frequency': 50"}},
        {SifShort,
         {.safeguard = "'type': 'sif'", .cause = "'frequency': 0.11"},
         {.safeguard = "'type': 'sif'"}},
        {MostAboveFormula, {.safeguard = "'most_days': 80.4"}, {.safeguard = "'most_days': 80.3"}},
        {TestOverdue,
         {.safeguard = "'last_tested': '2025-12-31'"},
         {.safeguard = "'last_tested': '2026-01-01'"}},
        {TestOverdue,
         {.safeguard = "'last_tested': '2025-06-01'",
          .top = "'impairments': [{'kind': 'deferral', 'tag': 'V', 'start': '2026-06-01', 'end': "
                 "'2026-12-31'}]"},
         {.safeguard = "'last_tested': '2025-06-01'",
          .top = "'impairments': [{'kind': 'deferral', 'tag': 'V', 'start': '2026-06-01', 'end': "
                 "'2027-01-01'}]"}},
        {TestOverdue,
         {.top = "'initiators': [{'tag': 'P', 'test_interval_years': 1, 'last_tested': '2020-01-01'}]"},
         {.safeguard = "'last_tested': '2020-01-01'", .layer = "'status': 'excluded'"}},
        {BypassOverrun,
         {.top = "'impairments': [{'kind': 'bypass', 'tag': 'V', 'end': '2026-12-31T23:59'}]"},
         {.top = "'impairments': [{'kind': 'bypass', 'tag': 'V', 'end': '2026-12-31T23:59', 'status': "
                 "'closed'}]"}},
        {SifClaim, {.safeguard = "'design': [{'pfd': 0.11}]"}, {.safeguard = "'design': [{'pfd': 0.1}]"}},
        {SifClaim,
         {.safeguard = "'design': [{'vote': '1oo2', 'lambda_du': 1e-6}]"},
         {.safeguard = "'design': [{'vote': '1oo2', 'lambda_du': 1e-6, 'beta': 0.1}]"}},
        {SifAssumption,
         {.safeguard = "'design': [{'pfd': 0.1, 'lambda_du': 1e-4}]"},
         {.safeguard = "'design': [{'pfd': 0.1}]"}},
        {SifCapability,
         {.safeguard = "'design': [{'pfd': 1e-3, 'systematic_capability': 1}]",
          .scenario = "'targets': {'safety': 1e-3}"},
         {.safeguard = "'design': [{'pfd': 1e-3, 'systematic_capability': 2}]",
          .scenario = "'targets': {'safety': 1e-3}"}},
        {SifSpurious,
         {.safeguard = "'max_spurious_per_year': 0.1, 'design': [{'pfd': 0.1, 'spurious_per_year': 0.11}]"},
         {.safeguard = "'max_spurious_per_year': 0.1, 'design': [{'pfd': 0.1, 'spurious_per_year': 0.1}]"}},
        {SifAssumption,
         {.safeguard = "'design': [{'vote': '1oo2', 'lambda_du': 1e-6, 'beta': 0.1, 'beta_factor': 0.5}]"},
         {.safeguard = "'design': [{'vote': '1oo3', 'lambda_du': 1e-6, 'beta': 0.1, 'beta_factor': 0.5}]"}},
        {SifUnassessed,
         {.safeguard = "'design': [{'pfd': 1e-4}, {'pfd': 1e-4}, {'pfd': 1e-4}]",
          .scenario = "'targets': {'safety': 1e-3}"},
         {.safeguard = "'design': [{'pfd': 1e-4}, {'pfd': 1e-4}, {'pfd': 1e-4}]",
          .scenario = "'targets': {'safety': 1}"}},
        {FigureUnsupported,
         {.safeguard = "'design': [{'lambda_du': 1e-6, 'lambda_dd': 1e-5, 'detected_fault': 'alarm'}]"},
         {.safeguard = "'design': [{'lambda_du': 1e-6, 'lambda_dd': 1e-5}]"}},
        {SifFaultTolerance,
         {.safeguard = "'design': [{'pfd': 1e-4}]", .scenario = "'targets': {'safety': 1e-4}"},
         {.safeguard = "'design': [{'pfd': 1e-4, 'vote': '1oo2'}]",
          .scenario = "'targets': {'safety': 1e-4}"}},
        {SifAssumption,
         {.safeguard = "'design': [{'vote': '1oo2', 'lambda_du': 1e-6, 'beta': 0}]"},
         {.safeguard = "'design': [{'lambda_du': 2.2e-5, 'beta': 0}]"}},
        {SifAssumption,
         {.safeguard = "'design': [{'lambda_du': 2.3e-5}]"},
         {.safeguard = "'design': [{'vote': '1oo2', 'lambda_du': 1e-6, 'beta': 0.02}]"}}};
}

QList<RuleCase> causeCases()
{
    using enum Rule;
    return {{BpcsCount,
             {.safeguard = "'type': 'alarm'", .cause = "'type': 'bpcs'", .more = "W"},
             {.safeguard = "'type': 'alarm', 'in_bpcs': false", .cause = "'type': 'bpcs'", .more = "W"}},
            {BpcsFrequency,
             {.cause = "'type': 'bpcs', 'frequency': 0.087"},
             {.cause = "'type': 'bpcs', 'frequency': 0.0876"}},
            {EnablerCount,
             {.cause = "'enablers': [{'kind': 'other', 'value': 0.9}, {'kind': 'release', 'value': 0.9}]",
              .top = "'rules': {'max_enablers': 1}"},
             {.cause = "'enablers': [{'kind': 'other', 'value': 0.9}, {'kind': 'release', 'value': 1}]",
              .top = "'rules': {'max_enablers': 1}"}},
            {EnablerCredit,
             {.cause = "'enablers': [{'kind': 'other', 'value': 0.09}]",
              .scenario = "'enablers': [{'kind': 'ignition', 'value': 0.1}]"},
             {.cause = "'enablers': [{'kind': 'other', 'value': 0.1}]",
              .scenario = "'enablers': [{'kind': 'ignition', 'value': 0.1}]"}},
            {EnablerTwice,
             {.cause = "'enablers': [{'kind': 'ignition', 'value': 0.5}]",
              .scenario = "'enablers': [{'kind': 'ignition', 'value': 0.5}]"},
             {.cause = "'enablers': [{'kind': 'ignition', 'value': 0.5, 'receptors': ['financial']}]",
              .scenario = "'enablers': [{'kind': 'ignition', 'value': 0.5}]"}},
            {EnablerReceptor,
             {.cause = "'enablers': [{'kind': 'escape', 'value': 0.5}]",
              .scenario = "'severity': {'environment': '5'}"},
             {.cause = "'enablers': [{'kind': 'escape', 'value': 0.5}]"}},
            {EnablerUnjustified,
             {.scenario = "'enablers': [{'kind': 'other', 'value': 0.5}]"},
             {.scenario = "'enablers': [{'kind': 'multiplier', 'value': 2}]"}},
            {PresenceHuman,
             {.cause = "'type': 'human', 'enablers': [{'kind': 'presence', 'value': 0.5}]"},
             {.cause = "'enablers': [{'kind': 'presence', 'value': 0.5}]"}},
            {PresenceHuman,
             {.scenario = "'operating_mode': 'Start-up', 'enablers': [{'kind': 'presence', 'value': 0.5}]"},
             {.scenario = "'enablers': [{'kind': 'presence', 'value': 1}]", .more = "W"}},
            {PresenceHuman,
             {.scenario = "'enablers': [{'kind': 'presence', 'value': 0.5}]", .more = "W"},
             {.scenario = "'enablers': [{'kind': 'injury', 'value': 0.5}]", .more = "W"}},
            {TimeAtRiskTwice,
             {.cause = "'frequency': null, 'opportunities_per_year': 9, 'error_probability': 0.01, "
                       "'enablers': [{'kind': 'time_at_risk', 'value': 0.5}]"},
             {.cause = "'enablers': [{'kind': 'time_at_risk', 'value': 0.5}]"}},
            {BelowLibrary,
             {.cause = "'library': 'IE-9', 'frequency': 0.09"},
             {.cause = "'library': 'IE-9', 'frequency': 0.09, 'justification': 'Site record'"}},
            {BelowLibrary,
             {.cause = "'initiator': 'P'", .top = "'initiators': [{'tag': 'P', 'library': 'IE-1'}]"},
             {.cause = "'initiator': 'P'", .top = "'initiators': [{'tag': 'P', 'library': 'IE-2'}]"}},
            {BelowLibrary,
             {.safeguard = "'library': 'IPL-3'", .layer = "'pfd': 1e-4"},
             {.safeguard = "'library': 'IPL-3'", .layer = "'pfd': 1e-4, 'justification': 'Double wall'"}},
            {NotForLopa, {.cause = "'library': 'QRA-3'"}, {.cause = "'library': 'IE-3'"}},
            {ManyLayers, {.more = "WXYZ"}, {.more = "WXY"}}};
}

QList<RuleCase> scenarioCases()
{
    using enum Rule;
    return {{VeryLow, {.cause = "'frequency': 1e-5"}, {.cause = "'frequency': 1.1e-5"}},
            {SumFails,
             {.scenario = "'causes': [{'frequency': 0.001}]", .top = "'rules': {'cause_summation': 'each'}"},
             {.scenario = "'causes': [{'frequency': 0.001}]"}},
            {LargeGap,
             {.scenario = "'targets': {'safety': 1e-5}"},
             {.scenario = "'targets': {'safety': 1.1e-5}"}},
            {HighSil,
             {.scenario = "'targets': {'safety': 1e-5}"},
             {.scenario = "'targets': {'safety': 1e-5}", .top = "'rules': {'sil_at_boundary': 'lower'}"}},
            {HighSil,
             {.safeguard = "'type': 'sif', 'pfd': 5e-4", .scenario = "'targets': {'safety': 1e-4}"},
             {.safeguard = "'pfd': 5e-4", .scenario = "'targets': {'safety': 1e-4}"}},
            {HighConsequence,
             {.scenario = "'severity': {'safety': '2'}"},
             {.scenario = "'severity': {'safety': '3'}"}},
            {GapNoAction,
             {.cause = "'frequency': 1",
              .top = "'recommendations': [{'number': 'R', 'scenarios': ['1'], 'status': 'completed'}]"},
             {.cause = "'frequency': 1", .top = "'recommendations': [{'number': 'R', 'scenarios': ['1']}]"}},
            {TotalRisk,
             {.scenario = "'severity': {'safety': 'a'}",
              .top = "'receptors': [{'id': 'safety', 'levels': [{'id': 'a', 'total_tolerable': 0.009}]}]"},
             {.scenario = "'severity': {'safety': 'a'}",
              .top = "'receptors': [{'id': 'safety', 'levels': [{'id': 'a', 'total_tolerable': 0.01}]}]"}},
            {TotalRisk,
             {.scenario = "'severity': {'safety': '3'}, 'exposed': ['Operators']",
              .top = "'rules': {'individual_limit': 0.009}"},
             {.scenario = "'severity': {'safety': '4'}, 'exposed': ['Operators']",
              .top = "'rules': {'individual_limit': 0.009}"}},
            {TotalRisk,
             {.scenario = "'severity': {'safety': '2'}",
              .top = "'rules': {'fn_line': {'frequency_at_one': 0.1, 'slope': -2}}"},
             {.scenario = "'severity': {'safety': '2'}",
              .top = "'rules': {'fn_line': {'frequency_at_one': 0.1, 'slope': -1}}"}}};
}

QList<RuleCase> plantCases()
{
    using enum Rule;
    return {
        {FailedUnrepaired,
         {.top = "'test_log': [{'date': '2026-12-01', 'tag': 'V', 'result': 'fail'}]"},
         {.top = "'test_log': [{'date': '2026-12-01', 'tag': 'V', 'result': 'fail', 'restored': "
                 "'2027-01-01'}]"}},
        {FailedUnrepaired,
         {.top =
              "'test_log': [{'date': '2026-12-01', 'tag': 'V', 'result': 'fail', 'restored': '2027-01-02'}]"},
         {.layer = "'status': 'excluded'",
          .top = "'test_log': [{'date': '2026-12-01', 'tag': 'V', 'result': 'fail'}]"}},
        {FailedUnrepaired,
         {.top = "'test_log': [{'date': '2026-12-01', 'tag': 'V', 'result': 'pass'}, {'date': '2026-12-01', "
                 "'tag': 'V', 'result': 'fail'}]"},
         {.top = "'test_log': [{'date': '2026-12-01', 'tag': 'V', 'result': 'fail'}, {'date': '2026-12-01', "
                 "'tag': 'V', 'result': 'pass'}]"}},
        {FailedUnrepaired,
         {.top = "'test_log': [{'date': '2026-12-01', 'tag': 'V', 'result': 'fail'}, {'date': '2026-12-02', "
                 "'tag': 'V', 'result': 'pass', 'kind': 'inspection'}]"},
         {.top = "'test_log': [{'date': '2026-12-01', 'tag': 'V', 'result': 'fail', 'kind': 'inspection'}, "
                 "{'date': '2026-12-02', 'tag': 'V', 'result': 'pass', 'kind': 'inspection'}]"}},
        {FailedUnrepaired,
         {.top = "'test_log': [{'date': '2026-12-01', 'tag': 'V', 'result': 'fail', 'subsystem': 'Valve'}, "
                 "{'date': '2026-12-02', 'tag': 'V', 'result': 'pass', 'subsystem': 'Sensor'}]"},
         {.top = "'test_log': [{'date': '2026-12-01', 'tag': 'V', 'result': 'fail', 'subsystem': 'Valve'}, "
                 "{'date': '2026-12-02', 'tag': 'V', 'result': 'pass'}]"}},
        {BypassOpen,
         {.top = "'impairments': [{'kind': 'bypass', 'tag': 'V', 'start': '2026-12-30'}]"},
         {.top =
              "'impairments': [{'kind': 'bypass', 'tag': 'V', 'start': '2026-12-30', 'end': '2027-01-02'}]"}},
        {BypassUnapproved,
         {.top = "'impairments': [{'kind': 'bypass', 'tag': 'V', 'start': '2026-12-30', 'end': '2027-01-02', "
                 "'breach': true}]"},
         {.top = "'impairments': [{'kind': 'bypass', 'tag': 'V', 'start': '2026-12-30', 'end': '2026-12-31', "
                 "'breach': true, 'status': 'closed'}]"}},
        {BypassUnapproved,
         {.top = "'impairments': [{'kind': 'bypass', 'tag': 'V', 'start': '2026-12-30', 'end': "
                 "'2027-01-02'}, {'kind': 'bypass', 'tag': 'X', 'start': '2026-12-30', 'end': '2027-01-02'}]",
          .more = "X"},
         {.top =
              "'impairments': [{'kind': 'bypass', 'tag': 'V', 'start': '2026-12-30', 'end': '2027-01-02'}, "
              "{'kind': 'bypass', 'tag': 'X', 'start': '2026-12-30', 'end': '2027-01-02'}]"}},
        {BypassUnapproved,
         {.top = "'impairments': [{'kind': 'bypass', 'tag': 'X', 'start': '2026-12-30', 'end': "
                 "'2027-01-02'}], 'test_log': [{'date': '2026-12-01', 'tag': 'V', 'result': 'fail'}]",
          .more = "X"},
         {.top = "'impairments': [{'kind': 'bypass', 'tag': 'V', 'start': '2026-12-30', 'end': "
                 "'2027-01-02'}], 'test_log': [{'date': '2026-12-01', 'tag': 'V', 'result': 'fail'}]",
          .more = "X"}},
        {DateFuture,
         {.safeguard = "'last_tested': '2027-01-02'"},
         {.safeguard = "'last_tested': '2027-01-01'"}},
        {DateFuture,
         {.top = "'test_log': [{'date': '2062-01-01', 'tag': 'V', 'result': 'pass'}]"},
         {.top = "'test_log': [{'date': '2026-01-01', 'tag': 'V', 'result': 'pass'}]"}},
        {NeverTested, {.safeguard = "'last_tested': '2026-06-01'", .more = "X"}, {.more = "X"}},
        {TestOverdue,
         {.safeguard = "'last_tested': '2026-06-01', 'design': [{'pfd': 0.1, 'test_interval_years': 0.5}]"},
         {.safeguard = "'last_tested': '2026-06-01', 'design': [{'pfd': 0.1, 'test_interval_years': 0.5, "
                       "'last_tested': '2026-07-01'}]"}},
        {TestOverdue,
         {.safeguard = "'last_tested': '2020-01-01'",
          .top = "'rules': {'rules_off': [{'rule': 'test-overdue', 'reason': 'No'}]}"},
         {}}};
}

QList<RuleCase> sourceCases()
{
    using enum Rule;
    return {
        {IntervalLengthened,
         {.safeguard = "'pfd_interval_years': 0.9"},
         {.safeguard = "'pfd_interval_years': 1"}},
        {IntervalLengthened,
         {.safeguard = "'pfd_interval_years': 0.5, 'design': [{'pfd': 0.1}]"},
         {.safeguard = "'pfd_interval_years': 0.5, 'design': [{'lambda_du': 1e-6}]"}},
        {MdtUnsupported, {.safeguard = "'mdt_days': 220"}, {.safeguard = "'mdt_days': 219"}},
        {MdtUnsupported,
         {.safeguard = "'library': 'IPL-6', 'mdt_days': 181"},
         {.safeguard = "'library': 'IPL-6', 'mdt_days': 180"}},
        {FigureUnsupported, {.cause = "'frequency': 9e-4"}, {.cause = "'frequency': 1e-3"}},
        {FigureUnsupported,
         {.safeguard = "'pfd': 9e-4, 'justification': null"},
         {.safeguard = "'pfd': 9e-4"}},
        {FigureUnsupported,
         {.cause = "'enablers': [{'kind': 'other', 'value': 9e-4}]"},
         {.cause = "'enablers': [{'kind': 'other', 'value': 1e-3}]"}},
        {LayerBelowOwn, {.layer = "'pfd': 0.09"}, {.layer = "'pfd': 0.09, 'justification': 'Clean service'"}},
        {SifUnverified,
         {.safeguard = "'type': 'sif', 'pfd': 0.09"},
         {.safeguard = "'type': 'sif', 'pfd': 0.09, 'verification': 'SV-1'"}},
        {SifParts,
         {.safeguard = "'design': [{'role': 'sensor', 'pfd': 0.01}, {'role': 'logic', 'pfd': 0.01}, {'role': "
                       "'logic', 'pfd': 0.01}]"},
         {.safeguard = "'design': [{'role': 'sensor', 'pfd': 0.01}, {'role': 'logic', 'pfd': 0.01}, {'role': "
                       "'final', 'pfd': 0.01}]"}},
        {SifParts,
         {.safeguard = "'design': [{'pfd': 0.01}, {'pfd': 0.01}]"},
         {.safeguard = "'design': [{'pfd': 0.01}, {'pfd': 0.01}, {'pfd': 0.01}]"}},
        {SourceChanged,
         {.safeguard = "'design': [{'device': 'D', 'lambda_du': 9e-7}]",
          .top = "'devices': [{'name': 'D', 'lambda_du': 1e-6}]"},
         {.safeguard = "'design': [{'device': 'D', 'lambda_du': 1e-6}]",
          .top = "'devices': [{'name': 'D', 'lambda_du': 1e-6}]"}},
        {RecordsWorse,
         {.top = "'populations': [{'name': 'P', 'safeguards': ['V'], 'records': [{'age_years': 1, 'tested': "
                 "100, 'failed': 41}]}]"},
         {.top = "'populations': [{'name': 'P', 'safeguards': ['V'], 'records': [{'age_years': 1, 'tested': "
                 "100, 'failed': 40}]}]"}},
        {RecordsWorse,
         {.top = "'populations': [{'name': 'P', 'safeguards': ['V'], 'records': [{'age_years': 1.1, "
                 "'tested': 100, 'failed': 60}]}]"},
         {.top = "'populations': [{'name': 'P', 'safeguards': ['V'], 'records': [{'age_years': 1.2, "
                 "'tested': 100, 'failed': 60}]}]"}},
        {RecordsWorse,
         {.safeguard = "'mdt_days': 700, 'mdt_basis': 'A fit'",
          .top = "'populations': [{'name': 'P', 'safeguards': ['V'], 'records': [{'age_years': 1, 'tested': "
                 "100, 'failed': 2}, {'age_years': 2, 'tested': 100, 'failed': 15}, {'age_years': 3, "
                 "'tested': 100, 'failed': 40}]}]"},
         {.safeguard = "'mdt_days': 400, 'mdt_basis': 'A fit'",
          .top = "'populations': [{'name': 'P', 'safeguards': ['V'], 'records': [{'age_years': 1, 'tested': "
                 "100, 'failed': 2}, {'age_years': 2, 'tested': 100, 'failed': 15}, {'age_years': 3, "
                 "'tested': 100, 'failed': 40}]}]"}}};
}

QList<RuleCase> soundnessCases()
{
    using enum Rule;
    return {
        {SharedComponent,
         {.safeguard = "'components': ['LIC-101']", .cause = "'description': 'Loop lic 101 fails'"},
         {.safeguard = "'components': ['LIC-10', 'IC-101']", .cause = "'description': 'Loop LIC-101 fails'"}},
        {NotQualified, {.layer = "'operator_trained': false"}, {.layer = "'operator_trained': true"}},
        {OneOperator,
         {.safeguard = "'type': 'procedure', 'responder': 'Field operator'", .more = "W"},
         {.safeguard = "'type': 'procedure'", .more = "X"}},
        {LayerReceptors,
         {.scenario = "'severity': {'environment': '5'}, 'causes': [{'frequency': 0.01, 'layers': [{'tag': "
                      "'V', 'status': 'credited', 'receptors': ['environment']}]}]"},
         {.scenario = "'severity': {'environment': '5'}, 'causes': [{'frequency': 0.01, 'layers': [{'tag': "
                      "'V', 'status': 'credited', 'receptors': ['environment', 'safety']}]}]"}},
        {LayerOrder, {.more = "W"}, {.safeguard = "'type': 'bpcs'", .more = "W"}},
        {IgnitionEnvironment,
         {.scenario = "'severity': {'environment': '5'}, 'enablers': [{'kind': 'ignition', 'value': 0.5}]"},
         {.scenario = "'severity': {'financial': '5'}, 'enablers': [{'kind': 'ignition', 'value': 0.5}]"}},
        {TargetLenient,
         {.scenario = "'severity': {'safety': '4'}"},
         {.scenario = "'severity': {'safety': '4'}, 'targets': {'safety': 1e-3}"}},
        {PeopleUnassessed,
         {.scenario = "'exposed': ['Operators'], 'targets': {'financial': 0.01}"},
         {.scenario = "'exposed': ['Operators']"}},
        {SplitConsequence,
         {.scenario = "'consequence': 'Drum  Bursts'",
          .top = "'scenarios': [{'number': '2', 'consequence': 'drum bursts', 'targets': {'safety': 0.01}, "
                 "'causes': [{'frequency': 0.001}]}]"},
         {.scenario = "'consequence': 'Drum leaks'",
          .top = "'scenarios': [{'number': '2', 'consequence': 'drum bursts', 'targets': {'safety': 0.01}, "
                 "'causes': [{'frequency': 0.001}]}]"}},
        {SuccessCase,
         {.cause = "'description': 'Pump stops'",
          .top = "'scenarios': [{'number': '2', 'success_of': '1', 'causes': [{'description': 'Pump stops', "
                 "'frequency': 0.09}]}]"},
         {.cause = "'description': 'Pump stops'",
          .top = "'scenarios': [{'number': '2', 'success_of': '1', 'causes': [{'description': 'pump stops', "
                 "'frequency': 0.1}]}]"}},
        {SuccessCase,
         {.cause = "'description': 'Pump stops'",
          .top = "'scenarios': [{'number': '2', 'success_of': '1', 'causes': [{'description': 'Valve shuts', "
                 "'frequency': 0.1}]}]"},
         {.cause = "'description': 'Pump stops'",
          .top = "'scenarios': [{'number': '2', 'success_of': '1', 'causes': [{'description': 'Pump stops', "
                 "'frequency': 0.2}]}]"}},
        {CriteriaOrder,
         {.top = "'receptors': [{'id': 'safety', 'levels': [{'id': 'a', 'tolerable': 0.01, 'fatalities': 1}, "
                 "{'id': 'b', 'tolerable': 0.011, 'fatalities': 3}]}]"},
         {.top = "'receptors': [{'id': 'safety', 'levels': [{'id': 'a', 'tolerable': 0.01, 'fatalities': 1}, "
                 "{'id': 'b', 'tolerable': 0.01, 'fatalities': 3}]}]"}},
        {Rule::ImportDoubt,
         {.scenario = "'import_doubts': [{'question': 'Per year?'}]"},
         {.scenario = "'import_doubts': [{'question': 'Per year?', 'confirmed': true}]"}},
        {AlarmPfd,
         {.safeguard = "'type': 'alarm', 'pfd': 0.009", .cause = "'available_minutes': null"},
         {.safeguard = "'type': 'alarm', 'pfd': 0.01", .cause = "'available_minutes': null"}},
        {AlarpMissing,
         {.scenario = "'severity': {'safety': 'a'}",
          .top = "'receptors': [{'id': 'safety', 'levels': [{'id': 'a', 'tolerable': 0.01, "
                 "'broadly_acceptable': 1e-4}]}]"},
         {.scenario = "'severity': {'safety': 'a'}, 'alarp_statement': 'No more is practicable'",
          .top = "'receptors': [{'id': 'safety', 'levels': [{'id': 'a', 'tolerable': 0.01, "
                 "'broadly_acceptable': 1e-4}]}]"}}};
}

QList<RuleCase> evidenceCases()
{
    using enum Rule;
    const char* observed = "'observed_since': '2025-01-01'";
    const char* twoDemands = "'events': [{'date': '2025-02-01', 'tag': 'V', 'kind': 'demand'}, {'date': "
                             "'2026-02-01', 'tag': 'V', 'kind': 'demand'}]";
    const char* twice = "'initiators': [{'tag': 'P', 'frequency': 1, 'observed_since': '2025-01-01'}], "
                        "'events': [{'date': '2025-02-01', 'tag': 'P', 'kind': 'occurred'}, {'date': "
                        "'2026-02-01', 'tag': 'P', 'kind': 'occurred'}]";
    const char* oneFailed = "'events': [{'date': '2025-02-01', 'tag': 'V', 'kind': 'demand', 'failed': true, "
                            "'restored': '2025-02-02'}]";
    const char* twoTrips = "'events': [{'date': '2025-02-01', 'tag': 'V', 'kind': 'spurious_trip'}, {'date': "
                           "'2026-02-01', 'tag': 'V', 'kind': 'spurious_trip'}]";
    // Two events in two years are at least 0.178 a year, and one failure in one demand a share of at least
    // 0.05.
    return {{ExperienceWorse,
             {.safeguard = observed, .cause = "'frequency': 0.17", .top = twoDemands},
             {.safeguard = observed, .cause = "'frequency': 0.18", .top = twoDemands}},
            {ExperienceWorse,
             {.cause = "'initiator': 'P', 'frequency': 0.17", .top = twice},
             {.cause = "'initiator': 'P', 'frequency': 0.18", .top = twice}},
            {EventsUncompared, {.top = twoDemands}, {.safeguard = observed, .top = twoDemands}},
            {RecordsWorse,
             {.safeguard = "'pfd': 0.015", .top = oneFailed},
             {.safeguard = "'pfd': 0.016", .top = oneFailed}},
            {FailedUnrepaired,
             {.top = "'events': [{'date': '2025-02-01', 'tag': 'V', 'kind': 'demand', 'failed': true}]"},
             {.top = oneFailed}},
            {DateFuture,
             {.top = "'events': [{'date': '2027-01-02', 'tag': 'V', 'kind': 'demand'}]"},
             {.top = "'events': [{'date': '2027-01-01', 'tag': 'V', 'kind': 'demand'}]"}},
            {SifSpurious,
             {.safeguard = "'observed_since': '2025-01-01', 'max_spurious_per_year': 0.17", .top = twoTrips},
             {.safeguard = "'observed_since': '2025-01-01', 'max_spurious_per_year': 0.18", .top = twoTrips}},
            {ScreeningIncomplete,
             {.top = "'rules': {'screening_classes': [{'code': 'A'}, {'code': 'B'}], 'screening_paths': "
                     "{'A': '1'}}"},
             {.top = "'rules': {'screening_classes': [{'code': 'A'}, {'code': 'B'}], 'screening_paths': "
                     "{'A': '1', 'B': '-'}}"}}};
}

} // namespace

TEST(Checks, ASoundStudyHasNoFindings)
{
    const Study study = studyFrom({});
    EXPECT_EQ(findingsOf(study).all(study).size(), 0);
}

TEST(Checks, EachRuleIsRaisedAndItsNearMissIsNot)
{
    QSet<int> tried{static_cast<int>(Rule::RevalidationDue)};
    int ordinal = 0;
    for (const RuleCase& each : layerCases() + causeCases() + scenarioCases() + plantCases() + sourceCases() +
                                    soundnessCases() + evidenceCases()) {
        SCOPED_TRACE(std::string(infoOf(each.rule).key) + ", case " + std::to_string(++ordinal));
        EXPECT_TRUE(raises(studyFrom(each.raising), each.rule));
        EXPECT_FALSE(raises(studyFrom(each.nearMiss), each.rule));
        tried << static_cast<int>(each.rule);
        const Study study = studyFrom(each.raising);
        EXPECT_EQ(Findings(study, Results(study), {}, checkedOn(), Sought::Errors).openCount(Gravity::Error),
                  findingsOf(study).openCount(Gravity::Error));
    }
    EXPECT_TRUE(raises(studyFrom({}), Rule::RevalidationDue, {2021, 12, 31}));
    EXPECT_FALSE(raises(studyFrom({}), Rule::RevalidationDue, {2022, 1, 1}));
    EXPECT_EQ(tried.size(), ruleTable().size());
}

TEST(Checks, AMessageNamesTheTagsAndWhatToDo)
{
    const Study study = studyFrom({.safeguard = "'components': ['lt 1']", .cause = "'components': ['LT-1']"});
    EXPECT_EQ(findingsOf(study).all(study).at(0).message,
              "V uses LT-1, as does the cause. Exclude it, or give it its own.");
}

TEST(Checks, ARuleCanBeSwitchedOff)
{
    EXPECT_FALSE(
        raises(studyFrom({.layer = "'pfd': 0.5", .top = "'rules': {'rules_off': [{'rule': 'weak-layer'}]}"}),
               Rule::WeakLayer));
}

} // namespace lopa::test
