// ComPtr, and finding objects and functions by id and by name.
#include <dinput.h>
#include <dsound.h>
#include <wrl.h>
#include <xaudio2.h>
#include <xinput.h>

#include "support/checks.hpp"

namespace sprite9::test {
namespace {

using Microsoft::WRL::ComPtr;

ULONG referencesTo(IUnknown* object) { return object->AddRef(), object->Release(); }

TEST_CASE("a ComPtr owns one reference, and lets go of it before it is an output") {
    ComPtr<IDirectInput8> input;
    CHECK(input == nullptr);
    REQUIRE(CoCreateInstance(CLSID_DirectInput8, nullptr, CLSCTX_INPROC_SERVER, IID_PPV_ARGS(&input)) == S_OK);
    CHECK(input->Initialize(nullptr, DIRECTINPUT_VERSION) == DI_OK);
    IDirectInput8* const first = input.Get();

    ComPtr<IUnknown> base = input;
    ComPtr<IDirectInput8> again;
    CHECK((base.As(&again) == S_OK && again == input));
    CHECK(referencesTo(first) == 3);
    ComPtr<IDirectInputDevice8> device;
    CHECK((base.As(&device) == E_NOINTERFACE && !device));

    ComPtr<IDirectInput8> moved = std::move(again);
    CHECK(referencesTo(first) == 3);
    REQUIRE(DirectInput8Create(nullptr, DIRECTINPUT_VERSION, IID_IDirectInput8, &moved, nullptr) == DI_OK);
    CHECK(referencesTo(first) == 2);
    base = nullptr;
    moved.Attach(input.Detach());
    CHECK(referencesTo(first) == 1);
    CHECK(moved.Reset() == 0);
}

TEST_CASE("CoCreateInstance makes the sound libraries too") {
    setenv("SPRITE9_HEADLESS", "1", 1);
    ComPtr<IDirectSound8> sound;
    ComPtr<IXAudio2> engine;
    REQUIRE(CoCreateInstance(CLSID_DirectSound8, nullptr, CLSCTX_ALL, IID_IDirectSound8, &sound) == S_OK);
    REQUIRE(CoCreateInstance(CLSID_XAudio2, nullptr, CLSCTX_ALL, IID_PPV_ARGS(&engine)) == S_OK);
    CHECK((sound.Reset() == 0 && engine.Reset() == 0));
    CHECK(CoCreateInstance(CLSID_XAudio2, nullptr, CLSCTX_ALL, IID_IDirectSound8, &sound) == E_NOINTERFACE);
}

TEST_CASE("a class or a library that Sprite9 does not have is refused") {
    void* object = &object;
    CHECK(CoCreateInstance(GUID_SysMouse, nullptr, CLSCTX_ALL, IID_IUnknown, &object) == REGDB_E_CLASSNOTREG);
    CHECK(object == nullptr);
    CHECK((LoadLibrary("steam_api.dll") == nullptr && GetLastError() == ERROR_MOD_NOT_FOUND));
    CHECK((GetProcAddress(nullptr, "XInputGetState") == nullptr));

    HMODULE library = LoadLibrary(LR"(C:\Windows\XInput1_3.dll)");
    CHECK(reinterpret_cast<void*>(GetProcAddress(library, "XInputGetState")) ==
          reinterpret_cast<void*>(XInputGetState));
    CHECK((GetProcAddress(library, "Direct3DCreate9") == nullptr));
    CHECK(FreeLibrary(library) == TRUE);
}

TEST_CASE("a device gives no effect") {
    ComPtr<IDirectInput8> input;
    ComPtr<IDirectInputDevice8> keyboard;
    DirectInput8Create(nullptr, DIRECTINPUT_VERSION, IID_IDirectInput8, &input, nullptr);
    REQUIRE(input->CreateDevice(GUID_SysKeyboard, &keyboard, nullptr) == DI_OK);
    ComPtr<IDirectInputEffect> effect;
    CHECK(keyboard->CreateEffect(GUID_ConstantForce, nullptr, &effect, nullptr) == DIERR_UNSUPPORTED);
    CHECK(effect == nullptr);
}

}  // namespace
}  // namespace sprite9::test
