// The DLLs that games load by name, so as to start where one is missing.
#include <algorithm>
#include <array>

#include <d3d9.h>
#include <dinput.h>
#include <dsound.h>
#include <xinput.h>

#include "compat/win32/base/errors.hpp"
#include "compat/win32/base/text.hpp"

using namespace sprite9::win32;

namespace {

/// How their names begin. The address of one is its HMODULE.
constexpr std::array<std::string_view, 4> kLibraries{"d3d9", "dinput8", "dsound", "xinput"};

struct EntryPoint {
    template <class Function>
    EntryPoint(std::string_view inLibrary, std::string_view named, Function* function)
        : library(inLibrary), name(named), address(reinterpret_cast<FARPROC>(reinterpret_cast<void (*)()>(function))) {}

    std::string_view library;
    std::string_view name;
    FARPROC address;
};

HMODULE handleOfLibrary(std::string_view fileName) {
    const auto* found = std::find_if(kLibraries.begin(), kLibraries.end(),
                                     [&](std::string_view library) { return fileName.starts_with(library); });
    return found != kLibraries.end() ? reinterpret_cast<HMODULE>(const_cast<std::string_view*>(found)) : nullptr;
}

}  // namespace

HMODULE LoadLibrary(Text name) {
    const std::string path = foldCase(utf8(name));
    if (HMODULE library = handleOfLibrary(path.substr(path.find_last_of("\\/") + 1))) return library;
    sprite9::support::logOnce("LoadLibrary: '" + utf8(name) + "' is not part of Sprite9");
    return failWith(ERROR_MOD_NOT_FOUND, nullptr);
}

BOOL FreeLibrary(HMODULE library) {
    const auto isIt = [&](std::string_view name) { return handleOfLibrary(name) == library; };
    return std::any_of(kLibraries.begin(), kLibraries.end(), isIt) ? TRUE : failWith(ERROR_MOD_NOT_FOUND, FALSE);
}

FARPROC GetProcAddress(HMODULE library, LPCSTR name) {
    const std::array<EntryPoint, 8> entries{{{"d3d9", "Direct3DCreate9", Direct3DCreate9},
                                             {"dinput8", "DirectInput8Create", DirectInput8Create},
                                             {"dsound", "DirectSoundCreate", DirectSoundCreate},
                                             {"dsound", "DirectSoundCreate8", DirectSoundCreate8},
                                             {"xinput", "XInputEnable", XInputEnable},
                                             {"xinput", "XInputGetCapabilities", XInputGetCapabilities},
                                             {"xinput", "XInputGetState", XInputGetState},
                                             {"xinput", "XInputSetState", XInputSetState}}};
    for (const EntryPoint& entry : entries) {
        if (handleOfLibrary(entry.library) == library && entry.name == utf8(name)) return entry.address;
    }
    return failWith(ERROR_PROC_NOT_FOUND, nullptr);
}
