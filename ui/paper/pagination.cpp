#include "ui/paper/pagination.h"
#include "core/work/parallel.h"

#include "core/text/tr.h"

#include "ui/paper/running_heads.h"
#include "ui/paper/table_rows.h"
#include <QPainter>
#include <future>

namespace lopa {
namespace {

constexpr double blockGap = 90;
constexpr double leastOnLastPage = 0.25;
constexpr double smallestPicture = 0.66;

/// How a sheet is made to fall better on its pages.
struct Fit {
    double pictureScale = 1;
    int shortPage = -1; ///< it ends early, by the cut
    double cut = 0;
};

class Paginator {
public:
    Paginator(Composition composition, Progress& progress, Typesetter& type)
        : m_composition(std::move(composition)), m_progress(progress), m_body(bodyOf(m_composition.paper)),
          m_result{m_composition.title, pageSizeOf(m_composition.paper),
                   pageSizeOf(m_composition.paper).size(QPageSize::Inch) * paperResolution},
          m_type(type)
    {
    }

    Pagination run() &&
    {
        setAll();
        if (pageIndex() < 0) {
            makeRoom(0);
        }
        packAllBut(0);
        numberContents();
        const RunningHeads heads{m_composition.title,           m_composition.edition, m_composition.stamp,
                                 m_composition.confidentiality, m_result.pages.size(), m_covered};
        m_result.dress = [heads, paper = m_composition.paper](PaperPage& page, size_t index,
                                                              Typesetter& type) {
            heads.addTo(page, index, bodyOf(paper, page.landscape), type);
        };
        m_result.shapes = m_type.shapes();
        return std::move(m_result);
    }

private:
    PaperPage& page() { return m_open.back(); }
    int pageIndex() const { return static_cast<int>(m_result.pages.size() + m_open.size()) - 1; }

    void setAll()
    {
        std::vector<Composition::Block>& blocks = m_composition.blocks;
        for (qint64 from = 0; from < std::ssize(blocks);) {
            const auto* title = std::get_if<Composition::Title>(&blocks[from]);
            const qint64 to = title && title->minor ? endOfSheet(from) : from + 1;
            m_inSheet = title && title->minor;
            m_inSheet ? setSheet(from, to) : setBlocks(from, to);
            packAllBut(1);
            for (; from < to; ++from) {
                if (auto* grid = std::get_if<Composition::Grid>(&blocks[from])) {
                    *grid = {};
                }
            }
        }
    }

    void packAllBut(size_t kept)
    {
        for (; m_open.size() > kept; m_open.pop_front()) {
            m_result.pages.emplace_back(std::move(m_open.front()));
        }
    }

    void numberContents()
    {
        for (auto each = m_listed.begin(); each != m_listed.end();) {
            const int index = each->page;
            PaperPage contents = m_result.pages[index].unpacked();
            for (; each != m_listed.end() && each->page == index; ++each) {
                putRight(contents, QString::number(m_result.bookmarks.at(each->bookmark).page + 1),
                         {bodyOf(m_composition.paper).right(), each->y}, Face::Body, m_colors.text);
            }
            m_result.pages[index] = PackedPage(std::move(contents));
        }
    }

    /// The pages of a Later block, with where they leave off.
    struct SetAhead {
        Pagination pages;
        PaperPage last;
        double y = 0;
    };

