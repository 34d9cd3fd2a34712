#include "audio/queue_depth.hpp"

#include <algorithm>
#include <utility>

namespace sprite9::audio {

Seconds QueueDepth::wanted() const { return std::min(std::max(most_, mostBefore_) + kMargin, kMost); }

void QueueDepth::took(Seconds sound) {
    most_ = std::max(most_, sound);
    played_ += sound;
    if (played_ < kMemory) return;
    mostBefore_ = std::exchange(most_, Seconds(0));
    played_ = Seconds(0);
}

void QueueDepth::ranDry() {
    constexpr double kGrowth = 1.5;
    took(wanted() * kGrowth);
}

}  // namespace sprite9::audio
