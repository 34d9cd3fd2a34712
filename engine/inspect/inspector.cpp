#include "inspect/inspector.hpp"

namespace sprite9 {

void Device::setOverlay(const Overlay& overlay) { inspect::Inspector::of(core()).setOverlay(overlay); }

namespace inspect {

Inspector& Inspector::of(detail::DeviceCore& device) {
    if (device.observer() == nullptr) device.setObserver(std::make_unique<Inspector>(device));
    return static_cast<Inspector&>(*device.observer());
}

void Inspector::setOverlay(const Overlay& overlay) {
    overlay_ = overlay;
    if (!overlay.counters && !overlay.frameGraph && overlay.text.empty()) {
        painter_.reset();
    } else if (!painter_) {
        painter_.emplace(device_);
    }
}

void Inspector::frameDrawn(const FrameStats& stats) {
    if (painter_) painter_->paint(overlay_, stats);
}

}  // namespace inspect
}  // namespace sprite9
