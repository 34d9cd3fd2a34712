#include "compat/d3d9/display_modes.hpp"

#include <array>

#include "compat/d3d9/conversions.hpp"
#include "compat/d3d9/formats.hpp"
#include "compat/d3d9/windows.hpp"
#include "platform/screen.hpp"

namespace sprite9::d3d9 {
namespace {

D3DDISPLAYMODE modeOfSize(Size size) { return {UINT(size.width), UINT(size.height), kRefreshRate, D3DFMT_X8R8G8B8}; }

}  // namespace

HMONITOR onlyMonitor() {
    static int monitor = 0;
    return reinterpret_cast<HMONITOR>(&monitor);
}

D3DDISPLAYMODE desktopMode() { return modeOfSize(platform::screenSize()); }

D3DDISPLAYMODE currentMode() { return modeOfSize(sizeOfMode().value_or(platform::screenSize())); }

std::vector<D3DDISPLAYMODE> modesOf(D3DFORMAT format) {
    constexpr std::array<Size, 19> kCommonSizes{{{320, 240},
                                                 {640, 480},
                                                 {800, 600},
                                                 {1024, 768},
                                                 {1152, 864},
                                                 {1280, 720},
                                                 {1280, 768},
                                                 {1280, 800},
                                                 {1280, 960},
                                                 {1280, 1024},
                                                 {1366, 768},
                                                 {1440, 900},
                                                 {1600, 900},
                                                 {1600, 1200},
                                                 {1680, 1050},
                                                 {1920, 1080},
                                                 {1920, 1200},
                                                 {2560, 1440},
                                                 {3840, 2160}}};
    if (!isDisplayFormat(format)) return {};
    const D3DDISPLAYMODE desktop = desktopMode();
    const Size largest = toSize(desktop.Width, desktop.Height);
    std::vector<D3DDISPLAYMODE> modes;
    for (const Size size : kCommonSizes) {
        if (size == largest || size.width > largest.width || size.height > largest.height) continue;
        modes.push_back({UINT(size.width), UINT(size.height), desktop.RefreshRate, format});
    }
    modes.push_back({desktop.Width, desktop.Height, desktop.RefreshRate, format});
    return modes;
}

}  // namespace sprite9::d3d9
