#pragma once

#include "ui/paper/pagination.h"

#include <QAbstractScrollArea>

#include <memory>

namespace lopa {

/// Pages one below another, as they will print. Only those in view are painted, and their links work.
class PagePreview : public QAbstractScrollArea {
public:
    PagePreview();

    /// With no pages, `instead` is shown.
    void setPages(std::shared_ptr<const Pagination> pages, const QString& instead = {});

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    double scale() const;
    /// From the top of one page to that of the next.
    int pitch() const;
    QRect rectOf(int page) const;
    void arrange();

    std::shared_ptr<const Pagination> m_pages;
    QString m_instead;
    Typesetter m_type;
    QHash<int, QPixmap> m_painted;
};

} // namespace lopa
