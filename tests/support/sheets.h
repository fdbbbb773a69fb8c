#pragma once

#include "db/import/import.h"
#include "tests/support/studies.h"
#include "tests/support/workbooks.h"

namespace lopa::test {

struct Import {
    Study study;
    Imported imported;

    /// -1 for one that is incomplete.
    std::vector<double> gaps() const;
    /// As scripts see them.
    QStringList standings() const;
    /// The keys of the guesses that it asks about.
    QStringList guesses() const;
    const Scenario& scenario(int index = 0) const
    {
        return study.get<Scenario>(study.list(Table::Scenarios).ids().at(index));
    }
    /// The problems, the differences and the summary.
    QString said() const;
};

Import importOf(const QByteArray& bytes, ImportChoices choices = {}, const QString& name = "sheet.csv",
                const Study* into = nullptr);
QString dataFile(const QString& name);

inline testing::Matcher<std::vector<double>> gapsAre(const std::vector<double>& wanted)
{
    std::vector<testing::Matcher<double>> each;
    each.reserve(wanted.size());
    for (const double gap : wanted) {
        each.push_back(testing::DoubleNear(gap, 1e-9 * std::abs(gap)));
    }
    return testing::ElementsAreArray(each);
}

} // namespace lopa::test
