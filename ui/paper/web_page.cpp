#include "ui/paper/web_page.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/io/file_io.h"
#include "ui/paper/inline_svg.h"
#include <QBuffer>
#include <QCryptographicHash>
#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>
#include <set>

namespace lopa {
namespace {

QString shippedPart(const QString& name)
{
    return QString::fromUtf8(readBytes(":/review/" + name)).remove(u'\r');
}

QString toneName(Tone tone)
{
    static const QStringList names{"", "muted", "accent", "good", "bad", "warning"};
    return names.at(static_cast<int>(tone));
}

QString colorRules()
{
    const Colors& c = Colors::print();
    QString rules;
    for (const auto& [name, color] : QList<std::pair<QString, QColor>>{{"window", c.window},
                                                                       {"surface", c.surface},
                                                                       {"line", c.line},
                                                                       {"strong-line", c.strongLine},
                                                                       {"text", c.text},
                                                                       {"muted", c.muted},
                                                                       {"accent", c.accent},
                                                                       {"good", c.good},
                                                                       {"good-fill", c.goodFill},
                                                                       {"bad", c.bad},
                                                                       {"bad-fill", c.badFill},
                                                                       {"warning", c.warning},
                                                                       {"warning-fill", c.warningFill}}) {
        rules += QString("--%1:%2;").arg(name, color.name());
    }
    return ":root{" + rules + "}\n";
}

/// Nothing for an empty value.
QString attribute(const char* name, const QString& value)
{
    const bool bare =
        std::ranges::all_of(value, [](QChar c) { return c.isLetterOrNumber() || c == u'-' || c == u'.'; });
    return value.isEmpty() ? QString() : QString(bare ? " %1=%2" : R"( %1="%2")").arg(name, webText(value));
}

QString listText(const QStringList& items)
{
    return QString::fromUtf8(QJsonDocument(QJsonArray::fromStringList(items)).toJson(QJsonDocument::Compact));
}

/// Texts that many rows and buttons share, each written once and named by its place.
class SharedTexts {
public:
    QString placesOf(const QStringList& texts)
    {
        QStringList places;
        for (const QString& text : texts) {
            if (!m_places.contains(text)) {
                m_places.insert(text, m_texts.size());
                m_texts << text;
            }
            places << QString::number(m_places[text]);
        }
        return places.join(u'-');
    }

    /// With no sign that could end the element that holds it.
    QString json() const { return listText(m_texts).replace(u'<', "\\u003c"); }

private:
    QStringList m_texts;
    QHash<QString, qsizetype> m_places;
};

class WebWriter {
public:
    explicit WebWriter(const Composition& composition) : m_composition(composition)
    {
        QSet<QString> taken{"yours",   "save",   "print", "list",   "text",    "count",   "edition", "editor",
                            "subject", "author", "add",   "cancel", "general", "unsaved", "texts",   "cover"};
        for (const Composition::Block& block : composition.blocks) {
            if (const auto* title = std::get_if<Composition::Title>(&block)) {
                // It is part of a link that people pass on, so it is made of the title and not of its place.
                QString id = QString::fromLatin1(
                    title->runningHead.toLower().replace(u' ', u'-').toUtf8().toPercentEncoding({}, {}, '_'));
                while (taken.contains(id)) {
                    id += u'_';
                }
                taken << id;
                m_titles.append({title, id});
                if (title->subject) {
                    m_scenarios.insert(title->subject->scenario, id);
                }
            }
        }
    }

