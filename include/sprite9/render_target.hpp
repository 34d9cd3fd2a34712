#pragma once

#include <memory>

#include <sprite9/geometry.hpp>
#include <sprite9/texture.hpp>

namespace sprite9 {

/// A shared handle to 24 bits of depth and 8 of stencil a pixel, made by a Device.
class DepthBuffer {
public:
    /// An empty handle.
    DepthBuffer() = default;
    explicit operator bool() const { return resource_ != nullptr; }

    Size size() const;

    friend bool operator==(const DepthBuffer&, const DepthBuffer&) = default;

private:
    friend struct detail::Access;
    std::shared_ptr<detail::TextureResource> resource_;
};

/// Where a device draws.
struct RenderTarget {
    Texture texture{};
    DepthBuffer depth{};  ///< At least as large as the texture. Without one, the depth and stencil tests pass.
    int level = 0;

    friend bool operator==(const RenderTarget&, const RenderTarget&) = default;
};

}  // namespace sprite9
