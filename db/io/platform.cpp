#include "db/io/platform.h"

#ifdef _WIN32
#include <windows.h>
#else
#include <fcntl.h>
#include <unistd.h>
#endif

namespace lopa {

#ifdef _WIN32

/// NTFS journals its folders, and a rename is written through.
void syncFolder(const std::filesystem::path& /*folder*/) {}

std::error_code replaceFile(const std::filesystem::path& from, const std::filesystem::path& to)
{
    // An open file cannot be renamed over, and scanners and sync clients hold a new one for a moment.
    constexpr int attempts = 20;
    constexpr DWORD pauseMilliseconds = 100;
    for (int attempt = 1;; ++attempt) {
        if (MoveFileExW(from.c_str(), to.c_str(), MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH) != 0) {
            return {};
        }
        const DWORD error = GetLastError();
        if (error != ERROR_SHARING_VIOLATION && error != ERROR_ACCESS_DENIED) {
            return {static_cast<int>(error), std::system_category()};
        }
        if (attempt == attempts) {
            return std::make_error_code(std::errc::device_or_resource_busy);
        }
        Sleep(pauseMilliseconds);
    }
}

namespace {

/// Returns the one that it had.
unsigned setConsoleCodePage(unsigned page)
{
    const UINT usual = GetConsoleOutputCP();
    SetConsoleOutputCP(page);
    return usual;
}

} // namespace

#else

namespace {

unsigned setConsoleCodePage(unsigned page)
{
    return page;
}

} // namespace

void syncFolder(const std::filesystem::path& folder)
{
    // Some network file systems cannot do this, which is no reason to fail.
    if (const int handle = open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC); handle >= 0) {
        fsync(handle);
        close(handle);
    }
}

std::error_code replaceFile(const std::filesystem::path& from, const std::filesystem::path& to)
{
    std::error_code error;
    std::filesystem::rename(from, to, error);
    if (!error) {
        syncFolder(to.parent_path());
    }
    return error;
}

#endif

constexpr unsigned utf8CodePage = 65001;

Utf8Console::Utf8Console() : m_usual(setConsoleCodePage(utf8CodePage)) {}

/// The console outlives the program, and is the user's.
Utf8Console::~Utf8Console()
{
    setConsoleCodePage(m_usual);
}

} // namespace lopa
