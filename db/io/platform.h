#pragma once

#include <filesystem>
#include <system_error>

namespace lopa {

// What neither Qt nor the standard library can ask of the system. This file uses no Qt.

/// So that a file which was just made or renamed there is still there after a power cut.
void syncFolder(const std::filesystem::path& folder);

/// Renames `from` over `to`, durably.
std::error_code replaceFile(const std::filesystem::path& from, const std::filesystem::path& to);

/// While it lives, a Windows console shows what is printed as UTF-8.
class Utf8Console {
public:
    Utf8Console();
    ~Utf8Console();
    Utf8Console(const Utf8Console&) = delete;
    Utf8Console& operator=(const Utf8Console&) = delete;

private:
    unsigned m_usual;
};

} // namespace lopa
