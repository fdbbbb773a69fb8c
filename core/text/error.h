#pragma once

#include <QString>

#include <stdexcept>

namespace lopa {

/// A refusal whose message is written for the user: bad input, or a file that cannot be used.
class Error : public std::runtime_error {
public:
    explicit Error(const QString& message) : std::runtime_error(message.toStdString()) {}

    QString message() const { return QString::fromUtf8(what()); }

    /// The same refusal, with the place where it arose in front.
    Error at(const QString& place) const { return Error(place + ": " + message()); }
};

} // namespace lopa
