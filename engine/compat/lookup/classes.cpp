// The classes that games make by their ids.
#include <dinput.h>

#include "compat/win32/base/errors.hpp"

HRESULT CoCreateInstance(REFCLSID kind, IUnknown* outer, DWORD /*context*/, REFIID id, void** object) {
    if (object == nullptr) return E_POINTER;
    *object = nullptr;
    if (outer != nullptr) return CLASS_E_NOAGGREGATION;
    if (kind == CLSID_DirectInput8) return DirectInput8Create(nullptr, DIRECTINPUT_VERSION, id, object, nullptr);
    sprite9Unsupported("CoCreateInstance of a class other than DirectInput, DirectSound and XAudio2");
    return REGDB_E_CLASSNOTREG;
}
