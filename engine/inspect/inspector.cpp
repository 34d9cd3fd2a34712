#include "inspect/inspector.hpp"

#include <utility>

#include <sprite9/error.hpp>

#include "inspect/report.hpp"
#include "support/files.hpp"
#include "support/log.hpp"

namespace sprite9 {

using inspect::Inspector;

void Device::setOverlay(const Overlay& overlay) { Inspector::of(core()).setOverlay(overlay); }
void Device::captureFrame(const std::filesystem::path& file) { Inspector::of(core()).capture(file); }
void Device::captureOnKey(Key key, const std::filesystem::path& file) { Inspector::of(core()).captureOnKey(key, file); }

void detail::observeAsScripted(DeviceCore& device) {
    const RunScript& script = device.swapChain().script();
    if (script.overlay) Inspector::of(device).setOverlay({.counters = true, .frameGraph = true});
    if (script.capture.empty()) return;
    if (!script.frames) Inspector::of(device).captureOnKey(Key::F12, script.capture);
    Inspector::of(device).frameShown();  // The first frame may be the last.
}

namespace inspect {

Inspector& Inspector::of(detail::DeviceCore& device) {
    if (device.observer() == nullptr) device.setObserver(std::make_unique<Inspector>(device));
    return static_cast<Inspector&>(*device.observer());
}

void Inspector::setOverlay(const Overlay& overlay) {
    overlay_ = overlay;
    device_.backend().setTintsBatches(overlay.tintBatches);
    if (!overlay.counters && !overlay.frameGraph && overlay.text.empty()) {
        painter_.reset();
    } else if (!painter_) {
        painter_.emplace(device_);
    }
}

void Inspector::capture(const std::filesystem::path& file) {
    if (file.empty()) throw Error(ErrorCode::InvalidArgument, "a capture needs a file name");
    if (device_.swapChain().frameStarted() || recorder_) {
        nextFile_ = file;
    } else {
        startRecording(file);
    }
}

void Inspector::captureOnKey(Key key, const std::filesystem::path& file) {
    if (file.empty()) throw Error(ErrorCode::InvalidArgument, "a capture needs a file name");
    device_.backend().context().takePress(key);
    keyCapture_ = {key, file};
}

void Inspector::startRecording(const std::filesystem::path& file) {
    device_.planner().submit(BatchEnd::EndOfFrame);  // Only a port that draws outside a scene has anything waiting.
    file_ = file;
    device_.backend().setRecorder(&recorder_.emplace(device_));
}

void Inspector::frameDrawn(const FrameStats& stats) {
    if (recorder_) {
        device_.backend().setRecorder(nullptr);
        finished_ = recorder_->finish(stats);
        recorder_.reset();
    }
    if (painter_) painter_->paint(overlay_, stats);
}

void Inspector::frameShown() {
    // A report that cannot be written throws here, where the frame is whole and the device ready for the next.
    if (const std::optional<FrameRecord> record = std::exchange(finished_, std::nullopt)) {
        const std::string page = reportPage(*record);
        support::writeFile(file_, std::as_bytes(std::span(page)));
        support::log("wrote the frame report '" + file_.string() + "'");
    }
    const detail::SwapChain& frames = device_.swapChain();
    if (frames.script().frames == frames.presents() + 1 && !frames.script().capture.empty()) {
        startRecording(frames.script().capture);
    } else if (!nextFile_.empty()) {
        startRecording(std::exchange(nextFile_, {}));
    } else if (keyCapture_ && device_.backend().context().takePress(keyCapture_->key)) {
        startRecording(keyCapture_->file);
    }
}

}  // namespace inspect
}  // namespace sprite9
