// What lies between the back buffer and the window when a Direct3D device asks for more than to see all of it:
// Present's rectangles, a gamma ramp and a cursor. While none is in use it does nothing.
#pragma once

#include <optional>

#include <sprite9/image.hpp>
#include <sprite9/shader.hpp>
#include <sprite9/texture.hpp>

namespace sprite9::detail {

class DeviceCore;

/// A part of the back buffer, and where it goes. The rest of the window stays as it was.
struct ShownPart {
    Rect from{};
    Rect to{};
    Size window{};  ///< What `to` is measured in.
};

class FrontBuffer {
public:
    explicit FrontBuffer(DeviceCore& device) : device_(device) {}

    /// For the next frame only.
    void showOnly(const ShownPart& part) { part_ = part; }
    /// Whether whole frames are kept, for a later part to be shown over.
    void setKeepsFrames(bool keeps) { keepsFrames_ = keeps; }
    /// 256 pixels: what each level of each channel becomes. Unset, they stay as they are.
    void setGammaRamp(const std::optional<Image>& ramp);
    /// An empty handle hides it. The place is that of its corner, as a share of the window.
    void setCursor(Texture picture, glm::vec2 place, Point hotSpot);

    /// Gives the picture for the window.
    const Texture& compose(const Texture& backBuffer);
    /// What that gave last; empty if it was the back buffer itself.
    const Texture& lastComposed() const { return composed_; }
    void close();

private:
    void giveSize(Texture& texture, Size size);
    void takeIn(const Texture& backBuffer);
    void finish(const Texture& picture);

    DeviceCore& device_;
    std::optional<ShownPart> part_;
    bool keepsFrames_ = false;
    Texture ramp_;
    Shader throughRamp_;
    Texture cursor_;
    glm::vec2 cursorPlace_{};
    Point hotSpot_;

    Texture kept_;      // The window's content.
    Texture finished_;  // That, with the ramp and the cursor.
    Texture composed_;
};

}  // namespace sprite9::detail
