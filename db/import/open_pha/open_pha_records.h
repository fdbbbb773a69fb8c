#pragma once

#include "db/formats/json/json.h"
#include "db/import/rows/lines.h"

namespace lopa {

/// An object of an Open-PHA file, which may be missing. It points into the parsed file.
class PhaRecord {
public:
    PhaRecord() = default;
    explicit PhaRecord(const Json& json) : PhaRecord(json, std::make_shared<QSet<const Json*>>()) {}

    bool exists() const { return m_json != nullptr; }
    bool has(const QString& key) const { return find(key) != nullptr; }
    /// Without its HTML escapes; empty if it is unset in any of the file's ways.
    QString text(const QString& key) const;
    std::optional<bool> flag(const QString& key) const;
    QDate date(const QString& key) const;
    PhaRecord child(const QString& key) const;
    /// Without the placeholders.
    QList<PhaRecord> list(const QString& key) const;
    /// At any depth.
    QSet<QString> falseKeys() const;
    /// "Cause Type: Human error", for each field with content that nobody has asked for.
    QStringList unread() const;

private:
    PhaRecord(const Json& json, std::shared_ptr<QSet<const Json*>> asked)
        : m_json(json.is_object() ? &json : nullptr), m_asked(std::move(asked))
    {
    }

    const Json* find(const QString& key) const;

    const Json* m_json = nullptr;
    std::shared_ptr<QSet<const Json*>> m_asked; ///< in the whole file
};

/// The title, criteria, team, meetings, drawings and parking lot.
Study proceedingsOf(const PhaRecord& root, QList<Problem>& problems);

} // namespace lopa
