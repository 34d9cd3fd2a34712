#pragma once

#include <glm/vec2.hpp>

#include <sprite9/render_target.hpp>
#include <sprite9/sampler_state.hpp>

namespace sprite9 {

class Device;

enum class Scaling {
    Letterbox,  ///< As large as fits, smoothly filtered.
    Integer,    ///< The largest whole multiple that fits, with sharp pixels. As Letterbox if none does.
};

struct CanvasDesc {
    Size size{};
    Scaling scaling = Scaling::Letterbox;
    Color bars = Color::black();
};

/// A virtual resolution: the game draws at one size, and that is fitted into a window of any size.
class Canvas {
public:
    /// The device must stay where it is for as long as the canvas is used.
    Canvas(Device& device, const CanvasDesc& desc);

    /// Makes the canvas the render target.
    void begin();
    /// Makes the back buffer the render target and puts the canvas on it. What is drawn next has the full resolution.
    void end();

    Size size() const { return desc_.size; }
    /// Where end puts it, in pixels of the back buffer.
    Rect area() const;
    /// From Input::mousePosition to a pixel of the canvas. Over the bars, that is outside it.
    glm::vec2 fromWindow(glm::vec2 pixel) const;

private:
    Device* device_;
    CanvasDesc desc_;
    RenderTarget target_;
};

}  // namespace sprite9