    /// Sets this block, and some of its kind that follow it, on all cores.
    void setAhead()
    {
        const auto cores = std::min<qint64>(coreCount(), 8);
        constexpr qint64 blocksForEach = 10;
        std::vector<const Composition::Later*> run;
        for (qint64 i = m_block;
             i < std::min<qint64>(m_block + blocksForEach * cores, std::ssize(m_composition.blocks)) &&
             std::holds_alternative<Composition::Later>(m_composition.blocks[i]);
             ++i) {
            run.push_back(&std::get<Composition::Later>(m_composition.blocks[i]));
        }
        m_ahead.resize(run.size());
        std::atomic<size_t> next = 0;
        const auto work = [&](Typesetter& type) {
            for (size_t i = next++; i < run.size() && !m_progress.cancelled(); i = next++) {
                Composition part;
                part.paper = m_composition.paper;
                run[i]->compose(part);
                Progress unwatched;
                Paginator setter(std::move(part), unwatched, type);
                setter.setAll();
                m_ahead[i] = {std::move(setter.m_result), std::move(setter.page()), setter.m_y};
            }
        };
        std::vector<std::future<void>> helpers;
        for (qint64 i = 1; i < std::min<qint64>(cores, std::ssize(run)); ++i) {
            helpers.push_back(std::async(std::launch::async, [&] {
                Typesetter type(m_type.shapes());
                work(type);
            }));
        }
        work(m_type);
        std::ranges::for_each(helpers, &std::future<void>::get);
        m_progress.step(m_block, std::ssize(m_composition.blocks));
    }

    void set(const Composition::Later& /*later*/)
    {
        if (m_ahead.empty()) {
            setAhead();
        }
        SetAhead part = std::move(m_ahead.front());
        m_ahead.pop_front();
        packAllBut(0);
        for (Bookmark& each : part.pages.bookmarks) {
            each.page += static_cast<int>(m_result.pages.size());
            m_result.bookmarks.push_back(std::move(each));
        }
        std::ranges::move(part.pages.pages, std::back_inserter(m_result.pages));
        m_head = part.last.head;
        m_open.push_back(std::move(part.last));
        m_y = part.y;
        m_breakNext = false;
    }

    double bottom() const { return m_body.bottom() - (pageIndex() == m_fit.shortPage ? m_fit.cut : 0); }

    void setBlocks(qint64 from, qint64 to)
    {
        for (m_block = from; m_block < to; ++m_block) {
            m_progress.step(m_block, std::ssize(m_composition.blocks));
            std::visit([this](const auto& each) { set(each); }, m_composition.blocks[m_block]);
        }
    }

    qint64 endOfSheet(qint64 from) const
    {
        return std::find_if(m_composition.blocks.begin() + from + 1, m_composition.blocks.end(),
                            [](const Composition::Block& each) {
                                return std::holds_alternative<Composition::Title>(each) ||
                                       std::holds_alternative<Composition::Turn>(each) ||
                                       std::holds_alternative<Composition::Later>(each);
                            }) -
               m_composition.blocks.begin();
    }

    /// A sheet shares a page only if it fits there whole, and leaves no few lines alone on its last.
    void setSheet(qint64 from, qint64 to)
    {
        const bool shares = !std::get<Composition::Title>(m_composition.blocks[from]).newPage && !m_breakNext;
        const PaperPage shared = shares ? page() : PaperPage();
        const auto start = std::tuple(m_open.size(), m_result.bookmarks.size(), m_y, m_breakNext);
        bool ownPage = false;
        // Returns how many further pages it took.
        const auto attempt = [&](const Fit& fit) {
            const auto& [pages, bookmarks, y, breakNext] = start;
            m_open.resize(pages);
            m_result.bookmarks.resize(bookmarks);
            if (shares) {
                page() = shared;
            }
            m_y = y;
            m_breakNext = breakNext || ownPage;
            m_fit = fit;
            setBlocks(from, to);
            m_fit = {};
            return pageIndex() - m_result.bookmarks.back().page;
        };
        int further = attempt({});
        if (further > 0 && shares &&
            !std::holds_alternative<Composition::Title>(m_composition.blocks[from - 1])) {
            ownPage = true;
            further = attempt({});
        }
        const double lacking = leastOnLastPage * m_body.height() - (m_y - m_body.top());
        const int lastFull = pageIndex() - 1;
        if (further == 0 || m_y > m_body.center().y() ||
            attempt({.pictureScale = smallestPicture}) < further) {
            return;
        }
        attempt({});
        if (lacking > 0) {
            // What already went over may have left a gap, so the cut grows until enough follows it.
            const double tenth = m_body.height() / 10;
            for (int tenths = 0; lacking + tenths * tenth < m_body.height() / 2; ++tenths) {
                attempt({.shortPage = lastFull, .cut = lacking + tenths * tenth});
                if (m_y - m_body.top() >= leastOnLastPage * m_body.height()) {
                    break;
                }
            }
        }
    }

