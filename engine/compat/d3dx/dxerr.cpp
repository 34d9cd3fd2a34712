// The names of result codes, and the check of the headers' version.
#include <array>
#include <cstdio>
#include <string>

#include <d3dx9core.h>
#include <dxerr.h>

#include "support/log.hpp"
#include "support/paths.hpp"

namespace {

struct ResultText {
    HRESULT code;
    const CHAR* name;
    const WCHAR* wideName;
    const CHAR* meaning;
    const WCHAR* wideMeaning;
};

#define SPRITE9_RESULT(code, meaning) \
    ResultText { code, #code, L"" #code, meaning, L##meaning }

constexpr std::array kResultTexts{
    SPRITE9_RESULT(S_OK, "The call succeeded"),
    SPRITE9_RESULT(S_FALSE, "The call succeeded, and its answer is no"),
    SPRITE9_RESULT(E_FAIL, "The call failed"),
    SPRITE9_RESULT(E_ABORT, "The operation was abandoned"),
    SPRITE9_RESULT(E_ACCESSDENIED, "Access is denied"),
    SPRITE9_RESULT(E_HANDLE, "A handle is not valid"),
    SPRITE9_RESULT(E_INVALIDARG, "An argument is not valid"),
    SPRITE9_RESULT(E_NOINTERFACE, "The object does not have that interface"),
    SPRITE9_RESULT(E_NOTIMPL, "The call is not implemented"),
    SPRITE9_RESULT(E_OUTOFMEMORY, "There is not enough memory"),
    SPRITE9_RESULT(E_PENDING, "The data is not ready yet"),
    SPRITE9_RESULT(E_POINTER, "A pointer is null"),
    SPRITE9_RESULT(E_UNEXPECTED, "Something unexpected went wrong"),
    SPRITE9_RESULT(D3DERR_DEVICELOST, "The device is lost, and cannot be reset yet"),
    SPRITE9_RESULT(D3DERR_DEVICENOTRESET, "The device must be reset"),
    SPRITE9_RESULT(D3DERR_DRIVERINTERNALERROR, "The driver failed"),
    SPRITE9_RESULT(D3DERR_INVALIDCALL, "The call or one of its arguments is not valid"),
    SPRITE9_RESULT(D3DERR_INVALIDDEVICE, "The device type is not valid"),
    SPRITE9_RESULT(D3DERR_MOREDATA, "The buffer is too small for the data"),
    SPRITE9_RESULT(D3DERR_NOTAVAILABLE, "The device does not have the feature"),
    SPRITE9_RESULT(D3DERR_NOTFOUND, "The item was not found"),
    SPRITE9_RESULT(D3DERR_OUTOFVIDEOMEMORY, "There is not enough video memory"),
    SPRITE9_RESULT(D3DERR_WASSTILLDRAWING, "The GPU is still drawing"),
    SPRITE9_RESULT(D3DERR_WRONGTEXTUREFORMAT, "The texture's format is not valid"),
    SPRITE9_RESULT(D3DXERR_INVALIDDATA, "The file is missing, or its data is not valid"),
};

#undef SPRITE9_RESULT

ResultText textOfResult(HRESULT result) {
    for (const ResultText& text : kResultTexts) {
        if (text.code == result) return text;
    }
    return {result, "Unknown", L"Unknown", "n/a", L"n/a"};
}

}  // namespace

const CHAR* DXGetErrorStringA(HRESULT result) { return textOfResult(result).name; }
const WCHAR* DXGetErrorStringW(HRESULT result) { return textOfResult(result).wideName; }
const CHAR* DXGetErrorDescriptionA(HRESULT result) { return textOfResult(result).meaning; }
const WCHAR* DXGetErrorDescriptionW(HRESULT result) { return textOfResult(result).wideMeaning; }

HRESULT DXTraceA(const char* file, DWORD line, HRESULT result, const CHAR* message, BOOL /*messageBox*/) {
    std::array<char, 1024> text{};
    std::snprintf(text.data(), text.size(), "%s(%u): %s: %s (0x%08X)", file != nullptr ? file : "", line,
                  message != nullptr ? message : "", DXGetErrorStringA(result), static_cast<DWORD>(result));
    sprite9::support::log(text.data());
    return result;
}

HRESULT DXTraceW(const char* file, DWORD line, HRESULT result, const WCHAR* message, BOOL messageBox) {
    return DXTraceA(file, line, result, sprite9::support::toUtf8(message != nullptr ? message : L"").c_str(),
                    messageBox);
}

BOOL D3DXCheckVersion(UINT direct3dVersion, UINT d3dxVersion) {
    return direct3dVersion == D3D_SDK_VERSION && d3dxVersion == D3DX_SDK_VERSION ? TRUE : FALSE;
}
