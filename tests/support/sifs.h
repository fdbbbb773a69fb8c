#pragma once

#include "tests/support/moments.h"

namespace lopa::test {

/// S, tested yearly.
inline Safeguard sifOf(const QString& subsystems)
{
    return named<Safeguard>(
        studyOf("'safeguards': [{'tag': 'S', 'test_interval_years': 1, 'design': [" + subsystems + "]}]"),
        "S");
}

/// S is all that protects scenario 1.
inline Study protectedBy(const QString& subsystems, double demands, double target, const QString& more = {})
{
    return studyOf(
        QString(
            R"('safeguards': [{'tag': 'S', 'type': 'sif', 'test_interval_years': 1, 'last_tested': '2027-01-01', 'design': [%1]}],
        'scenarios': [{'number': '1', 'consequence': 'Fire', 'targets': {'safety': %3}, 'causes': [{'description': 'Leak', 'frequency': %2,
        'justification': 'Records', 'layers': [{'tag': 'S', 'status': 'credited'}]}]}] %4)")
            .arg(subsystems)
            .arg(demands)
            .arg(target)
            .arg(more.isEmpty() ? more : u',' + more));
}

/// With 1oo2 sensors, a certified logic solver and these final elements, named Valve.
inline QString wholeSif(const QString& valve)
{
    return R"({'name': 'Sensors', 'role': 'sensor', 'vote': '1oo2', 'beta': 0.02, 'lambda_du': 1e-7, 'lambda_s': 1e-6, 'device_type': 'A', 'systematic_capability': 3},
        {'name': 'PLC', 'role': 'logic', 'pfd': 1e-5, 'pfh': 1e-9, 'spurious_per_year': 0.01, 'certified_sil': 3}, {'name': 'Valve', 'role': 'final', )" +
           valve + u'}';
}

} // namespace lopa::test
