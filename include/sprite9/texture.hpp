#pragma once

#include <memory>
#include <optional>
#include <string>

#include <sprite9/color.hpp>
#include <sprite9/geometry.hpp>
#include <sprite9/image.hpp>

namespace sprite9 {

namespace detail {
struct Access;
class TextureResource;
}  // namespace detail

enum class TextureFormat {
    Rgba,
    Rgb,  ///< Alpha always reads as 1, in blending too.
};

/// As `levels`: every mip level down to 1x1.
inline constexpr int kAllLevels = 0;

/// A blank texture.
struct TextureDesc {
    Size size{};
    int levels = 1;
    TextureFormat format = TextureFormat::Rgba;
    std::string name{};  ///< Shown in errors and frame reports.
};

/// How an image becomes a texture. It keeps its size.
struct TextureOptions {
    int levels = 1;                   ///< Levels past the first are box-filtered from it.
    std::optional<Color> colorKey{};  ///< Pixels of exactly this colour become transparent black.
    std::string name{};               ///< Shown in errors and frame reports; a file's name by default.
};

/// A shared handle to an image on the GPU, made by a Device. Any texture can be a render target.
/// It may be dropped while its sprites are queued, and may outlive its device.
class Texture {
public:
    /// An empty handle.
    Texture() = default;
    explicit operator bool() const { return resource_ != nullptr; }

    Size size(int level = 0) const;
    int levels() const;
    TextureFormat format() const;
    const std::string& name() const;

    /// Replaces the texels that `image` covers when placed at `at`. What was flushed before keeps the old ones.
    void update(const Image& image, Point at = {}, int level = 0);
    /// Rebuilds the smaller levels from level 0.
    void generateMipmaps();
    /// Waits for the GPU and returns one level.
    Image read(int level = 0) const;

    friend bool operator==(const Texture&, const Texture&) = default;

private:
    friend struct detail::Access;
    std::shared_ptr<detail::TextureResource> resource_;
};

}  // namespace sprite9
