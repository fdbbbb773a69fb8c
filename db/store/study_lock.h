#pragma once

#include <QLockFile>
#include <QString>

namespace lopa {

/// The right to write a study, which one program has at a time. A lock left by a crash clears itself.
class StudyLock {
public:
    explicit StudyLock(const QString& studyPath);

    bool held() const { return m_refusal.isEmpty(); }
    /// Why it is not held: who has the study, or that its folder cannot be written.
    const QString& refusal() const { return m_refusal; }
    /// Whether it was refused because of another program, which has since let go.
    bool vacated() const;
    /// Throws Error with the refusal.
    void expectHeld() const;

private:
    QString m_path;
    QLockFile m_file;
    QString m_refusal;
};

} // namespace lopa
