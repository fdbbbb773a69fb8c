#pragma once

#include "core/checks/findings.h"
#include "core/text/dates.h"
#include "db/formats/json/study_json.h"
#include "tests/support/studies.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace lopa::test {

inline QDateTime checkedOn()
{
    return midnightOf({2027, 1, 1});
}

inline Findings findingsOf(const Study& study, QDate lastIssued = {})
{
    return {study, Results(study), lastIssued, checkedOn()};
}

/// One scenario with one cause, on which V is credited. Each part is JSON members, added to or overriding
/// a study that has no findings.
struct ScenarioParts {
    const char* safeguard = "";
    const char* layer = "";
    const char* cause = "";
    const char* scenario = "";
    const char* top = "";
    const char* more = ""; ///< the tags of further credited layers, among W, X, Y and Z
};

inline QJsonObject objectOfMembers(const QString& base, const QString& members)
{
    QJsonParseError error;
    const QString text = u'{' + base + (members.isEmpty() ? "" : ",") + members + u'}';
    const QJsonObject object =
        QJsonDocument::fromJson(QString(text).replace(u'\'', u'"').toUtf8(), &error).object();
    EXPECT_EQ(error.error, QJsonParseError::NoError) << text.toStdString();
    return object;
}

inline Study studyFrom(const ScenarioParts& parts)
{
    const QString sound =
        "'pfd': 0.1, 'type': 'relief', 'test_interval_years': 1, 'justification': 'Site data', 'tag': '%1'";
    const QString ticked =
        "'status': 'credited', 'independent': true, 'effective': true, 'auditable': true, 'tag': '%1'";
    QJsonArray safeguards{objectOfMembers(sound.arg("V"), parts.safeguard),
                          objectOfMembers(sound.arg("W"), "'type': 'alarm', 'components': ['LT-2']")};
    QJsonArray layers{objectOfMembers(ticked.arg("V"), parts.layer)};
    for (const char* tag : {"X", "Y", "Z"}) {
        safeguards << objectOfMembers(sound.arg(tag), {});
    }
    for (const QChar tag : QString(parts.more)) {
        layers << objectOfMembers(ticked.arg(tag), {});
    }
    QJsonObject cause = objectOfMembers("'frequency': 0.1, 'available_minutes': 30", parts.cause);
    cause["layers"] = layers;
    QJsonObject scenario = objectOfMembers("'number': '1', 'targets': {'safety': 0.01}", parts.scenario);
    QJsonArray causes = scenario["causes"].toArray();
    scenario["causes"] = causes << cause;
    QJsonObject top = objectOfMembers("'format': 'lopa-study', 'version': 1", parts.top);
    QJsonArray scenarios = top["scenarios"].toArray();
    top["safeguards"] = safeguards;
    top["scenarios"] = scenarios << scenario;
    QStringList warnings;
    const Study study = readStudyJson(QJsonDocument(top).toJson(), warnings).study;
    EXPECT_EQ(warnings, QStringList());
    return study;
}

} // namespace lopa::test