    void makeRoom(double height)
    {
        if (std::exchange(m_breakNext, false) || (m_y + height > bottom() && m_y > m_body.top())) {
            // A sheet may yet be set again.
            packAllBut(m_inSheet ? m_open.size() : 0);
            m_open.push_back({.head = m_head, .landscape = m_body.width() > m_body.height()});
            m_y = m_body.top();
            m_progress.step(m_block, std::ssize(m_composition.blocks));
        }
    }

    void putRight(PaperPage& on, const QString& text, QPointF end, Face face, const QColor& ink)
    {
        on.texts.push_back({text, end - QPointF(m_type.width(text, face), 0), face, ink});
    }

    void setText(const QString& text, Face face, const QColor& ink, double roomAfter = 0)
    {
        for (const QString& line : m_type.wrap(text, face, m_body.width())) {
            makeRoom(lineHeightOf(face) + roomAfter);
            page().texts.push_back({line, {m_body.left(), m_y + sizeOf(face)}, face, ink});
            m_y += lineHeightOf(face);
        }
    }

    void rule(double weight, const QColor& ink)
    {
        page().fills.emplace_back(QRectF(m_body.left(), m_y - weight, m_body.width(), weight), ink);
    }

    void set(const Composition::Cover& cover)
    {
        makeRoom(0);
        m_covered = true;
        page().fills.emplace_back(QRectF(0, 0, m_result.size.width(), 260), m_colors.accent);
        if (!cover.logo.isNull()) {
            const QSizeF size = QSizeF(cover.logo.size()).scaled(1900, 700, Qt::KeepAspectRatio);
            page().pictures.emplace_back(QRectF({m_body.left(), m_y}, size),
                                         [logo = cover.logo](QPainter& painter, const QRectF& room) {
                                             painter.drawImage(room, logo);
                                         });
        }
        putRight(page(), m_composition.stamp, {m_body.right(), m_y + sizeOf(Face::Chapter)}, Face::Chapter,
                 m_colors.bad);
        m_y += m_body.height() * 0.24;
        setText(cover.kind, Face::Sheet, m_colors.accent);
        m_y += blockGap;
        setText(cover.title, Face::Cover, m_colors.text);
        m_y += 2 * blockGap;
        rule(10, m_colors.accent);
        m_y += 2 * blockGap;
        for (const QString& line : cover.lines) {
            setText(line, Face::Heading, m_colors.muted);
            m_y += blockGap / 2;
        }
        m_y = std::max(m_y + blockGap, m_body.top() + m_body.height() * 0.62);
    }

    void set(const Composition::Contents& /*contents*/)
    {
        m_head = Tr::tr("Contents");
        m_breakNext = true;
        setText(m_head, Face::Chapter, m_colors.text);
        m_y += blockGap;
        std::vector<Composition::Title> titles;
        for (const Composition::Block& block : m_composition.blocks) {
            if (const auto* title = std::get_if<Composition::Title>(&block)) {
                titles.push_back(*title);
            } else if (const auto* later = std::get_if<Composition::Later>(&block)) {
                for (const QString& text : later->titles) {
                    titles.push_back({.text = text, .minor = true});
                }
            }
        }
        int bookmark = 0;
        for (const Composition::Title& title : titles) {
            const Face face = title.minor ? Face::Body : Face::Bold;
            const double height = lineHeightOf(face) + (title.minor ? 22 : 80);
            const double indent = title.minor ? 160 : 0;
            makeRoom(height);
            page().links.push_back({{m_body.left(), m_y, m_body.width(), height}, bookmark});
            m_y += height;
            const QString text = m_type.elided(title.text, face, m_body.width() - indent - 420);
            const double end = indent + m_type.width(text, face) + 50;
            page().texts.push_back({text, {m_body.left() + indent, m_y - 30}, face, m_colors.text});
            page().fills.emplace_back(
                QRectF(m_body.left() + end, m_y - 32, m_body.width() - end - 250, hairline), m_colors.line);
            m_listed.push_back({pageIndex(), m_y - 30, bookmark++});
        }
        m_breakNext = true;
    }

