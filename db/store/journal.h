#pragma once

#include <QTemporaryDir>

namespace lopa {

// A crash in the middle of an edit leaves half of it in the file, and what undoes that in a journal. Until
// that is played back, the two are one.

/// Beside the file itself, and not beside a link to it.
QString journalOf(const QString& path);

/// The copy can be written. False if it could not be made.
bool copyWithJournal(const QString& from, const QString& to);

/// Undoes the half edit, if there is one and that can be done. Only the holder of the study's lock may.
void playBackJournal(const QString& path);

/// For reading a file that would have to be written first.
class TemporaryCopy {
public:
    /// Any half edit is undone in the copy. Throws Error.
    explicit TemporaryCopy(const QString& original);

    QString path() const { return m_folder.filePath("study.lopa"); }

private:
    QTemporaryDir m_folder;
};

} // namespace lopa
