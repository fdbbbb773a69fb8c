#include "ui/grid/spelling.h"

#include "core/text/tr.h"
#include "db/io/file_io.h"
#include <QLocale>
#include <QMenu>
#include <QSettings>
#include <QStandardPaths>
#include <QStringConverter>
#include <QTextBlock>
#include <QTimer>
#include <future>
#include <hunspell.hxx>

namespace lopa {
namespace {

constexpr auto learntKey = "spelling/words";

class Speller {
public:
    /// English is taken in both its spellings, since a team seldom agrees on one.
    Speller()
    {
        const QString own = QLocale::system().name();
        QStringList languages{own, "en_GB", "en_US"};
        languages.removeDuplicates();
        for (const QString& language : std::as_const(languages)) {
            load(language);
        }
        m_known = QString::fromUtf8(readBytes(":/spelling/words.txt")).simplified().split(u' ') +
                  QSettings().value(learntKey).toStringList();
    }

    bool knows(const QString& word)
    {
        return m_dictionaries.empty() || m_known.contains(word, Qt::CaseInsensitive) ||
               std::ranges::any_of(m_dictionaries, [&word](const Dictionary& each) {
                   return each.words->spell(each.encoded(word));
               });
    }

    QStringList correctionsOf(const QString& word)
    {
        QStringList found;
        for (const std::string& each :
             m_dictionaries.front().words->suggest(m_dictionaries.front().encoded(word))) {
            found << QStringDecoder(m_dictionaries.front().encoding)(QByteArrayView(each));
        }
        // Hunspell puts a word cut in two first, which is seldom what was meant.
        std::ranges::stable_partition(
            found, [](const QString& each) { return !each.contains(u' ') && !each.contains(u'-'); });
        return found.mid(0, 5);
    }

    void learn(const QString& word)
    {
        m_known << word;
        QSettings().setValue(learntKey, QSettings().value(learntKey).toStringList() << word);
    }

private:
    struct Dictionary {
        std::unique_ptr<Hunspell> words;
        QStringConverter::Encoding encoding;

        std::string encoded(const QString& word) const
        {
            return QByteArray(QStringEncoder(encoding)(word)).toStdString();
        }
    };

    void load(const QString& language)
    {
        const QString beside = QCoreApplication::applicationDirPath() + "/hunspell/" + language + ".dic";
        const QString path = QFile::exists(beside)
                                 ? beside
                                 : QStandardPaths::locate(QStandardPaths::GenericDataLocation,
                                                          "hunspell/" + language + ".dic");
        if (path.isEmpty()) {
            return;
        }
        auto words = std::make_unique<Hunspell>(QFile::encodeName(path.chopped(3) + "aff").constData(),
                                                QFile::encodeName(path).constData());
        const auto encoding =
            words->get_dict_encoding() == "UTF-8" ? QStringConverter::Utf8 : QStringConverter::Latin1;
        m_dictionaries.push_back({std::move(words), encoding});
    }

    std::vector<Dictionary> m_dictionaries;
    QStringList m_known;
};

/// Null until it has loaded.
Speller* speller()
{
    static const std::shared_future<std::shared_ptr<Speller>> loading =
        std::async(std::launch::async, [] { return std::make_shared<Speller>(); });
    return loading.wait_for(std::chrono::seconds(0)) == std::future_status::ready ? loading.get().get()
                                                                                  : nullptr;
}

struct Word {
    qsizetype start = 0;
    QString text;
};

QList<Word> misspelt(const QString& text)
{
    static const QRegularExpression run(R"([\p{L}\d][\p{L}\d'’_/-]*)");
    static const QRegularExpression tagLike(R"(\d|_|.\p{Lu})");
    static const QRegularExpression word(R"([\p{Latin}\p{Cyrillic}]{3,}(?:'\p{L}+)?)");
    QList<Word> found;
    for (const QRegularExpressionMatch& whole : run.globalMatch(speller() ? text : QString())) {
        const QString part = whole.captured();
        for (const QRegularExpressionMatch& each :
             word.globalMatch(part.contains(tagLike) ? QString() : part)) {
            if (!speller()->knows(each.captured())) {
                found.append({whole.capturedStart() + each.capturedStart(), each.captured()});
            }
        }
    }
    return found;
}

} // namespace

SpellingHighlighter::SpellingHighlighter(QTextDocument* document) : QSyntaxHighlighter(document)
{
    if (!speller()) {
        auto* wait = new QTimer(this);
        connect(wait, &QTimer::timeout, this, [this, wait] {
            if (speller()) {
                wait->stop();
                rehighlight();
            }
        });
        wait->start(std::chrono::milliseconds(100));
    }
}

void SpellingHighlighter::highlightBlock(const QString& text)
{
    QTextCharFormat wrong;
    wrong.setUnderlineStyle(QTextCharFormat::WaveUnderline);
    wrong.setUnderlineColor(Qt::red);
    for (const Word& word : misspelt(text)) {
        setFormat(static_cast<int>(word.start), static_cast<int>(word.text.size()), wrong);
    }
}

void SpellingHighlighter::addCorrections(QMenu& menu, const QTextCursor& cursor)
{
    QAction* first = menu.actions().value(0);
    const auto add = [&](QString text, const std::function<void()>& work) {
        QAction* action = menu.addAction(text.replace(u'&', "&&"), this, work);
        menu.insertAction(first, action);
    };
    for (const Word& word : misspelt(cursor.block().text())) {
        if (cursor.positionInBlock() < word.start ||
            cursor.positionInBlock() > word.start + word.text.size()) {
            continue;
        }
        QTextCursor whole = cursor;
        whole.setPosition(cursor.block().position() + static_cast<int>(word.start));
        whole.movePosition(QTextCursor::Right, QTextCursor::KeepAnchor, static_cast<int>(word.text.size()));
        for (const QString& each : speller()->correctionsOf(word.text)) {
            add(each, [whole, each] { QTextCursor(whole).insertText(each); });
        }
        add(Tr::tr("Add “%1” to the dictionary").arg(word.text), [this, word] {
            speller()->learn(word.text);
            rehighlight();
        });
        menu.insertSeparator(first);
    }
}

} // namespace lopa