    void set(const Composition::Title& title)
    {
        m_head = title.runningHead;
        m_breakNext = m_breakNext || title.newPage;
        m_y += title.minor ? 0 : 2 * blockGap;
        makeRoom(14 * lineHeightOf(Face::Body));
        m_result.bookmarks.push_back({title.text.simplified(), title.minor, pageIndex(), m_y});
        setText(title.text, title.minor ? Face::Sheet : Face::Chapter, m_colors.text);
        m_y += blockGap / 2;
        if (!title.minor) {
            rule(8, m_colors.accent);
            m_y += blockGap;
        }
    }

    /// It stays with the start of what follows it.
    void set(const Composition::Heading& heading)
    {
        double following = 4 * lineHeightOf(Face::Body);
        const Composition::Block* next =
            m_block + 1 < std::ssize(m_composition.blocks) ? &m_composition.blocks[m_block + 1] : nullptr;
        if (const auto* picture = std::get_if<Composition::Picture>(next)) {
            following = picture->heightInLines * lineHeightOf(Face::Body) * m_fit.pictureScale;
        } else if (const auto* grid = std::get_if<Composition::Grid>(next)) {
            const QList<double> widths = columnWidths(*grid, m_body.width(), m_type);
            const double first =
                setRow(grid->headings(), widths, 1, m_body, m_type).height() +
                setRow(grid->rows.front(), widths, grid->leastLines, m_body, m_type).height();
            following = first < m_body.height() * 0.9 ? first + (grid->rows.size() > 1 ? following : 0)
                                                      : 2 * following;
        }
        m_y += blockGap / 2;
        setText(heading.text, Face::Heading, m_colors.accent, following + blockGap / 3);
        m_y += blockGap / 3;
    }

    void set(const Composition::Paragraph& paragraph)
    {
        setText(paragraph.text, Face::Body, m_colors.ink(paragraph.tone));
        m_y += blockGap * 0.7;
    }

    void set(const Composition::Picture& picture)
    {
        const double height = picture.heightInLines * lineHeightOf(Face::Body) * m_fit.pictureScale;
        makeRoom(height);
        page().pictures.emplace_back(QRectF(m_body.left(), m_y, m_body.width(), height), picture.paint);
        m_y += height + blockGap;
    }

    void set(const Composition::PageBreak& /*pageBreak*/) { m_breakNext = true; }

    void set(const Composition::Turn& turn)
    {
        m_body = bodyOf(m_composition.paper, turn.landscape);
        m_breakNext = true;
    }

