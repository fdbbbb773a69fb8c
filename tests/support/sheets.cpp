#include "tests/support/sheets.h"

#include "core/standing/standings.h"
#include "db/study_files/shipped.h"

namespace lopa::test {

std::vector<double> Import::gaps() const
{
    const Results results(study);
    std::vector<double> all;
    for (const Scenario& each : study.all<Scenario>()) {
        all.push_back(results.of(each.id).gap.value_or(-1));
    }
    return all;
}

QString Import::said() const
{
    QStringList lines{imported.refusal};
    for (const Problem& each : imported.problems + imported.differences) {
        lines << each.text();
    }
    return (lines + imported.summary).join(u'\n');
}

Import importOf(const QByteArray& bytes, ImportChoices choices, const QString& name, const Study* into)
{
    choices.intoNewStudy = into == nullptr;
    Imported imported;
    const Study study = edited(into ? *into : blankStudy(), [&](Draft& draft) {
        imported = importInto(draft, readImportSource(name, bytes), choices);
    });
    return {study, imported};
}

QString dataFile(const QString& name)
{
    return QString(LOPA_TEST_DATA) + u'/' + name;
}

QStringList Import::standings() const
{
    const AssessedStudy assessed = AssessedStudy::of(study, {}, QDateTime({2027, 1, 1}, {}));
    QStringList all;
    for (const Scenario& each : study.all<Scenario>()) {
        all << standingKey(classify(assessed.situation(), each));
    }
    return all;
}

QStringList Import::guesses() const
{
    QStringList keys;
    for (const GuessMade& each : imported.guesses) {
        keys << each.doubt.key;
    }
    return keys;
}

} // namespace lopa::test
