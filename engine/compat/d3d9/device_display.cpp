// The device: what the window shows. That is Present, the gamma ramp and the cursor.
#include "compat/d3d9/device.hpp"
#include "compat/d3d9/windows.hpp"
#include "image/convert.hpp"
#include "support/finally.hpp"
#include "support/rects.hpp"

namespace sprite9::d3d9 {
namespace {

constexpr int kRampLength = 256;

/// Unset for a ramp that changes nothing.
std::optional<Image> rampImageOf(const D3DGAMMARAMP& ramp) {
    Image levels({kRampLength, 1});
    bool changesSome = false;
    for (int i = 0; i < kRampLength; ++i) {
        const Color level{BYTE(ramp.red[i] >> 8), BYTE(ramp.green[i] >> 8), BYTE(ramp.blue[i] >> 8), 0xFF};
        changesSome = changesSome || level != Color{BYTE(i), BYTE(i), BYTE(i), 0xFF};
        levels.at(i, 0) = level;
    }
    return changesSome ? std::optional(std::move(levels)) : std::nullopt;
}

}  // namespace

/// On the screen, as the program sees it.
Rect D3dDevice::clientArea() {
    const Rect backBuffer = Rect::of(backBuffer_->spec().size);
    if (const std::optional<Rect> area = clientAreaOf(present_.hDeviceWindow); area && !area->empty()) return *area;
    const Rect window = Rect::of(core_.backend().context().windowSizeInUnits().value_or(Size{}));
    return present_.Windowed && !window.empty() ? window : backBuffer;
}

void D3dDevice::placeCursor() {
    detail::FrontBuffer& front = core_.swapChain().front();
    if (!cursor_.isShown) return front.setCursor({}, {}, {});
    const Rect area = clientArea();
    const Point position = desktopCursor().value_or(cursor_.position);
    const glm::vec2 within = glm::vec2(position.x, position.y) - glm::vec2(area.x, area.y);
    front.setCursor(cursor_.picture, within / glm::vec2(area.width, area.height), cursor_.hotSpot);
}

HRESULT D3dDevice::Present(const RECT* from, const RECT* to, HWND window, const RGNDATA* /*dirty*/) {
    return guarded(__func__, [&] {
        handover_.requireDrawingThread("draw");
        require(!inScene_ || target_.get() != backBuffer_.get(), "it must come after EndScene");
        backBuffer_->checkNoContext();
        if (window != nullptr && window != present_.hDeviceWindow) {
            warn("Present", "other windows are not supported; showing the frame in the device's own");
        }
        if (present_.Windowed && (from != nullptr || to != nullptr)) {
            const Size size = backBuffer_->spec().size;
            const Size client = clientArea().size();
            core_.swapChain().front().showOnly(
                {support::intersect(toRect(from, size), Rect::of(size)), toRect(to, client), client});
        }
        placeCursor();
        uploadChanges();
        engine_.endScene();
        const support::Finally resume([this] { engine_.beginScene(); });
        engine_.present();
    });
}

/// It is at the top left of a desktop that is black.
HRESULT D3dDevice::GetFrontBufferData(UINT swapChain, IDirect3DSurface9* to) {
    return guarded(__func__, [&] {
        handover_.requireDrawingThread("read what has been drawn");
        D3dSurface& destination = surfaceOf(to);
        const SurfaceSpec& spec = destination.spec();
        require(swapChain == 0 && spec.format == D3DFMT_A8R8G8B8 && spec.pool != D3DPOOL_DEFAULT,
                "it takes swap chain 0, and a surface of D3DFMT_A8R8G8B8 in system memory");
        uploadChanges();
        const Image shown = core_.swapChain().screenshot();
        const image::Bitmap screen =
            image::convert(image::viewOf(shown), image::PixelFormat::X8R8G8B8, {.size = spec.size});
        destination.write(image::convert(screen.view(), image::PixelFormat::A8R8G8B8).view());
    });
}

void D3dDevice::SetGammaRamp(UINT swapChain, DWORD /*flags*/, const D3DGAMMARAMP* ramp) {
    guarded(__func__, [&] {
        require(swapChain == 0, "there is only swap chain 0");
        core_.swapChain().front().setGammaRamp(rampImageOf(required(ramp)));
        gamma_ = *ramp;
    });
}

void D3dDevice::GetGammaRamp(UINT /*swapChain*/, D3DGAMMARAMP* ramp) {
    D3DGAMMARAMP straight{};
    for (int i = 0; i < kRampLength; ++i)
        straight.red[i] = straight.green[i] = straight.blue[i] = static_cast<WORD>(i * 0x101);
    answer(__func__, ramp, gamma_.value_or(straight));
}

HRESULT D3dDevice::SetCursorProperties(UINT hotX, UINT hotY, IDirect3DSurface9* picture) {
    return guarded(__func__, [&] {
        D3dSurface& surface = surfaceOf(picture);
        const Size size = surface.spec().size;
        require(surface.spec().format == D3DFMT_A8R8G8B8 && std::has_single_bit(UINT(size.width)) &&
                    std::has_single_bit(UINT(size.height)),
                "a cursor must be D3DFMT_A8R8G8B8, with sides that are powers of two");
        require(hotX <= UINT(size.width) && hotY <= UINT(size.height), "the hot spot must lie within the cursor");
        cursor_.picture = engine_.createTexture(image::toImage(surface.read()), {.levels = 1, .name = "cursor"});
        cursor_.hotSpot = {toInt(hotX), toInt(hotY)};
    });
}

void D3dDevice::SetCursorPosition(int x, int y, DWORD /*flags*/) {
    cursor_.position = {x, y};
    moveDesktopCursor(cursor_.position);
}

BOOL D3dDevice::ShowCursor(BOOL show) {
    return std::exchange(cursor_.isShown, show != FALSE && cursor_.picture) ? TRUE : FALSE;
}

}  // namespace sprite9::d3d9
