#include "db/store/record_reader.h"

#include "core/schema/validation.h"
#include "core/schema/walk.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/work/parallel.h"
#include "db/store/checksum.h"
#include "db/store/columns.h"
#include "db/store/record_filler.h"
#include "db/store/stored_tables.h"

#include <atomic>
#include <bitset>
#include <map>
#include <set>
#include <unordered_map>

namespace lopa {
namespace {

/// The records that a table's rows may belong to.
class Owners {
public:
    using Entry = std::pair<Id, Record*>;

    Owners() = default;
    explicit Owners(std::vector<Entry> entries) : m_entries(std::move(entries))
    {
        if (!std::ranges::is_sorted(m_entries, {}, &Entry::first)) {
            std::ranges::stable_sort(m_entries, {}, &Entry::first);
        }
    }

    qsizetype size() const { return std::ssize(m_entries); }
    Id idAt(qsizetype place) const { return m_entries[place].first; }
    Record& at(qsizetype place) const { return *m_entries[place].second; }

    /// -1 if it is not among them. Rows mostly come in the order of their owners, so `last` is tried first.
    qsizetype placeOf(Id id, qsizetype last = 0) const
    {
        for (qsizetype next = last; next < std::min(last + 2, size()); ++next) {
            if (idAt(next) == id) {
                return next;
            }
        }
        const auto found = std::ranges::lower_bound(m_entries, id, {}, &Entry::first);
        return found != m_entries.end() && found->first == id ? found - m_entries.begin() : -1;
    }

private:
    std::vector<Entry> m_entries;
};

/// By position, and then by id.
using Order = std::pair<double, Id>;

/// A nested record whose position is not the one at which its row put it.
struct Misplaced {
    qsizetype owner = 0;
    Id id = Id::None;
    double position = 0;
};

/// Two parts of a table may hold rows of one owner. Neighbouring owners share a lock.
class OwnerLocks {
public:
    explicit OwnerLocks(qsizetype owners) : m_locks(owners / ownersPerLock + 1) {}

    /// A thread holds one at a time, and keeps it for the rows that follow.
    void hold(std::unique_lock<std::mutex>& held, qsizetype owner)
    {
        if (std::mutex& wanted = m_locks[owner / ownersPerLock]; held.mutex() != &wanted) {
            held = {};
            held = std::unique_lock(wanted);
        }
    }

private:
    static constexpr qsizetype ownersPerLock = 64;

    std::vector<std::mutex> m_locks;
};

class RecordLoader {
public:
    explicit RecordLoader(StoredTables& tables) : m_tables(tables) {}

    StudyRead read()
    {
        Study study;
        const auto readTables = [&](bool scenarios) {
            for (const Schema* schema : tableSchemas()) {
                if ((schema->table == Table::Scenarios) == scenarios) {
                    study.list(*schema->table) = readTable(*schema);
                }
            }
        };
        together(m_tables.isLarge(), [&] { readTables(true); }, [&] { readTables(false); });
        m_tables.select("counter", "next_id", {},
                        [&study](const Snapshot::Row& row) { study.reserveIdsBelow(idFromSql(row[0])); });
        refuseMissingRows();
        refuseOrphanedItems();
        Id last = Id::None;
        together(m_tables.isLarge(), [&] { validateStudy(study); }, [&] { last = lastOfUniqueIds(); });
        study.reserveIdsBelow(Id{static_cast<qint64>(last) + 1});
        return {std::move(study), m_digest};
    }

private:
    using ScanRows = std::function<void(const Snapshot::Visit&)>;

    /// Has `readPart` read each part of a table, on all cores. With an `owner` column, only the rows that
    /// have one.
    void forEachPart(const Schema& schema, const QString& owner, const std::vector<Snapshot::Part>& parts,
                     const std::function<void(qsizetype part, RecordFiller&, const ScanRows&)>& readPart)
    {
        const QString columns = "id, position" + columnList(schema) + (owner.isEmpty() ? "" : ", " + owner);
        const QString condition = owner.isEmpty() ? QString("1") : owner + " IS NOT NULL";
        const auto work = [&](qsizetype part) {
            RecordFiller filler(schema);
            readPart(part, filler, [&](const Snapshot::Visit& visit) {
                m_tables.scan(schema.name, columns, condition, parts[part], visit);
            });
            RowsRead read = filler.finish();
            m_digest += read.digest;
            const std::scoped_lock lock(m_tallying);
            m_rowsRead[schema.name] += std::ssize(read.ids);
            m_ids.push_back(std::move(read.ids));
        };
        inParallel(std::ssize(parts), work, 1);
    }

