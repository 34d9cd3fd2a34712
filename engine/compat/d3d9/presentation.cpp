#include "compat/d3d9/presentation.hpp"

#include <bit>
#include <cstdlib>

#include <sprite9/window.hpp>

#include "compat/d3d9/conversions.hpp"
#include "compat/d3d9/errors.hpp"
#include "compat/d3d9/formats.hpp"
#include "compat/d3d9/multisampling.hpp"
#include "compat/d3d9/windows.hpp"
#include "device/device_core.hpp"

namespace sprite9::d3d9 {
namespace {

std::shared_ptr<platform::Context> contextFor(HWND handle) {
    constexpr std::uintptr_t kLowestAddress = 0x10000;
    if (Window* window = windowOf(handle)) return platform::contextOf(*window);
    if (handle == nullptr || isRegistered(handle)) return platform::createOffscreenContext();
    require(reinterpret_cast<std::uintptr_t>(handle) >= kLowestAddress, "the HWND is not a window");
    return platform::borrowGlfwContext(handle);
}

void checkParameters(const D3DPRESENT_PARAMETERS& parameters) {
    require(parameters.SwapEffect >= D3DSWAPEFFECT_DISCARD && parameters.SwapEffect <= D3DSWAPEFFECT_COPY,
            "SwapEffect must be DISCARD, FLIP or COPY");
    require(parameters.BackBufferCount <= D3DPRESENT_BACK_BUFFERS_MAX, "BackBufferCount must be at most 3");
    require(parameters.BackBufferFormat == D3DFMT_UNKNOWN || isTargetFormat(parameters.BackBufferFormat),
            "BackBufferFormat must be a format that can be drawn into");
    require(!parameters.EnableAutoDepthStencil || isDepthFormat(parameters.AutoDepthStencilFormat),
            "AutoDepthStencilFormat must be a depth format, such as D3DFMT_D24S8");
}

/// The system may be slow to resize a window, and a fullscreen one covers more than the program asked for.
std::optional<Size> clientSizeOf(HWND handle, platform::Context& context) {
    if (const std::optional<Rect> area = clientAreaOf(handle)) return area->size();
    const Window* window = windowOf(handle);
    return window != nullptr ? window->size() : context.windowSize();
}

void makeBackBuffer(detail::DeviceCore& engine, const DeviceDesc& desc, const D3DPRESENT_PARAMETERS& parameters) {
    engine.swapChain().reset(desc, samplesFor(engine, {parameters.MultiSampleType, parameters.MultiSampleQuality}));
    engine.setRenderTarget(engine.swapChain().backBuffer());
}

DeviceDesc completeParameters(D3DPRESENT_PARAMETERS& parameters, HWND handle, platform::Context& context) {
    if (parameters.BackBufferWidth == 0 || parameters.BackBufferHeight == 0) {
        const std::optional<Size> client = clientSizeOf(handle, context);
        if (!client || !parameters.Windowed) {
            throwInvalidCall("in fullscreen, or without a window, the back buffer needs a width and a height");
        }
        if (parameters.BackBufferWidth == 0) parameters.BackBufferWidth = std::max(client->width, 1);
        if (parameters.BackBufferHeight == 0) parameters.BackBufferHeight = std::max(client->height, 1);
    }
    if (parameters.BackBufferFormat == D3DFMT_UNKNOWN) parameters.BackBufferFormat = D3DFMT_X8R8G8B8;
    if (parameters.BackBufferCount == 0) parameters.BackBufferCount = 1;
    return {.size = toSize(parameters.BackBufferWidth, parameters.BackBufferHeight),
            .format = hasAlpha(parameters.BackBufferFormat) ? TextureFormat::Rgba : TextureFormat::Rgb,
            .depthBuffer = parameters.EnableAutoDepthStencil != FALSE};
}

/// The frames a second that the game would get on the monitor that it was told of. Unset when the player has asked
/// for the real one's.
std::optional<double> frameRateFor(const D3DPRESENT_PARAMETERS& parameters) {
    const char* variable = std::getenv("SPRITE9_PACING");
    const std::string_view pacing = variable != nullptr ? variable : "";
    if (pacing == "0") return std::nullopt;
    if (!pacing.empty() && pacing != "1") warn("SPRITE9_PACING", "it must be 0 or 1; taking it as 1");
    // The intervals from ONE to FOUR are a bit each.
    const auto blanks = static_cast<double>(std::bit_width(parameters.PresentationInterval & 0xFU));
    return refreshRateFor(parameters) / std::max(blanks, 1.0);
}

void setUpWindow(HWND handle, const D3DPRESENT_PARAMETERS& parameters) {
    Window* window = windowOf(handle);
    if (window == nullptr) return;
    window->setVsync(parameters.PresentationInterval != D3DPRESENT_INTERVAL_IMMEDIATE);
    platform::contextOf(*window)->setFrameRate(frameRateFor(parameters));
    if (parameters.Windowed != FALSE) return setFullscreenMode(handle, std::nullopt);
    window->setVisible(true);
    setFullscreenMode(handle, toSize(parameters.BackBufferWidth, parameters.BackBufferHeight));
}

}  // namespace

UINT refreshRateFor(const D3DPRESENT_PARAMETERS& parameters) {
    constexpr UINT kSlowestMode = 23;  // Less is the default, or a slip.
    const UINT asked = parameters.FullScreen_RefreshRateInHz;
    return !parameters.Windowed && asked >= kSlowestMode ? asked : kRefreshRate;
}

Device openEngine(HWND focusWindow, D3DPRESENT_PARAMETERS& parameters) {
    checkParameters(parameters);
    HWND handle = parameters.hDeviceWindow != nullptr ? parameters.hDeviceWindow : focusWindow;
    const std::shared_ptr<platform::Context> context = contextFor(handle);
    const DeviceDesc desc = completeParameters(parameters, handle, *context);
    Device engine = detail::Access::deviceOn(detail::DeviceCore::create(context, desc));
    if (parameters.MultiSampleType != D3DMULTISAMPLE_NONE)
        makeBackBuffer(detail::Access::coreOf(engine), desc, parameters);
    setUpWindow(handle, parameters);
    return engine;
}

void resetEngine(Device& engine, HWND window, D3DPRESENT_PARAMETERS& parameters) {
    checkParameters(parameters);
    detail::DeviceCore& core = detail::Access::coreOf(engine);
    makeBackBuffer(core, completeParameters(parameters, window, core.backend().context()), parameters);
    setUpWindow(window, parameters);
}

}  // namespace sprite9::d3d9