    QByteArray write(Progress& progress) &&
    {
        for (const Composition::Block& block : m_composition.blocks) {
            progress.step(&block - m_composition.blocks.data(), std::ssize(m_composition.blocks));
            std::visit([this](const auto& each) { add(each); }, block);
        }
        const QString script =
            "\"use strict\";\n" + shippedPart("navigation.js") + shippedPart("comments.js");
        const QHash<QString, QString> values{
            {"title", webText(m_composition.title)},
            {"studyTitle", webText(m_composition.study.title)},
            {"identity", webText(m_composition.study.identity)},
            {"stamp", webText(m_composition.stamp)},
            {"edition", webText(m_composition.edition)},
            {"confidentiality", webText(m_composition.confidentiality)},
            {"style", colorRules() + shippedPart("page.css") + m_pictures.styleSheet() +
                          QStringList(m_widths.begin(), m_widths.end()).join(u'\n')},
            {"script", script},
            {"scriptDigest",
             QString::fromLatin1(
                 QCryptographicHash::hash(script.toUtf8(), QCryptographicHash::Sha256).toBase64())},
            {"texts", m_shared.json()},
            {"navigation", m_navigation},
            {"sections", m_text + "</section>"}};
        // In one pass, so that no text of the study is taken for a placeholder.
        const QStringList pieces = shippedPart("page.html").split(QRegularExpression(R"(\{\{|\}\})"));
        QString page;
        for (qsizetype i = 0; i < pieces.size(); ++i) {
            page += i % 2 == 0 ? pieces[i] : values[pieces[i]];
        }
        return page.toUtf8();
    }

private:
    static QString link(const QString& id, const QString& text)
    {
        return QString(R"(<a href="#%1">%2</a>)").arg(id, webText(text));
    }

    QString commentButton(const Subject& subject, const QString& label)
    {
        return "<button" +
               attribute("data-subject", m_shared.placesOf({subject.scenario, subject.consequence,
                                                            subject.about, subject.digest})) +
               u'>' + webText(label) + "</button>";
    }

    void openSection(const QString& attributes)
    {
        m_text += (m_text.isEmpty() ? "<section" : "</section>\n<section") + attributes + u'>';
    }

    void add(const Composition::Cover& cover)
    {
        openSection(attribute("id", "cover"));
        m_navigation += link("cover", Tr::tr("Cover"));
        if (!cover.logo.isNull()) {
            QBuffer png;
            cover.logo.save(&png, "PNG");
            m_text += R"(<img class="logo" alt="" src="data:image/png;base64,)" +
                      QString::fromLatin1(png.data().toBase64()) + R"(">)";
        }
        m_text += R"(<h1 tabindex="-1">)" + webText(cover.title) + "</h1>";
        add(Composition::Paragraph{(QStringList{cover.kind} + cover.lines).join(u'\n')});
        add(Composition::Paragraph{Tr::tr("This is a review copy. Comment on any scenario or exclusion, then "
                                          "save your comments and send that file back."),
                                   Tone::Accent});
    }

    void addChapter(const Composition::Title& title, qsizetype index)
    {
        m_chapter = index;
        openSection(attribute("id", m_titles[index].second));
        m_navigation += link(m_titles[index].second, title.runningHead);
        m_text += R"(<h1 tabindex="-1">)" + webText(title.runningHead) + "</h1>";
        QString rows;
        for (qsizetype i = index + 1; i < m_titles.size() && m_titles[i].first->minor; ++i) {
            rows += "<tr><td>" + link(m_titles[i].second, m_titles[i].first->text);
        }
        if (!rows.isEmpty()) {
            m_text +=
                R"(<div class="index"><div><table data-search="[]"><tbody>)" + rows + "</table></div></div>";
        }
    }

    void add(const Composition::Title& title)
    {
        const qsizetype index = m_nextTitle++;
        if (!title.minor) {
            addChapter(title, index);
            return;
        }

        openSection(attribute("id", m_titles[index].second) + attribute("class", "sheet") +
                    attribute("data-chapter", m_titles[m_chapter].second) +
                    attribute("data-scenario", title.subject ? title.subject->scenario : QString()));
        m_text += R"(<h2 tabindex="-1">)" + webText(title.text) + "</h2>";
        if (title.subject) {
            m_text += commentButton(*title.subject, Tr::tr("Comment on this scenario"));
        }
    }

    void add(const Composition::Heading& heading) { m_text += "<h3>" + webText(heading.text) + "</h3>"; }
    void add(const Composition::Paragraph& text)
    {
        m_text += "<p" + attribute("class", toneName(text.tone)) + u'>' + webText(text.text) + "</p>";
    }
    void add(const Composition::Picture& picture)
    {
        m_text += "<div class=wide>" + m_pictures.of(picture) + "</div>";
    }
    // A web page has no pages.
    static void add(const Composition::Contents& /*contents*/) {}
    static void add(const Composition::PageBreak& /*pageBreak*/) {}
    static void add(const Composition::Later& /*later*/)
    {
        throw std::logic_error("Composition::composeAll comes first.");
    }
    static void add(const Composition::Turn& /*turn*/) {}

