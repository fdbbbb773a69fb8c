#include "db/import/open_pha/open_pha_records.h"

#include "core/change/draft.h"
#include "core/schema/names.h"
#include "core/study/proceedings.h"
#include "core/text/error.h"
#include "core/text/number_parser.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/import/words/vocabulary.h"

#include <QRegularExpression>

namespace lopa {
namespace {

QString unescaped(const QString& text)
{
    static const QRegularExpression entity(
        R"(&(?:#(\d{1,7})|#[xX]([0-9a-fA-F]{1,6})|(amp|lt|gt|quot|apos|nbsp));)");
    static const QHash<QString, QString> names{{"amp", "&"},   {"lt", "<"},   {"gt", ">"},
                                               {"quot", "\""}, {"apos", "'"}, {"nbsp", " "}};
    QString plain;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : entity.globalMatch(text)) {
        const char32_t code = match.captured(1).toUInt() + match.captured(2).toUInt(nullptr, 16);
        plain += text.mid(done, match.capturedStart() - done) +
                 (code > 0 ? QString::fromUcs4(&code, 1) : names.value(match.captured(3)));
        done = match.capturedEnd();
    }
    return plain + text.mid(done);
}

void addCriteria(Draft& draft, const PhaRecord& root, QList<Problem>& problems)
{
    for (const PhaRecord& severity : root.child("Risk_Criteria").list("Severities")) {
        const QString type = severity.text("Severity_Type").isEmpty()
                                 ? QString("Safety")
                                 : severity.text("Severity_Type").simplified();
        const QString key = receptorNamed(type).isEmpty() ? type : receptorNamed(type);
        Id id = idByName(draft.study(), schemaOf<Receptor>(), key);
        if (id == Id::None) {
            id = draft.insert(Receptor{{}, key, type, key == "safety" || key == "community"}).id;
        }
        std::vector<Level>& levels = draft.edit<Receptor>(id).levels;
        Level level{{draft.newId()}, severity.text("Code").simplified(), severity.text("RM_Description")};
        while (level.key.isEmpty() || std::ranges::count(levels, level.key, &Level::key) > 0) {
            level.key = successor(level.key);
        }
        try {
            level.tolerable = parseNumber(severity.text("RM_Tmel"), Quantity::Tolerable).value;
        } catch (const Error& error) {
            problems.append({Tr::tr("Severity %1 of %2").arg(level.key, type), error.message()});
        }
        levels.push_back(level);
    }
}

void addTeam(Draft& draft, const PhaRecord& root)
{
    QHash<QString, Id> members;
    for (const PhaRecord& each : root.list("Team_Members")) {
        const QString name =
            freeName(draft.study(), Table::Team,
                     each.text("Name").isEmpty() ? Tr::tr("Member 1") : each.text("Name").simplified());
        members.insert(
            each.text("ID"),
            draft
                .insert(Member{{},
                               name,
                               each.text("Title"),
                               each.text("Company"),
                               joinFilled({each.text("Expertise"), each.text("Team_Member_Comments")}, ". ")})
                .id);
    }
    QHash<QString, IdList> attendance;
    for (const PhaRecord& each : root.list("Team_Members_Sessions")) {
        IdList& present = attendance[each.text("Session_ID")];
        if (const Id member = members.value(each.text("Team_Member_ID"));
            member != Id::None && !present.contains(member) &&
            QStringList{"present", "partial", "true"}.contains(each.text("Value").toLower())) {
            present << member;
        }
    }
    for (const PhaRecord& each : root.list("Sessions")) {
        draft.insert(Meeting{{},
                             each.date("Date"),
                             {},
                             joinFilled({each.text("Session"), each.text("Session_Comments"),
                                         each.date("Date").isValid() ? QString() : each.text("Date")},
                                        ". "),
                             attendance.value(each.text("ID"))});
    }
}

} // namespace

const Json* PhaRecord::find(const QString& key) const
{
    if (!m_json) {
        return nullptr;
    }
    const auto found = m_json->find(key.toStdString());
    return found == m_json->end() ? nullptr : &*found;
}

