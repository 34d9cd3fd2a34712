#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <span>
#include <string_view>

#include <sprite9/caps.hpp>
#include <sprite9/device_state.hpp>
#include <sprite9/frame_stats.hpp>
#include <sprite9/host_context.hpp>
#include <sprite9/image.hpp>
#include <sprite9/key.hpp>
#include <sprite9/optimizations.hpp>
#include <sprite9/overlay.hpp>
#include <sprite9/render_target.hpp>
#include <sprite9/shader.hpp>
#include <sprite9/sprite_desc.hpp>
#include <sprite9/sprite_layer.hpp>
#include <sprite9/texture.hpp>
#include <sprite9/vertex.hpp>

namespace sprite9 {

class Window;
namespace detail {
class DeviceCore;
}

/// The back buffer.
struct DeviceDesc {
    /// In pixels. Unset, it follows the window; set, it is stretched over the window.
    std::optional<Size> size{};
    TextureFormat format = TextureFormat::Rgba;
    bool depthBuffer = true;
};

/// What is unset is left as it is.
struct ClearDesc {
    std::optional<Color> color{};
    std::optional<float> depth{};
    std::optional<std::uint8_t> stencil{};
    std::optional<Rect> area{};  ///< Narrows the clear further than the viewport and the scissor do.
};

/// A part of one level of a texture.
struct TextureRegion {
    Texture texture{};
    std::optional<Rect> area{};  ///< Unset: all of the level.
    int level = 0;
};

/// Owns the textures, the states and the batcher of one OpenGL context. Use it from one thread.
class Device {
public:
    explicit Device(Window& window, const DeviceDesc& desc = {});
    /// An offscreen device, which needs no display. `desc.size` must be set.
    explicit Device(const DeviceDesc& desc);
    /// Draws into the framebuffer that a host has bound, within its viewport, and leaves its OpenGL state as it was.
    explicit Device(const HostContext& host);
    Device(Device&& other) noexcept;
    Device& operator=(Device&& other) noexcept;
    ~Device();

    const Caps& caps() const;
    /// Takes away every capability that `allowed` lacks, to try a program as on a weaker GPU.
    void maskCaps(const Caps& allowed);

    Texture loadTexture(const std::filesystem::path& file, const TextureOptions& options = {});
    /// From an image file that is in memory.
    Texture loadTexture(std::span<const std::byte> file, const TextureOptions& options = {});
    Texture createTexture(const Image& image, const TextureOptions& options = {});
    /// Starts as transparent black.
    Texture createTexture(const TextureDesc& desc);
    DepthBuffer createDepthBuffer(Size size);
    Shader createShader(std::string_view fragmentSource);
    /// Uploads the sprites once. The layer keeps its texture alive.
    SpriteLayer createLayer(const Texture& texture, std::span<const SpriteDesc> sprites);

    DeviceState& state();
    const DeviceState& state() const;
    /// A sprite brings its own texture for stage 0. An empty handle unbinds.
    void setTexture(std::size_t stage, const Texture& texture);
    Texture texture(std::size_t stage) const;
    /// An empty handle goes back to the texture stages.
    void setShader(const Shader& shader);
    Shader shader() const;
    /// Also resets the viewport and the scissor rectangle to the whole target.
    void setRenderTarget(const RenderTarget& target);
    RenderTarget renderTarget() const;
    RenderTarget backBuffer() const;
    /// Replaces the back buffer with a blank one, and makes that the render target.
    void resetBackBuffer(const DeviceDesc& desc);

    /// Drawing goes between these two.
    void beginScene();
    void endScene();
    /// Clears the viewport, within the scissor if that is on: to `color`, the farthest depth and stencil 0.
    void clear(Color color);
    void clear(const ClearDesc& desc);
    /// Draws with the current states and textures, after whatever has been flushed.
    void draw(Primitive primitive, std::span<const Vertex> vertices, VertexSpace space = VertexSpace::Screen);
    void draw(Primitive primitive, std::span<const Vertex> vertices, std::span<const std::uint32_t> indices,
              VertexSpace space = VertexSpace::Screen);
    /// Copies texels, stretching them to fit. No state applies. Regions of one level must not overlap.
    void copy(const TextureRegion& from, const TextureRegion& to, Filter filter = Filter::Point);
    /// Shows the back buffer and ends the frame.
    void present();

    /// Waits for the GPU and returns the render target's pixels.
    Image read();
    /// Writes the back buffer as an opaque PNG file, as the window shows it.
    void saveScreenshot(const std::filesystem::path& file);

    /// The counters of the frame that was presented last.
    const FrameStats& stats() const;
    void setOptimizations(Optimizations optimizations);
    Optimizations optimizations() const;
    void setOverlay(const Overlay& overlay);
    /// Writes an HTML report on the next whole frame, when that is presented: each draw call, and why it was needed.
    void captureFrame(const std::filesystem::path& file);
    /// Does that whenever `key` is pressed in the device's window.
    void captureOnKey(Key key, const std::filesystem::path& file);

private:
    friend struct detail::Access;
    explicit Device(std::shared_ptr<detail::DeviceCore> core);
    detail::DeviceCore& core() const;

    std::shared_ptr<detail::DeviceCore> core_;
};

}  // namespace sprite9