    /// "1.2, cause 2", "1.1, 2.3".
    QString withLinks(const QString& text) const
    {
        QStringList parts = m_scenarios.contains(text) ? QStringList{text} : text.split(", ");
        for (QString& part : parts) {
            part = m_scenarios.contains(part) ? link(m_scenarios[part], part) : webText(part);
        }
        return parts.join(", ");
    }

    /// Most tables repeat on every sheet, so their widths are written once.
    QString widthsClassOf(const Composition::Grid& grid)
    {
        double shares = 0;
        for (const Composition::Column& each : grid.columns) {
            shares += each.share;
        }
        QStringList percents;
        for (const Composition::Column& each : grid.columns) {
            percents << QString::number(qRound(100 * each.share / shares));
        }
        QString name = u'w' + percents.join(u'-');
        for (qsizetype i = 0; i < percents.size(); ++i) {
            m_widths.insert(
                QString(".%1 tr>:nth-child(%2){width:%3%}").arg(name, QString::number(i + 1), percents[i]));
        }
        return name;
    }

    void addRow(const Composition::Grid& grid, qsizetype index)
    {
        const Composition::Row& row = grid.rows[index];
        const qsizetype widest =
            std::ranges::max_element(grid.columns, {}, &Composition::Column::share) - grid.columns.begin();
        m_text += "<tr" +
                  attribute("data-groups",
                            grid.groups.isEmpty() ? QString() : m_shared.placesOf(grid.groups[index])) +
                  u'>';
        for (qsizetype i = 0; i < row.size(); ++i) {
            const CellLook& cell = row[i];
            const bool spans = row.size() < grid.columns.size();
            const QString classes =
                joinFilled({cell.numeric ? "n" : "", cell.bold ? "b" : "", toneName(cell.tone),
                            cell.fill == Tone::Plain ? QString() : QString("on-" + toneName(cell.fill))},
                           " ");
            m_text += "<td" + attribute("class", classes) +
                      attribute("colspan", spans ? QString::number(grid.columns.size()) : QString()) + u'>' +
                      signOf(cell.mark) +
                      (!spans && grid.columns[i].namesScenarios ? withLinks(cell.text) : webText(cell.text));
            if (!cell.detail.isEmpty()) {
                m_text += "<small> " + webText(cell.detail) + "</small>";
            }
            if (i == widest && grid.subjects.contains(index)) {
                m_text += commentButton(grid.subjects[index], Tr::tr("Comment"));
            }
        }
    }

    void add(const Composition::Grid& grid)
    {
        constexpr qsizetype mostUnsearched = 10;
        const bool inChapter = m_nextTitle == m_chapter + 1;
        const bool searched = !grid.groupings.isEmpty() || (inChapter && grid.rows.size() > mostUnsearched);
        m_text += "<div class=wide><table" + attribute("class", widthsClassOf(grid)) +
                  attribute("data-search", searched ? listText(grid.groupings) : QString()) + u'>';
        if (const Composition::Row headings = grid.headings(); !headings.isEmpty()) {
            m_text += "<thead><tr>";
            for (const CellLook& each : headings) {
                m_text += "<th" + attribute("class", each.numeric ? "n" : "") + u'>' + webText(each.text);
            }
        }
        m_text += "<tbody>";
        for (qsizetype i = 0; i < grid.rows.size(); ++i) {
            addRow(grid, i);
        }
        m_text += "</table></div>\n";
    }

    const Composition& m_composition;
    QList<std::pair<const Composition::Title*, QString>> m_titles;
    QHash<QString, QString> m_scenarios; ///< their sections, by their numbers
    qsizetype m_nextTitle = 0;
    qsizetype m_chapter = 0;
    InlineSvg m_pictures;
    SharedTexts m_shared;
    std::set<QString> m_widths;
    QString m_navigation;
    QString m_text;
};

} // namespace

void writeWebPage(const QString& path, const Composition& composition, Progress& progress)
{
    aboutFile(path, [&] { writeAtomically(path, [&] { return WebWriter(composition).write(progress); }); });
}

} // namespace lopa
