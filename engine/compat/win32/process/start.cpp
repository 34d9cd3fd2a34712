#include "compat/win32/process/start.hpp"

#include <clocale>

#include <sprite9_msvc.h>

#include "compat/win32/base/errors.hpp"
#include "compat/win32/base/text.hpp"
#include "support/executable.hpp"
#include "support/immortal.hpp"
#include "support/log.hpp"

namespace sprite9 {

std::vector<std::string>& win32::programArguments() {
    static std::vector<std::string> arguments;
    return arguments;
}

std::string win32::commandLine() {
    std::string line;
    for (std::size_t i = 1; i < programArguments().size(); ++i) {
        const std::string& argument = programArguments()[i];
        const bool needsQuotes = argument.empty() || argument.find(' ') != std::string::npos;
        line += (i > 1 ? " " : "") + (needsQuotes ? '"' + argument + '"' : argument);
    }
    return line;
}

namespace {

struct StartFolder {
    std::filesystem::path path;
};

bool enterFolder(const char* folder) {
    // For mbstowcs and its kin, since a port's strings are UTF-8. The second name is macOS's.
    if (std::setlocale(LC_CTYPE, "C.UTF-8") == nullptr) std::setlocale(LC_CTYPE, "UTF-8");

    std::error_code failure;
    for (const char* variable : {"SPRITE9_SCREENSHOT", "SPRITE9_CAPTURE"}) {  // They mean the user's folder.
        const char* file = getenv(variable);
        if (file != nullptr && *file != '\0') setenv(variable, std::filesystem::absolute(file, failure).c_str(), 1);
    }
    const std::filesystem::path assets = support::executablePath().string() + ".assets";
    std::filesystem::current_path(assets / folder, failure);
    if (failure) {
        support::log("found no folder '" + assets.string() + "', so the game looks for its files in the current one");
    } else {
        sprite9::support::immortal<StartFolder>().path = std::filesystem::current_path(failure);
    }
    return !failure;
}

}  // namespace

bool msvc::enterStartFolder(const char* folder) {
    static const bool kEntered = enterFolder(folder);
    return kEntered;
}

}  // namespace sprite9

using namespace sprite9::win32;

HMODULE GetModuleHandle(Text name) {
    static int program = 0;
    return isNull(name) ? reinterpret_cast<HMODULE>(&program) : failWith<HMODULE>(ERROR_FILE_NOT_FOUND, nullptr);
}

DWORD GetModuleFileName(HMODULE /*module*/, TextBuffer to, DWORD size) {
    const std::filesystem::path program = sprite9::support::executablePath();
    const std::filesystem::path& start = sprite9::support::immortal<sprite9::StartFolder>().path;
    const std::string path = withBackslashes(start.empty() ? program : start / program.filename());
    const std::size_t length = store(to, size, path);
    return length == lengthIn(to, path) ? static_cast<DWORD>(length) : failWith(ERROR_INSUFFICIENT_BUFFER, size);
}
