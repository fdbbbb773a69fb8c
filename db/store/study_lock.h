#pragma once

#include <QString>

namespace lopa {

/// The right to write a study, which one program has at a time. It is a file beside the study that says who
/// has it and since when. One left by a crash on this computer, or left empty, clears itself.
class StudyLock {
public:
    /// Takes it if it can.
    explicit StudyLock(const QString& studyPath);
    ~StudyLock() { release(); }
    Q_DISABLE_COPY_MOVE(StudyLock)

    /// Makes sure that it is still held, or else takes it if it is free.
    bool renew();

    /// It leaves another program's lock alone.
    void release();

    /// At the last try.
    bool held() const { return m_refusal.isEmpty(); }

    /// Why it is not held: who has the study, or that its folder cannot be written.
    const QString& refusal() const { return m_refusal; }

    /// "It is open for editing by …", as things are now. Empty unless another program has it.
    QString otherHolder() const;

    /// Takes it from its holder, which stops writing when it next looks, and leaves it for this program's
    /// next lock. Throws Error.
    void breakOpen() const;

    /// Throws Error with the refusal.
    void expectHeld() const;

private:
    QString m_path;
    QByteArray m_token;
    QString m_refusal;
};

} // namespace lopa
