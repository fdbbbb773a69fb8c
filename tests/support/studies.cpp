#include "tests/support/studies.h"

#include "db/formats/json/study_json.h"
#include "db/io/file_io.h"

#include <QProcess>

namespace lopa::test {

QByteArray jsonOf(const QString& members)
{
    return QString("{'format': 'lopa-study', 'version': 1, %1}").arg(members).replace(u'\'', u'"').toUtf8();
}

Study studyOf(const QString& members)
{
    QStringList warnings;
    Study study = readStudyJson(jsonOf(members), warnings).study;
    EXPECT_EQ(warnings, QStringList());
    return study;
}

QString refusalOf(const std::function<void()>& work)
{
    try {
        work();
    } catch (const Error& error) {
        return error.message();
    }
    return {};
}

Study edited(const Study& study, const std::function<void(Draft&)>& work)
{
    Draft draft(study);
    work(draft);
    Study after = study;
    std::move(draft).finish({}).applyTo(after);
    return after;
}

Address causeAt(const Study& study, const QString& number, int index)
{
    const auto& scenario = named<Scenario>(study, number);
    return Address::of(scenario).child(scenario.causes.at(index).id);
}

ScenarioResult resultOf(const Study& study, const QString& number)
{
    return Results(study).of(named<Scenario>(study, number).id);
}

Study withPlainIds(const Study& study)
{
    QHash<Id, Id> plain;
    for (const Schema* schema : tableSchemas()) {
        for (const RecordPtr& record : study.list(*schema->table)) {
            forEachRecord(*schema, *record, [&plain](const Schema&, const Record& each) {
                plain.insert(each.id, Id{plain.size() + 1});
            });
        }
    }
    return withIds(study, [&plain](Id id) { return plain.value(id); });
}

void write(const QString& path, const QByteArray& bytes)
{
    writeBytes(path, bytes);
}

QString outputOf(const QString& program, const QStringList& arguments)
{
    QProcess tool;
    tool.start(program, arguments);
    EXPECT_TRUE(tool.waitForFinished() && tool.exitCode() == 0) << program.toStdString() << " failed";
    EXPECT_EQ(tool.readAllStandardError().toStdString(), "");
    return QString::fromUtf8(tool.readAllStandardOutput());
}

QString textOfPdf(const QString& path)
{
    return outputOf("pdftotext", {"-raw", path, "-"}).simplified();
}

} // namespace lopa::test