    void putRow(const SetRow& row, qsizetype from, qsizetype to)
    {
        const double line = lineHeightOf(Face::Body);
        const double top = std::exchange(m_y, m_y + static_cast<double>(to - from) * line + 2 * paddingY);
        for (const SetRow::Cell& cell : row.cells) {
            const CellLook& look = *cell.look;
            if (look.fill != Tone::Plain) {
                page().fills.emplace_back(QRectF(cell.left, top, cell.width, m_y - top),
                                          look.fill == Tone::Muted ? m_colors.window
                                                                   : m_colors.fill(look.fill));
            }
            if (from == 0 && look.mark != Mark::None) {
                page().marks.emplace_back(
                    QRectF(cell.left + cell.indent - markWidth, top + paddingY + 24, 60, 60),
                    StatusMark{look.mark, look.tone});
            }
            for (qsizetype i = from; i < std::min(to, cell.lines.size()); ++i) {
                const Face face = i < cell.firstDetail ? faceOf(look) : Face::Small;
                const QColor ink = i < cell.firstDetail ? m_colors.ink(look.tone) : m_colors.muted;
                const double y = top + paddingY + static_cast<double>(i - from) * line + sizeOf(Face::Body);
                if (look.numeric) {
                    putRight(page(), cell.lines[i], {cell.left + cell.width - paddingX, y}, face, ink);
                } else {
                    page().texts.push_back({cell.lines[i], {cell.left + cell.indent, y}, face, ink});
                }
            }
        }
        rule(hairline, m_colors.strongLine);
    }

    void set(const Composition::Grid& grid)
    {
        const double line = lineHeightOf(Face::Body);
        const QList<double> widths = columnWidths(grid, m_body.width(), m_type);
        const Composition::Row titles = grid.headings();
        const SetRow head = setRow(titles, widths, 1, m_body, m_type);
        const double headHeight = titles.isEmpty() ? 0 : head.height();
        int headedPage = -1;
        for (const Composition::Row& cells : grid.rows) {
            const SetRow row = setRow(cells, widths, grid.leastLines, m_body, m_type);
            const bool fitsAPage = headHeight + row.height() <= m_body.height();
            // A shaded, bold row heads those below it.
            const bool heads =
                cells.front().fill == Tone::Muted && cells.front().bold && &cells != &grid.rows.back();
            const double following =
                heads ? std::clamp(setRow(*std::next(&cells), widths, 1, m_body, m_type).height(), 4 * line,
                                   m_body.height() / 2)
                      : 0;
            for (qsizetype from = 0; from < row.lines;) {
                makeRoom((headedPage == pageIndex() ? 0 : headHeight) +
                         (fitsAPage ? row.height() : 4 * line) + following);
                if (std::exchange(headedPage, pageIndex()) != pageIndex() && headHeight > 0) {
                    putRow(head, 0, head.lines);
                    rule(7, m_colors.text);
                }
                const auto room =
                    std::max<qsizetype>(1, static_cast<qsizetype>((bottom() - m_y - 2 * paddingY) / line));
                const qsizetype to = fitsAPage ? row.lines : std::min(row.lines, from + room);
                putRow(row, std::exchange(from, to), to);
            }
        }
        m_y += blockGap;
    }

    /// A line of the contents, whose page number is known only at the end.
    struct Listed {
        int page = 0;
        double y = 0;
        int bookmark = 0;
    };

    Composition m_composition; ///< its tables are emptied once they are set
    Progress& m_progress;
    const Colors& m_colors = Colors::print();
    QRectF m_body;
    Pagination m_result;
    Typesetter& m_type;
    std::deque<PaperPage> m_open; ///< those after the packed ones
    std::deque<SetAhead> m_ahead;
    std::vector<Listed> m_listed;
    QString m_head;
    qint64 m_block = 0;
    double m_y = 0;
    bool m_breakNext = true;
    bool m_covered = false;
    bool m_inSheet = false;
    Fit m_fit;
};

} // namespace

QPageSize pageSizeOf(Paper paper)
{
    return {paper == Paper::A4 ? QPageSize::A4 : QPageSize::Letter};
}

QRectF bodyOf(Paper paper, bool landscape)
{
    const QSize size = (pageSizeOf(paper).size(QPageSize::Inch) * paperResolution).toSize();
    return QRectF({}, landscape ? size.transposed() : size).adjusted(520, 680, -440, -660);
}

Pagination paginate(Composition composition, Progress& progress)
{
    Typesetter type;
    return Paginator(std::move(composition), progress, type).run();
}

} // namespace lopa
