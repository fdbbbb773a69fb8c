#pragma once

#include "ui/style/colors.h"

#include <QTableView>

#include <functional>

namespace lopa {

/// A table of what is not yet in a study. Its cells are asked for only as they come into view.
class PlainTable : public QTableView {
public:
    struct Shown {
        QString text;
        Tone tone = Tone::Plain;
        QString tip;
        std::optional<bool> ticked;
        bool editable = false;
        bool slanted = false;
        bool crossed = false;
    };
    struct Contents {
        int rows = 0;
        QStringList headings;
        std::function<Shown(int row, int column)> cell;
        std::function<QString(int row)> rowTitle;
        /// The new text, or for a tick box "1" or nothing.
        std::function<void(int row, int column, const QString& text)> change;
    };

    explicit PlainTable(const QString& name);

    /// With the same headings, it keeps its place and its columns' widths.
    void setContents(Contents contents);

private:
    class Model;
    Model* m_model;
};

} // namespace lopa
