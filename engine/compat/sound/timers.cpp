// Multimedia timers, with which games feed their streaming buffers. One thread runs them all, as on Windows.
#include <algorithm>
#include <chrono>
#include <condition_variable>
#include <functional>
#include <map>
#include <mutex>
#include <thread>

#include <mmsystem.h>

#include "compat/win32/base/errors.hpp"
#include "support/immortal.hpp"

namespace sprite9::win32 {
namespace {

constexpr UINT kLongestTimerDelay = 1'000'000;

class MultimediaTimers {
public:
    using Clock = std::chrono::steady_clock;

    struct Timer {
        Clock::time_point due;
        Clock::duration period;  ///< Zero for one that fires once.
        std::function<void(UINT id)> fire;
        bool isKilledInStep = false;  ///< Whether killing it waits for a callback that is under way.
    };

    UINT add(Timer timer) {
        const std::scoped_lock lock(mutex_);
        if (lastId_ == 0) {
            thread_ = std::thread([this] { run(); });
            std::atexit([] { support::immortal<MultimediaTimers>().finish(); });
        }
        timers_[++lastId_] = std::move(timer);
        changed_.notify_all();
        return lastId_;
    }

    bool remove(UINT id) {
        std::unique_lock lock(mutex_);
        const auto found = timers_.find(id);
        if (found == timers_.end()) return false;
        const bool waits = found->second.isKilledInStep && std::this_thread::get_id() != thread_.get_id();
        timers_.erase(found);
        if (waits) changed_.wait(lock, [&] { return firing_ != id; });
        return true;
    }

private:
    void run() {
        std::unique_lock lock(mutex_);
        while (!isFinished_) {
            const auto next = std::min_element(timers_.begin(), timers_.end(), [](const auto& a, const auto& b) {
                return a.second.due < b.second.due;
            });
            if (next == timers_.end()) {
                changed_.wait(lock);
            } else if (const Clock::time_point due = next->second.due; due > Clock::now()) {
                changed_.wait_until(lock, due);
            } else {
                fire(next->first, lock);
            }
        }
    }

    void fire(UINT id, std::unique_lock<std::mutex>& lock) {
        const Timer timer = timers_[id];
        timers_[id].due = std::max(timer.due + timer.period, Clock::now());  // One that is late does not catch up.
        firing_ = id;
        lock.unlock();
        timer.fire(id);
        lock.lock();
        firing_ = 0;
        if (timer.period == Clock::duration::zero()) timers_.erase(id);
        changed_.notify_all();
    }

    /// No callback may start while the program's globals are destroyed. One that is under way may never return.
    void finish() {
        std::unique_lock lock(mutex_);
        isFinished_ = true;
        changed_.notify_all();
        if (firing_ != 0) return;
        lock.unlock();
        thread_.join();
    }

    std::mutex mutex_;
    std::condition_variable changed_;
    std::map<UINT, Timer> timers_;
    UINT lastId_ = 0;
    UINT firing_ = 0;
    bool isFinished_ = false;
    std::thread thread_;
};

}  // namespace
}  // namespace sprite9::win32

using namespace sprite9::win32;

MMRESULT timeGetDevCaps(TIMECAPS* caps, UINT size) {
    if (caps == nullptr || size < sizeof *caps) return TIMERR_NOCANDO;
    *caps = {1, kLongestTimerDelay};
    return TIMERR_NOERROR;
}

MMRESULT timeSetEvent(UINT delay, UINT /*resolution*/, LPTIMECALLBACK callback, DWORD_PTR user, UINT flags) {
    if (delay == 0 || delay > kLongestTimerDelay || callback == nullptr) return 0;
    if ((flags & TIME_CALLBACK_EVENT_PULSE) != 0)
        return sprite9Unsupported("timeSetEvent with TIME_CALLBACK_EVENT_PULSE");
    const std::chrono::milliseconds interval(delay);
    const auto fire = [=](UINT id) {
        if ((flags & TIME_CALLBACK_EVENT_SET) != 0) {
            SetEvent(reinterpret_cast<HANDLE>(callback));
        } else {
            callback(id, 0, user, 0, 0);
        }
    };
    return guarded<UINT>("timeSetEvent", 0, [&] {
        return sprite9::support::immortal<MultimediaTimers>().add(
            {.due = MultimediaTimers::Clock::now() + interval,
             .period = (flags & TIME_PERIODIC) != 0 ? interval : std::chrono::milliseconds::zero(),
             .fire = fire,
             .isKilledInStep = (flags & TIME_KILL_SYNCHRONOUS) != 0});
    });
}

MMRESULT timeKillEvent(UINT id) {
    return sprite9::support::immortal<MultimediaTimers>().remove(id) ? TIMERR_NOERROR : MMSYSERR_INVALPARAM;
}
