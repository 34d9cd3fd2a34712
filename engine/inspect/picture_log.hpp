// How the render targets change from draw to draw: the pixels that the GPU really made, kept as differences.
//
// The log is a list of runs, each three words and then its pixels: target, offset into the target, length.
#pragma once

#include "device/device_core.hpp"
#include "inspect/frame_record.hpp"

namespace sprite9::inspect {

class PictureLog {
public:
    PictureLog(detail::DeviceCore& device, FrameRecord& record) : device_(device), record_(record) {}

    /// The target's index in the record.
    std::size_t targetOf(state::TextureId texture, int level);
    /// Takes in whatever has changed the target other than a logged draw: a clear, a copy, an upload.
    void catchUp(std::size_t target);
    /// Takes in a draw that stayed within `area`.
    void update(std::size_t target, Rect area);
    /// Whether the next draw should be logged. The fuller the log, the more draws are passed over.
    bool wantsDraw();

private:
    struct Target {
        state::TextureId texture;
        std::uint32_t birth;
        int level;
        std::uint64_t revision;
        Image known;
    };

    detail::DeviceCore& device_;
    FrameRecord& record_;
    std::vector<Target> targets_;
    std::size_t drawsSeen_ = 0;
    std::uint64_t pixelsRead_ = 0;
};

}  // namespace sprite9::inspect
