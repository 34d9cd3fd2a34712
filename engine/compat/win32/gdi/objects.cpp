#include "compat/win32/gdi/objects.hpp"

#include "compat/common/gdi_font.hpp"
#include "compat/win32/base/errors.hpp"

using namespace sprite9::win32;

namespace {

struct DeviceContext : HandleObject {
    HGDIOBJ fontHandle = GetStockObject(SYSTEM_FONT);
    std::shared_ptr<GdiFont> font;  ///< Null stands for the system's, which is made when it is first needed.
};

constexpr std::uintptr_t kFirstStockObject = 0x100;

}  // namespace

std::shared_ptr<GdiFont> sprite9::win32::fontOf(HDC context) {
    const auto found = objectOf<DeviceContext>(context);
    if (!found) return nullptr;
    if (!found->font) {
        found->font = guarded("the system font", std::shared_ptr<GdiFont>(),
                              [] { return std::make_shared<GdiFont>(compat::requestOf({})); });
    }
    return found->font;
}

HDC GetDC(HWND /*window*/) { return static_cast<HDC>(addHandle(std::make_shared<DeviceContext>())); }
int ReleaseDC(HWND /*window*/, HDC context) { return objectOf<DeviceContext>(context) && CloseHandle(context); }

int GetDeviceCaps(HDC /*context*/, int what) {
    switch (what) {
        case HORZRES: return GetSystemMetrics(SM_CXSCREEN);
        case VERTRES: return GetSystemMetrics(SM_CYSCREEN);
        case BITSPIXEL: return 32;
        case LOGPIXELSX:
        case LOGPIXELSY: return 96;
        case VREFRESH: return 1;  // The hardware's default.
        default: return sprite9Unsupported("this index of GetDeviceCaps");
    }
}

HGDIOBJ GetStockObject(int which) {
    return which >= 0 && which <= DEFAULT_GUI_FONT ? toHandle<HGDIOBJ>(kFirstStockObject + which) : nullptr;
}

HGDIOBJ SelectObject(HDC context, HGDIOBJ object) {
    const auto selected = objectOf<DeviceContext>(context);
    const auto font = objectOf<GdiFont>(object);
    if (!selected || (!font && object != GetStockObject(SYSTEM_FONT) && object != GetStockObject(DEFAULT_GUI_FONT)))
        return nullptr;
    selected->font = font;
    return std::exchange(selected->fontHandle, object);
}

BOOL DeleteObject(HGDIOBJ object) {
    if (object >= GetStockObject(WHITE_BRUSH) && object <= GetStockObject(DEFAULT_GUI_FONT)) return TRUE;
    return objectOf<GdiFont>(object) && CloseHandle(object);
}
