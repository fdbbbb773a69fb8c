#pragma once

#include <QList>
#include <QRegularExpression>
#include <QString>
#include <functional>
#include <set>

namespace lopa {

/// The objects of a PDF from QPdfWriter. Throws Error if it is not as that writes them.
class PdfPart {
public:
    explicit PdfPart(QByteArray pdf);

    /// One more than its highest object number.
    int size() const { return static_cast<int>(m_offsets.size()); }
    int root() const;
    int info() const;
    int pageTree() const { return m_tree; }

    /// The page objects, in order.
    const QList<int>& pages() const { return m_pages; }

    /// Empty for a number that is not in use.
    QByteArray object(int number) const;

    /// What this key in an object refers to.
    int referent(int number, const QString& key) const;

private:
    /// Fonts give an ideograph's glyph to its radical too, and Qt names the radical, which no search finds.
    void nameIdeographs();

    QByteArray m_pdf;
    QString m_trailer;
    QList<qsizetype> m_offsets; ///< by number; 0 for one that is not in use
    std::set<qsizetype> m_starts;
    int m_tree = 0;
    QList<int> m_pages;
};

/// "12 0 R".
QString pdfReference(int number);

/// With every reference in it replaced. A stream's data stay as they are.
QByteArray withNumbers(const QByteArray& object, const std::function<int(int)>& numberFor);

/// Throws Error if the object does not have the pattern.
QByteArray replacedIn(const QByteArray& object, const QRegularExpression& pattern,
                      const QString& replacement);

} // namespace lopa
