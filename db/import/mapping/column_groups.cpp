#include "db/import/mapping/column_groups.h"

#include "core/text/words.h"

namespace lopa {
namespace {

int familyOf(Role role)
{
    if (role == Role::Recommendation || role == Role::RecommendationPfd) {
        return 3;
    }
    return isOfLayer(role) ? 2 : static_cast<int>(isOfEnabler(role));
}

/// `last` is the figure of the nearest named layer on its left.
void settleLayerFigure(MappedColumn& stray, const MappedColumn& last)
{
    const Meaning& m = stray.meaning;
    const bool sameLayer = (m.ordinal.isEmpty() || m.ordinal == last.meaning.ordinal) &&
                           (!m.safeguard || m.safeguard == last.meaning.safeguard);
    if (m.unknown > 0 && (last.meaning.unknown == 0 || !sameLayer)) {
        stray.role = Role::Notes;
    } else if (sameLayer) {
        stray.group = last.group;
    }
}

} // namespace

bool isNamed(const QList<MappedColumn>& columns, int group)
{
    return std::ranges::any_of(columns, [group](const MappedColumn& each) {
        return each.group == group && (each.role == Role::LayerText || each.role == Role::LayerTag ||
                                       each.role == Role::EnablerText);
    });
}

void formGroups(QList<MappedColumn>& columns)
{
    struct Group {
        int family = 0;
        QString name;
        QSet<Role> roles;
    };
    QList<Group> groups;
    int last = -1;
    for (MappedColumn& column : columns) {
        const int family = familyOf(column.role);
        const Meaning& m = column.meaning;
        const int kind = family == 1 && m.enabler
                             ? static_cast<int>(*m.enabler)
                             : (family == 2 && m.safeguard ? static_cast<int>(*m.safeguard) : -1);
        const QString name = joinFilled({m.ordinal, kind < 0 ? QString() : "k" + QString::number(kind)}, " ");
        const auto hasRoom = [&](const Group& group) {
            const bool valued = isLayerValue(column.role) && (group.roles.contains(Role::LayerPfd) ||
                                                              group.roles.contains(Role::LayerCredit) ||
                                                              group.roles.contains(Role::LayerRrf));
            // A PFD and an RRF side by side are one layer's, said twice.
            return group.family == family && !group.roles.contains(column.role) &&
                   (!valued || group.name == name || name.isEmpty());
        };
        if (family == 0) {
            continue;
        }
        const auto named = std::ranges::find_if(groups | std::views::reverse, [&](const Group& group) {
            return !name.isEmpty() && group.name == name && hasRoom(group);
        });
        if (named.base() != groups.begin()) {
            last = static_cast<int>(named.base() - groups.begin()) - 1;
        } else if (last < 0 || !hasRoom(groups[last]) ||
                   (!name.isEmpty() && (!groups[last].name.isEmpty() || family == 1))) {
            last = static_cast<int>(groups.size());
            groups.append({family, name});
        }
        groups[last].roles << column.role;
        column.group = last;
    }
}

void settleStrayFigures(QList<MappedColumn>& columns)
{
    const MappedColumn* last = nullptr;
    int modifiers = 0;
    for (MappedColumn& each : columns) {
        const bool stray = !each.chosen && !each.preset && !isNamed(columns, each.group);
        if (isLayerValue(each.role) && !stray) {
            last = &each;
        } else if (isLayerValue(each.role) && last) {
            settleLayerFigure(each, *last);
        } else if (each.role == Role::EnablerValue && each.meaning.enabler) {
            ++modifiers;
        } else if (each.role == Role::EnablerValue && stray && modifiers > 1 && each.meaning.unknown == 0 &&
                   each.meaning.ordinal.isEmpty()) {
            each.role = Role::Notes;
        }
    }
}

} // namespace lopa