    RecordList readTable(const Schema& schema)
    {
        using Placed = std::pair<Order, std::shared_ptr<Record>>;
        const auto parts = m_tables.partsOf(schema.name);
        std::vector<std::vector<Placed>> found(parts.size());
        forEachPart(schema, {}, parts, [&](qsizetype part, RecordFiller& filler, const ScanRows& scan) {
            std::vector<Placed> own;
            scan([&](const Snapshot::Row& row) {
                Record& record =
                    *own.emplace_back(Order(numberFromSql(row[1]), idFromSql(row[0])), schema.make()).second;
                filler.fill(record, row);
                filler.place(Id::None, 0);
            });
            found[part] = std::move(own);
        });
        std::vector<Placed> placed;
        std::vector<Owners::Entry> owners;
        for (Placed& each : found | std::views::join) {
            owners.emplace_back(each.first.second, each.second.get());
            placed.push_back(std::move(each));
        }
        if (schema.single() && placed.size() != 1) {
            throw Error(Tr::tr("table %1: It must have exactly one row.").arg(schema.name));
        }
        if (!std::ranges::is_sorted(placed, {}, &Placed::first)) {
            std::ranges::stable_sort(placed, {}, &Placed::first);
        }
        RecordList records;
        for (const Placed& each : placed) {
            records.append(each.second);
        }
        readContents(schema, Owners(std::move(owners)));
        return records;
    }

    void readList(const Schema& schema, const Field& field, const Owners& owners)
    {
        const QString table = listTableOf(schema, field);
        const QString owner = ownerColumnOf(schema);
        qint64 read = 0;
        std::vector<const Record*> filled;
        m_tables.select(table, owner + ", value", "NOT INDEXED ORDER BY " + owner + ", position",
                        [&](const Snapshot::Row& row) {
                            ++read;
                            const Id id = idFromSql(row[0]);
                            const qsizetype place = owners.placeOf(id);
                            Record* record = place < 0 ? nullptr : &owners.at(place);
                            noteItem(table, id, record != nullptr);
                            if (!record) {
                                return;
                            }
                            const Value list = field.get(*record);
                            if (isBlank(list)) {
                                filled.push_back(record);
                            }
                            const Value item = fromSql(field, row[1]);
                            if (field.kind == FieldKind::RefList) {
                                field.set(*record, idsIn(list) << std::get<Id>(item));
                            } else {
                                field.set(
                                    *record,
                                    QStringList(isBlank(list) ? QStringList() : std::get<QStringList>(list))
                                        << std::get<QString>(item));
                            }
                        });
        for (const Record* record : filled) {
            m_digest += checksumOf(record->id, field, field.get(*record));
        }
        // A lost receptor would credit its layer for them all.
        m_tables.expectCount(table, read, "GROUP BY value");
    }

    /// Enablers are read in two batches, so an owner that is not in one may be in the other.
    void noteItem(const QString& table, Id owner, bool found)
    {
        const std::scoped_lock lock(m_tallying);
        m_itemOwners[table][owner] |= found;
    }

    void readChildren(const Schema& schema, const ChildList& list, const Owners& owners)
    {
        const auto parts = m_tables.partsOf(list.schema->name);
        std::vector<std::vector<Misplaced>> misplaced(parts.size());
        OwnerLocks locks(owners.size());
        const auto readPart = [&](qsizetype part, RecordFiller& filler, const ScanRows& scan) {
            std::unique_lock<std::mutex> held;
            qsizetype place = 0;
            int siblings = 0;
            scan([&](const Snapshot::Row& row) {
                place = owners.placeOf(idFromSql(row.back()), place);
                if (place < 0) {
                    throw orphanedRow();
                }
                locks.hold(held, place);
                Record& owner = owners.at(place);
                const int index = list.size(owner);
                if (index == 0) {
                    // Neighbours tend to be alike, and a list that grows is moved.
                    list.reserve(owner, siblings);
                }
                siblings = index + 1;
                Record& child = list.insert(owner, index);
                filler.fill(child, row);
                filler.place(owner.id, index);
                if (const double position = numberFromSql(row[1]); position != index) {
                    misplaced[part].push_back({place, child.id, position});
                }
            });
        };
        forEachPart(*list.schema, ownerColumnOf(schema), parts, readPart);

        std::map<qsizetype, QHash<Id, double>> positions;
        for (const Misplaced& each : misplaced | std::views::join) {
            positions[each.owner].insert(each.id, each.position);
        }
        for (const auto& [owner, stated] : positions) {
            putInOrder(list, owners.at(owner), stated);
        }
    }

