// Draws the live overlay, with a built-in font so that it needs nothing but the core.
#pragma once

#include <array>
#include <chrono>

#include <sprite9/overlay.hpp>

#include "device/sprite_core.hpp"

namespace sprite9::inspect {

class OverlayPainter {
public:
    explicit OverlayPainter(detail::DeviceCore& device);

    /// Once a frame. Draws into the back buffer, and leaves the device's states and bindings as they were.
    void paint(const Overlay& overlay, const FrameStats& stats);

private:
    static constexpr std::size_t kGraphFrames = 120;

    void recordFrameTime();
    std::string countersText(const FrameStats& stats) const;
    void paintPanels(const Overlay& overlay, const FrameStats& stats, Size screen);
    /// Returns the panel's height. A negative `y` places its bottom edge at -y.
    int paintText(std::string_view text, int y);
    void paintGraph(int y);
    void fill(Rect area, Color color);
    void add(Rect source, Rect area, Color color);

    detail::DeviceCore& device_;
    detail::SpriteCore sprite_;
    Texture font_;
    int zoom_ = 1;
    std::chrono::steady_clock::time_point lastFrame_ = std::chrono::steady_clock::now();
    std::array<float, kGraphFrames> milliseconds_{};  // Oldest first.
};

}  // namespace sprite9::inspect
