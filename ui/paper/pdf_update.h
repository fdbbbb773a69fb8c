#pragma once

#include <QByteArray>
#include <QList>
#include <QString>

#include <map>
#include <set>

namespace lopa {

/// Changes a PDF from QPdfWriter by appending an incremental update (ISO 32000-1, 7.5.6). Throws Error if the
/// PDF is not as that writes them.
class PdfUpdate {
public:
    explicit PdfUpdate(QByteArray pdf);

    int root() const;
    /// The page objects, in order.
    const QList<int>& pages() const { return m_pages; }
    /// One that is no stream.
    QString object(int number) const;
    /// What this key in an object refers to.
    int referent(int number, const QString& key) const;

    int newObject();
    void set(int number, const QString& body);
    /// Adds the pages of another such PDF after these.
    void join(const PdfUpdate& other);
    /// Fonts give an ideograph's glyph to its radical too, and Qt names the radical, which no search finds.
    void nameIdeographs();

    QByteArray finish() &&;

private:
    void append(int number, const QByteArray& body);
    QByteArray bodyOf(int number) const;

    QByteArray m_pdf;
    QString m_trailer;
    QList<qsizetype> m_offsets;         ///< by number; 0 for one that is not in use
    std::map<qsizetype, int> m_numbers; ///< by offset
    std::set<int> m_changed;
    int m_tree = 0;
    QList<int> m_pages;
    int m_joined = 0;
};

/// "12 0 R".
QString pdfReference(int number);

} // namespace lopa
