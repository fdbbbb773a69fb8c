#include "db/formats/json/json.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/utf8.h"
#include "core/text/words.h"

#include <QStringDecoder>

#include <cmath>
#include <set>

namespace lopa {
namespace {

/// A first pass that refuses what the parser would let through: a repeated key would silently win.
class Guard : public nlohmann::json_sax<Json> {
public:
    explicit Guard(const QByteArray& text) : m_text(text) {}

    bool null() override { return value(); }
    bool boolean(bool /*flag*/) override { return value(); }
    bool number_integer(number_integer_t /*number*/) override { return value(); }
    bool number_unsigned(number_unsigned_t /*number*/) override { return value(); }
    bool number_float(number_float_t /*number*/, const string_t& /*text*/) override { return value(); }
    bool string(string_t& /*text*/) override { return value(); }
    bool binary(binary_t& /*bytes*/) override { return value(); }
    bool start_object(size_t /*size*/) override { return open(); }
    bool start_array(size_t /*size*/) override { return open(); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool key(string_t& name) override
    {
        constexpr size_t mostKeys = 1000;
        Scope& scope = m_scopes.back();
        scope.key = name;
        if (!scope.keys.insert(name).second) {
            throw Error(Tr::tr("The key is given twice.")).at(place());
        }
        if (scope.keys.size() > mostKeys) {
            throw Error(Tr::tr("An object has more than %1 keys.").arg(mostKeys)).at(place());
        }
        return true;
    }

    bool parse_error(size_t position, const std::string& /*token*/, const Json::exception& error) override
    {
        const QByteArray before = m_text.left(static_cast<qsizetype>(position) - 1);
        const QString cause = QString::fromUtf8(error.what()).section("] ", 1).section(" - ", -1);
        throw Error(Tr::tr("line %1, column %2: This is not valid JSON: %3.")
                        .arg(QString::number(before.count('\n') + 1),
                             QString::number(before.size() - before.lastIndexOf('\n')),
                             shortened(cause, 120)));
    }

private:
    struct Scope {
        std::set<std::string> keys;
        std::string key;
        int values = 0;
    };

    bool value()
    {
        if (!m_scopes.empty()) {
            ++m_scopes.back().values;
        }
        return true;
    }
    bool open()
    {
        constexpr size_t deepest = 100;
        value();
        if (m_scopes.size() >= deepest) {
            throw Error(Tr::tr("It is nested more than %1 deep, which is the limit.").arg(deepest));
        }
        m_scopes.emplace_back();
        return true;
    }
    bool close()
    {
        m_scopes.pop_back();
        return true;
    }
    QString place() const
    {
        QString path;
        for (const Scope& scope : m_scopes) {
            path += scope.keys.empty() ? QString("[%1]").arg(scope.values - 1)
                                       : (path.isEmpty() ? "" : ".") + QString::fromStdString(scope.key);
        }
        return path;
    }

    const QByteArray& m_text;
    std::vector<Scope> m_scopes;
};

/// Windows tools often save JSON as UTF-16, with or without a mark.
QByteArray asUtf8(const QByteArray& bytes)
{
    const auto encoding = QStringConverter::encodingForData(bytes, u'{').value_or(QStringConverter::Utf8);
    if (encoding == QStringConverter::Utf8 && bytes.isValidUtf8()) {
        return bytes;
    }
    QStringDecoder decoder(encoding, QStringConverter::Flag::Stateless);
    const QString text = decoder(bytes);
    if (encoding == QStringConverter::Utf8 || decoder.hasError()) {
        const auto line = text.left(text.indexOf(QChar::ReplacementCharacter)).count(u'\n') + 1;
        throw Error(Tr::tr("line %1: The text is not UTF-8. Save the file as UTF-8.").arg(line));
    }
    return text.toUtf8();
}

} // namespace

Json parseJson(const QByteArray& bytes)
{
    const QByteArray text = asUtf8(bytes);
    if (text.isEmpty()) {
        throw Error(Tr::tr("The file is empty."));
    }
    Guard guard(text);
    Json::sax_parse(text.begin(), text.end(), &guard);
    return Json::parse(text.begin(), text.end());
}

QByteArray jsonBytes(const Json& json)
{
    return QByteArray::fromStdString(json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n');
}

Json toJson(const QStringList& texts)
{
    Json list = Json::array();
    for (const QString& text : texts) {
        list.push_back(toJson(text));
    }
    return list;
}

Json toJson(double number)
{
    constexpr double largestExactInteger = 1e15;
    if (number == std::floor(number) && std::abs(number) < largestExactInteger) {
        return static_cast<std::int64_t>(number);
    }
    return number;
}

QString textOf(const Json& json)
{
    if (!json.is_string()) {
        expectType(false, Tr::tr("text in quotes"), json);
    }
    return wholeUtf8(json.get_ref<const std::string&>());
}

void expectType(bool ok, const QString& expected, const Json& found)
{
    if (!ok) {
        throw Error(Tr::tr("Expected %1, but found %2.")
                        .arg(expected, shortened(QString::fromUtf8(jsonBytes(found)), 40)));
    }
}

} // namespace lopa
