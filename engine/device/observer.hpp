// Where the inspector hooks into a device. A device that has none pays one test of a pointer a flush.
#pragma once

#include <sprite9/frame_stats.hpp>

namespace sprite9::detail {

class Observer {
public:
    Observer() = default;
    Observer(const Observer&) = delete;
    Observer& operator=(const Observer&) = delete;
    virtual ~Observer() = default;

    /// The program's frame has been drawn and counted, and is about to be shown.
    virtual void frameDrawn(const FrameStats& stats) = 0;
};

}  // namespace sprite9::detail
