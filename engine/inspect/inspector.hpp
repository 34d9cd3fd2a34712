// Watches a device's frames for the overlay.
#pragma once

#include <optional>

#include "device/observer.hpp"
#include "inspect/overlay_painter.hpp"

namespace sprite9::inspect {

class Inspector final : public detail::Observer {
public:
    /// The device's inspector, which is made on first use.
    static Inspector& of(detail::DeviceCore& device);
    explicit Inspector(detail::DeviceCore& device) : device_(device) {}

    void setOverlay(const Overlay& overlay);

    void frameDrawn(const FrameStats& stats) override;

private:
    detail::DeviceCore& device_;
    Overlay overlay_;
    std::optional<OverlayPainter> painter_;
};

}  // namespace sprite9::inspect