QString PhaRecord::text(const QString& key) const
{
    const Json* value = find(key);
    if (!value || value->is_null() || value->is_structured()) {
        return {};
    }
    m_asked->insert(value);
    const QString text =
        value->is_string() ? unescaped(textOf(*value)).trimmed() : QString::fromStdString(value->dump());
    return text == "null" || (text == "empty" && key.endsWith("ID")) ? QString() : text;
}

std::optional<bool> PhaRecord::flag(const QString& key) const
{
    return yesOrNo(text(key));
}

QDate PhaRecord::date(const QString& key) const
{
    const QDate american = QDate::fromString(text(key), "M/d/yyyy");
    return american.isValid() ? american : QDate::fromString(text(key).left(10), Qt::ISODate);
}

PhaRecord PhaRecord::child(const QString& key) const
{
    return has(key) ? PhaRecord(*find(key), m_asked) : PhaRecord();
}

QList<PhaRecord> PhaRecord::list(const QString& key) const
{
    QList<PhaRecord> records;
    const Json* items = find(key);
    for (size_t i = 0; items && items->is_array() && i < items->size(); ++i) {
        if (const PhaRecord record((*items)[i], m_asked);
            record.exists() && !(record.has("ID") && record.text("ID").isEmpty())) {
            records << record;
        }
    }
    return records;
}

QSet<QString> PhaRecord::falseKeys() const
{
    QSet<QString> keys;
    if (!m_json) {
        return keys;
    }
    for (const auto& [key, value] : m_json->items()) {
        if (value == false || value == "false") {
            keys << QString::fromStdString(key);
        }
        keys += PhaRecord(value, m_asked).falseKeys();
    }
    return keys;
}

QStringList PhaRecord::unread() const
{
    QStringList fields;
    if (!m_json) {
        return fields;
    }
    for (const auto& [name, value] : m_json->items()) {
        const QString key = QString::fromStdString(name);
        if (m_asked->contains(&value) || key.endsWith("ID")) {
            continue;
        }
        if (const QString said = text(key); !said.isEmpty() && said != "false") {
            fields << QString(key).replace(u'_', u' ') + ": " + said;
        }
        // The same record may stand in several rows.
        m_asked->remove(&value);
    }
    return fields;
}

Study proceedingsOf(const PhaRecord& root, QList<Problem>& problems)
{
    Draft draft{Study()};
    const PhaRecord overview = root.child("Overview");
    auto& about = draft.edit<About>(draft.study().about().id);
    about.title = overview.text("Study_Name").simplified();
    about.facility =
        joinFilled({overview.text("Facility"), overview.text("Facility_Location")}, ", ").simplified();
    about.process = overview.text("Unit");
    about.scope = joinFilled({overview.text("Project_Description"), overview.text("General_Notes")}, "\n");
    about.scope = joinFilled(QStringList{about.scope} + overview.unread(), "\n");
    for (const PhaRecord& node : root.list("Nodes")) {
        if (const QString text = joinFilled({node.text("Intention"), node.text("Design_Conditions"),
                                             node.text("Operating_Conditions"), node.text("Node_Comments")},
                                            ". ");
            !text.isEmpty()) {
            about.description =
                joinFilled({about.description, node.text("Node_Description") + ": " + text}, "\n");
        }
    }
    addCriteria(draft, root, problems);
    addTeam(draft, root);
    for (const PhaRecord& each : root.list("Drawings")) {
        draft.insert(Reference{{},
                               each.text("Drawing"),
                               each.text("Drawing_Description"),
                               each.text("Revision"),
                               each.text("Link")});
    }
    for (const PhaRecord& each : root.list("Parking_Lot")) {
        draft.insert(ParkedItem{{},
                                each.text("Parking_Lot_Issue"),
                                Id::None,
                                each.text("Responsible_Party"),
                                each.text("Response")});
    }
    return draft.study();
}

} // namespace lopa
