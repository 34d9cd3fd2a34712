#include "compat/win32/events/raw_input.hpp"

#include <array>
#include <set>

#include "compat/win32/base/errors.hpp"
#include "support/immortal.hpp"

namespace sprite9::win32 {
namespace {

constexpr USHORT kMouseUsage = 2;
constexpr USHORT kKeyboardUsage = 6;

struct RawInputs {
    std::set<USHORT> usages;
    std::array<RAWINPUT, 1024> latest{};  ///< A message's lParam is a serial number, which picks one.
    std::size_t count = 0;
};

void postRawInput(HWND window, USHORT usage, RAWINPUT input) {
    auto& inputs = sprite9::support::immortal<RawInputs>();
    if (!inputs.usages.contains(usage)) return;
    input.header.dwType = usage == kMouseUsage ? RIM_TYPEMOUSE : RIM_TYPEKEYBOARD;
    input.header.dwSize = sizeof input;
    inputs.latest[++inputs.count % inputs.latest.size()] = input;
    PostMessage(window, WM_INPUT, 0, static_cast<LPARAM>(inputs.count));
}

}  // namespace

void postRawKey(HWND window, const RAWKEYBOARD& key) {
    RAWINPUT input{};
    input.data.keyboard = key;
    postRawInput(window, kKeyboardUsage, input);
}

void postRawMouse(HWND window, USHORT buttonFlags, USHORT buttonData, POINT motion) {
    RAWINPUT input{};
    input.data.mouse.ulButtons = MAKELONG(buttonFlags, buttonData);
    input.data.mouse.lLastX = motion.x;
    input.data.mouse.lLastY = motion.y;
    postRawInput(window, kMouseUsage, input);
}

}  // namespace sprite9::win32

using namespace sprite9::win32;

BOOL RegisterRawInputDevices(const RAWINPUTDEVICE* devices, UINT count, UINT /*size*/) {
    if (devices == nullptr) return failWith(ERROR_INVALID_PARAMETER, FALSE);
    std::set<USHORT>& usages = sprite9::support::immortal<RawInputs>().usages;
    for (UINT i = 0; i < count; ++i) {
        usages.insert(devices[i].usUsage);
        if ((devices[i].dwFlags & RIDEV_REMOVE) != 0) usages.erase(devices[i].usUsage);
    }
    return TRUE;
}

UINT GetRawInputData(HRAWINPUT input, UINT command, void* to, UINT* size, UINT /*headerSize*/) {
    const auto& inputs = sprite9::support::immortal<RawInputs>();
    const auto serial = reinterpret_cast<std::uintptr_t>(input);
    const bool isKept = serial != 0 && serial <= inputs.count && inputs.count - serial < inputs.latest.size();
    if (!isKept || size == nullptr || command != RID_INPUT) return failWith(ERROR_INVALID_PARAMETER, UINT_MAX);
    if (to == nullptr) {
        *size = sizeof(RAWINPUT);
        return 0;
    }
    if (*size < sizeof(RAWINPUT)) return failWith(ERROR_INSUFFICIENT_BUFFER, UINT_MAX);
    memcpy(to, &inputs.latest[serial % inputs.latest.size()], sizeof(RAWINPUT));
    return sizeof(RAWINPUT);
}