    /// `stated` has the position of each child that is not at its own.
    void putInOrder(const ChildList& list, Record& owner, const QHash<Id, double>& stated)
    {
        std::vector<Order> sorted;
        quint64 change = 0;
        for (int i = 0; i < list.size(owner); ++i) {
            const Id id = list.at(owner, i).id;
            change -= checksumOfPlace(id, owner.id, i);
            const Order order(stated.value(id, i), id);
            const auto place = sorted.insert(std::ranges::upper_bound(sorted, order), order);
            if (const auto to = static_cast<int>(place - sorted.begin()); to != i) {
                list.move(owner, i, to);
            }
        }
        for (int i = 0; i < std::ssize(sorted); ++i) {
            change += checksumOfPlace(sorted[i].second, owner.id, i);
        }
        m_digest += change;
    }

    /// Whether any row may belong to a record of this kind.
    bool mayOwnRows(const Schema& schema)
    {
        return std::ranges::any_of(schema.fields,
                                   [&](const Field& field) {
                                       return field.isList() && m_tables.hasRows(listTableOf(schema, field));
                                   }) ||
               std::ranges::any_of(schema.children, [this](const ChildList& list) {
                   return m_tables.hasRows(list.schema->name);
               });
    }

    static Owners childrenOf(const ChildList& list, const Owners& owners)
    {
        std::vector<Owners::Entry> children;
        for (qsizetype place = 0; place < owners.size(); ++place) {
            for (int i = 0, count = list.size(owners.at(place)); i < count; ++i) {
                Record& child = list.edit(owners.at(place), i);
                children.emplace_back(child.id, &child);
            }
        }
        return Owners(std::move(children));
    }

    /// Reads the lists and the nested records of these records.
    void readContents(const Schema& schema, const Owners& owners)
    {
        for (const Field& field : schema.fields) {
            if (field.isList()) {
                readList(schema, field, owners);
            }
        }
        for (const ChildList& list : schema.children) {
            readChildren(schema, list, owners);
            // Only now, since adding to a list moves what is in it.
            readContents(*list.schema, mayOwnRows(*list.schema) ? childrenOf(list, owners) : Owners());
        }
    }

    void refuseOrphanedItems() const
    {
        for (auto table = m_itemOwners.begin(); table != m_itemOwners.end(); ++table) {
            if (table->values().contains(false)) {
                throw orphanedRow().at(Tr::tr("table %1").arg(table.key()));
            }
        }
    }

    void refuseMissingRows()
    {
        const std::vector counts(m_rowsRead.begin(), m_rowsRead.end());
        const auto check = [&](qsizetype i) { m_tables.expectCount(counts[i].first, counts[i].second); };
        inParallel(std::ssize(counts), check, m_tables.isLarge() ? 1 : std::ssize(counts));
    }

    Id lastOfUniqueIds() const
    {
        constexpr quint64 idsPerPage = 512;
        std::unordered_map<quint64, std::bitset<idsPerPage>> seen;
        auto page = seen.end();
        Id last = Id::None;
        std::set<Id> twice;
        for (const Id id : m_ids | std::views::join) {
            const auto number = static_cast<quint64>(id);
            if (page == seen.end() || page->first != number / idsPerPage) {
                page = seen.try_emplace(number / idsPerPage).first;
            }
            if (page->second[number % idsPerPage]) {
                twice.insert(id);
            }
            page->second[number % idsPerPage] = true;
            last = std::max(last, id);
        }
        if (!twice.empty()) {
            throw Error(Tr::tr("Two records have the id %1.").arg(static_cast<qint64>(*twice.begin())));
        }
        return last;
    }

    StoredTables& m_tables;
    std::atomic<quint64> m_digest = 0;
    std::mutex m_tallying; ///< for those below
    std::vector<std::vector<Id>> m_ids;
    std::map<QString, qint64> m_rowsRead;
    QHash<QString, QHash<Id, bool>> m_itemOwners;
};

} // namespace

StudyRead readRecords(StoredTables& tables)
{
    return RecordLoader(tables).read();
}

} // namespace lopa
