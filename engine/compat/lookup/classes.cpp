// The classes that games make by their ids.
#include <dinput.h>
#include <dsound.h>
#include <xaudio2.h>

#include "compat/common/com_object.hpp"

namespace {

/// `create` fills in the pointer that it is given.
template <class Interface, class Create>
HRESULT createAs(REFIID id, void** object, Create create) {
    Interface* made = nullptr;
    const HRESULT result = create(&made);
    return FAILED(result) ? result : sprite9::compat::Reference<Interface>(made)->QueryInterface(id, object);
}

}  // namespace

HRESULT CoCreateInstance(REFCLSID kind, IUnknown* outer, DWORD /*context*/, REFIID id, void** object) {
    if (object == nullptr) return E_POINTER;
    *object = nullptr;
    if (outer != nullptr) return CLASS_E_NOAGGREGATION;
    if (kind == CLSID_DirectInput8) return DirectInput8Create(nullptr, DIRECTINPUT_VERSION, id, object, nullptr);
    if (kind == CLSID_DirectSound || kind == CLSID_DirectSound8)
        return createAs<IDirectSound8>(id, object,
                                       [](auto made) { return DirectSoundCreate8(nullptr, made, nullptr); });
    if (kind == CLSID_XAudio2 || kind == CLSID_XAudio2_Debug)
        return createAs<IXAudio2>(id, object, [](auto made) { return XAudio2Create(made); });
    sprite9Unsupported("CoCreateInstance of a class other than DirectInput, DirectSound and XAudio2");
    return REGDB_E_CLASSNOTREG;
}
