#include "tests/support/sheets.h"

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

} // namespace lopa::test
