#pragma once

#include <QString>

#include <functional>

class QPrinter;
class QWidget;

namespace lopa {

enum class Unsaved : std::uint8_t { Stay, SaveElsewhere, Lose };

/// Every modal question that the program asks, so that a test can preset the answers.
struct Dialogs {
    /// An empty path means that the user cancelled.
    std::function<QString(const QString& title, const QString& filter)> chooseExisting;
    /// The path returned has the suggestion's extension, unless it has another that the filter allows.
    std::function<QString(const QString& title, const QString& suggestion, const QString& filter)> chooseNew;
    std::function<bool(const QString& question, const QString& yes)> confirm;
    std::function<QString(const QString& question, const QString& present)> askText;
    std::function<void(const QString& message)> complain;
    /// False if the user cancelled.
    std::function<bool(QPrinter& printer)> setUpPrinter;

    /// On closing a study whose work is not on disk.
    std::function<Unsaved(const QString& question)> askAboutUnsaved;

    static Dialogs real(QWidget* parent);
};

} // namespace lopa
