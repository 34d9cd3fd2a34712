// Watches a device's frames, for the overlay and for captures.
#pragma once

#include <optional>

#include "device/observer.hpp"
#include "inspect/frame_recorder.hpp"
#include "inspect/overlay_painter.hpp"

namespace sprite9::inspect {

class Inspector final : public detail::Observer {
public:
    /// The device's inspector, which is made on first use.
    static Inspector& of(detail::DeviceCore& device);
    explicit Inspector(detail::DeviceCore& device) : device_(device) {}

    void setOverlay(const Overlay& overlay);
    void capture(const std::filesystem::path& file);
    void captureOnKey(Key key, const std::filesystem::path& file);

    void frameDrawn(const FrameStats& stats) override;
    void frameShown() override;

private:
    struct KeyCapture {
        Key key;
        std::filesystem::path file;
    };

    void startRecording(const std::filesystem::path& file);

    detail::DeviceCore& device_;
    Overlay overlay_;
    std::optional<OverlayPainter> painter_;

    std::optional<KeyCapture> keyCapture_;
    std::filesystem::path nextFile_;  // Empty unless the next frame is to be captured.
    std::filesystem::path file_;
    std::optional<FrameRecorder> recorder_;
    std::optional<FrameRecord> finished_;
};

}  // namespace sprite9::inspect
