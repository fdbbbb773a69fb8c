#pragma once

#include "core/schema/schema.h"
#include "core/study/follow_up.h"
#include "db/formats/spreadsheet/sheet.h"
#include "db/import/words/doubt.h"
#include "db/import/words/vocabulary.h"
#include <QSet>

namespace lopa {

/// What a column holds.
enum class Role : std::uint8_t {
    Notes,
    Ignored,
    Number,
    Node,
    Deviation,
    Consequence,
    Event,
    Mode,
    HazopReference,
    Ranking,
    LopaFlag,
    Category,
    Severity,
    Target,
    Cause,
    CauseNumber,
    CauseType,
    CauseBasis,
    Initiator,
    Frequency,
    EnablerText,
    EnablerValue,
    EnablerScope,
    EnablerBasis,
    LayerText,
    LayerTag,
    LayerPfd,
    LayerCredit,
    LayerRrf,
    LayerStatus,
    LayerScope,
    LayerType,
    LayerBasis,
    LayerInterval,
    LayerIndependent,
    LayerEffective,
    LayerAuditable,
    Recommendation,
    RecommendationPfd,
    SheetFrequency,
    SheetGap,
    Unit,
    Rules,
};

/// Whether such a column has no part in the calculation: it is dropped, or kept only as notes.
constexpr bool isUnread(Role role)
{
    return role == Role::Notes || role == Role::Ignored;
}

/// Their keys for --map and their labels, in the order of Role.
const QList<Choice>& roles();
constexpr bool isOfEnabler(Role role)
{
    return role >= Role::EnablerText && role <= Role::EnablerBasis;
}
constexpr bool isOfLayer(Role role)
{
    return role >= Role::LayerText && role <= Role::LayerAuditable;
}
constexpr bool isLayerValue(Role role)
{
    return role >= Role::LayerPfd && role <= Role::LayerRrf;
}
constexpr bool isNumeric(Role role)
{
    return isLayerValue(role) || role == Role::Target || role == Role::Frequency ||
           role == Role::EnablerValue || role == Role::RecommendationPfd || role == Role::SheetFrequency ||
           role == Role::SheetGap;
}

/// Which cells of a doubted column put their row in doubt.
enum class RaisedBy : std::uint8_t { AnyCell, BriefCell, Figure };

struct MappedColumn {
    int column = 0;
    QString heading; ///< with the one above it in front
    Meaning meaning;
    Role role = Role::Notes;
    bool chosen = false; ///< by the user, rather than guessed
    bool preset = false; ///< by the layout
    /// Set if its heading is not all understood, or if it counts for nothing and might have.
    std::optional<Doubt> doubt;
    RaisedBy raisedBy = RaisedBy::AnyCell;
    int group = -1; ///< the columns of one enabler, layer or recommendation share this
};

/// The user's say on the mapping.
struct MappingChoices {
    /// By a heading, the start of one, or a column's letters.
    QMap<QString, Role> byName;
    QHash<int, Role> byColumn;
    std::optional<int> headingRow;
    QSet<QString> confirmed; ///< the keys of doubts
};

struct Mapping {
    // Positions among the sheet's rows with content.
    qsizetype firstHeading = 0;
    qsizetype firstData = 0;
    QList<MappedColumn> columns;
    bool hazop = false;

    /// Null if there is none.
    const MappedColumn* first(Role role) const;
    /// Whether there is anything to make scenarios of.
    bool usable() const
    {
        return first(Role::Cause) || first(Role::Consequence) ||
               (first(Role::Frequency) && first(Role::Target));
    }
};

/// `presets` are the roles that a layout has settled, by column.
Mapping guessMapping(const Sheet& sheet, const MappingChoices& choices = {},
                     const QHash<int, Role>& presets = {});

/// The columns that a name of the user's stands for: a whole heading, a column's letters, or the start of one
/// heading.
QList<int> columnsNamed(const Mapping& mapping, const QString& name);

} // namespace lopa
