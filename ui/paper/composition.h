#pragma once

#include "core/study/report_choices.h"
#include "ui/grid/cell.h"

#include <QImage>

#include "core/review/comments.h"
#include "core/work/progress.h"
#include <QMap>
#include <functional>
#include <variant>
#include <vector>

class QPainter;

namespace lopa {

/// A printed document as a run of blocks, before any page break. All its text is plain.
class Composition {
public:
    struct Column {
        QString title;
        double share = 1;
        bool numeric = false;
        bool namesScenarios = false; ///< by their numbers, which a review copy makes links
    };
    /// One with a single cell spans the table.
    using Row = QList<CellLook>;
    using Facts = QList<std::pair<QString, QString>>;
    /// It may be called from any thread, and after the study has changed.
    using Paint = std::function<void(QPainter&, const QRectF&)>;

    struct Cover {
        QString kind;
        QString title;
        QStringList lines;
        QImage logo;
    };
    struct Contents {};
    /// It is listed in the contents, and names the pages that follow in their running head.
    struct Title {
        QString text;
        QString runningHead;
        bool minor = false;
        bool newPage = true;
        std::optional<Subject> subject; ///< that a reviewer can comment on
    };
    struct Heading {
        QString text;
    };
    struct Paragraph {
        QString text;
        Tone tone = Tone::Plain;
    };
    /// The headings repeat on each page. A row is split only if it is taller than a page.
    struct Grid {
        QList<Column> columns;
        QList<Row> rows;
        int leastLines = 1;
        // For a review copy.
        QMap<qsizetype, Subject> subjects; ///< by row
        QStringList groupings;             ///< the ways in which its rows can be grouped
        QList<QStringList> groups;         ///< for each row, its group in each of those ways

        /// Empty if the columns have no titles.
        Row headings() const;
    };
    struct Picture {
        QString name;
        double heightInLines = 0;
        Paint paint;
    };
    struct PageBreak {};
    /// The pages that follow lie this way.
    struct Turn {
        bool landscape = false;
    };
    /// Sheets that start on a new page, and are composed only when they are set, on any thread. A site has
    /// too
    /// many to hold at once. Only `paginate` takes these.
    struct Later {
        QStringList titles; ///< of its sheets, for the contents
        std::function<void(Composition&)> compose;
    };

    using Block =
        std::variant<Cover, Contents, Title, Heading, Paragraph, Grid, Picture, PageBreak, Turn, Later>;

    /// Numbers it, after the chapters before it.
    void chapter(const QString& text, bool newPage = true);
    void heading(const QString& text) { blocks.emplace_back(Heading{text}); }
    void paragraph(const QString& text, Tone tone = Tone::Plain);
    /// With no rows there is none, and it returns null.
    Grid* table(const QList<Column>& columns, QList<Row> rows, int leastLines = 1);
    /// Labels beside their values, leaving out those with none.
    void facts(const Facts& facts);
    /// So many sheets, each of which `add` begins with a minor title that `titleOf` gives. Beyond the first
    /// few
    /// they are left for later, so both must hold copies of all that they use.
    void sheets(qsizetype count, const std::function<QString(qsizetype)>& titleOf,
                const std::function<void(Composition&, qsizetype)>& add);

    /// Composes what was left for later, for a writer that takes all at once.
    void composeAll(Progress& progress);

    void picture(const QString& name, double heightInLines, Paint paint);

    QString title;
    QString edition;         ///< in the foot of every page
    QString stamp;           ///< in the head of every page, such as "DRAFT"
    QString confidentiality; ///< in the foot of every page
    StudyName study;
    Paper paper = Paper::A4;
    std::vector<Block> blocks;

private:
    int m_chapters = 0;
};

} // namespace lopa
