// How much sound to keep queued for a device. It knows nothing of OpenAL or clocks.
#pragma once

#include <chrono>

namespace sprite9::audio {

using Seconds = std::chrono::duration<double>;

/// A device takes a whole period at once, and the thread that refills the queue is sometimes late. So the queue holds
/// the most that was lately taken between two refills, and a margin. That is measured, since not every OpenAL tells its
/// period, and a sound server changes it when headphones connect.
class QueueDepth {
public:
    static constexpr Seconds kMargin{0.015};
    static constexpr Seconds kMost{0.5};
    /// What was taken counts for between one and two of these spans of playing.
    static constexpr Seconds kMemory{10};

    explicit QueueDepth(Seconds expectedPeriod) : mostBefore_(expectedPeriod) {}

    Seconds wanted() const;

    /// The device took this much since the last refill, and left some.
    void took(Seconds sound);
    /// The device emptied the queue, so it is not known how much it wanted.
    void ranDry();

private:
    Seconds played_{0};  ///< In this span.
    Seconds most_{0};    ///< Taken at once in this span.
    Seconds mostBefore_;
};

}  // namespace sprite9::audio
