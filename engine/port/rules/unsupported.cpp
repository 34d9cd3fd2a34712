#include "port/rules/unsupported.hpp"

#include <algorithm>
#include <array>

#include "port/common/strings.hpp"
#include "port/syntax/grammar.hpp"

namespace sprite9::port {
namespace {

struct Unsupported {
    std::string_view headers;  ///< How their names begin, in lower case.
    std::string_view calls;    ///< Likewise, as they are spelled.
    std::string_view advice;
};

constexpr std::string_view kDirectXMathHeaders = "directxmath.h directxcolors.h xnamath.h";

constexpr std::array kUnsupported{
    Unsupported{"xaudio2fx.h xapo x3daudio.h xact3d3.h", "",
                "XAudio2's effects and 3D sound are not supported; set each voice's volume and output matrix instead"},
    Unsupported{"vfw.h", "MCIWndCreate", "Video for Windows is not supported; for music use mciSendString"},
    Unsupported{"irrklang libzplay", "createIrrKlangDevice",
                "this sound library is not part of Sprite9; link its version for this system, or use sprite9::Audio"},
    Unsupported{"dshow.h dmusic mfapi.h", "",
                "DirectShow, DirectMusic and Media Foundation are not supported; for music use sprite9::Audio::stream"},
    Unsupported{"d3dcompiler.h", "D3DCompile", "D3DCompile is not supported; use D3DXCompileShader"},
    Unsupported{"", "D3DXLoadMesh D3DXCreateMesh D3DXCreateBox D3DXCreateSphere D3DXCreateTeapot",
                "meshes are not supported, so this call fails; draw the model with DrawPrimitive, or as a sprite"},
    Unsupported{"d3d8 d3dx8 d3d10 d3dx10 d3d11 d3dx11 d3d12 dxgi d2d1 dwrite ddraw.h", "",
                "only Direct3D 9 is supported; draw with ID3DXSprite"},
    Unsupported{kDirectXMathHeaders, "",
                "DirectXMath is not part of Sprite9; install it (it is portable), or use the D3DX math types"},
    Unsupported{"winsock ws2tcpip.h iphlpapi.h wininet.h", "WSAStartup",
                "Winsock is not supported; use <sys/socket.h>"},
    Unsupported{"afx atlbase.h atlstr.h atlimage.h gdiplus.h", "",
                "MFC, ATL and GDI+ are not supported; use the standard library and D3DX"},
    Unsupported{"", "RegOpenKey RegCreateKey",
                "there is no registry, so this call fails; keep settings in an .ini file"},
    Unsupported{"", "DialogBox CreateDialog GetOpenFileName GetSaveFileName",
                "dialogs are not supported, so this call fails; use MessageBox, or ask in the game itself"},
};

bool beginsWithAny(std::string_view word, std::string_view beginnings) {
    while (!beginnings.empty()) {
        const std::size_t end = std::min(beginnings.find(' '), beginnings.size());
        if (word.starts_with(beginnings.substr(0, end))) return true;
        beginnings.remove_prefix(std::min(end + 1, beginnings.size()));
    }
    return false;
}

}  // namespace

std::string adviceForHeader(std::string_view lowerCaseName) {
    for (const Unsupported& entry : kUnsupported) {
        if (beginsWithAny(lowerCaseName, entry.headers)) return std::string(entry.advice);
    }
    return {};
}

bool isDirectXMathHeader(std::string_view lowerCaseName) { return beginsWithAny(lowerCaseName, kDirectXMathHeaders); }

void findUnsupportedCalls(Code& code, const Declarations& known) {
    for (int i = 0; i < code.size(); ++i) {
        if (!code.isName(i)) continue;
        const std::string_view name = code[i];
        const auto report = [&](std::string_view advice) {
            code.addProblem(i, std::string(name).append(": ").append(advice));
        };
        // The forms with a parenthesis are GCC's own.
        if (isOneOf(name, "__asm _asm") && !isOneOf(code[i + 1], "( volatile __volatile__ __volatile"))
            report("inline assembly is not supported; write it in C++");
        if (name == "__try") report("structured exceptions are not supported; use try and catch");

        const bool isGamesOwn = known.functions.contains(name) || known.macros.contains(name);
        const bool isCalled = code[i + 1] == "(" && !isOneOf(code[i - 1], ". ->") && !declaresFunction(code, i);
        if (isGamesOwn || !isCalled) continue;
        for (const Unsupported& entry : kUnsupported) {
            if (beginsWithAny(name, entry.calls)) report(entry.advice);
        }
    }
}

}  // namespace sprite9::port
