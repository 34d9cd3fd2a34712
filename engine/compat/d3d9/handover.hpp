// Only the thread that made a device, the drawing thread, touches OpenGL. Any other works in main memory, and leaves
// the rest here for the drawing thread's next use of the GPU. So no thread ever waits for another to make a call.
#pragma once

#include <atomic>
#include <mutex>
#include <string_view>
#include <thread>
#include <vector>

namespace sprite9::d3d9 {

class Child;
class D3dSurface;

class Handover {
public:
    /// Guards what is listed here, and what each surface has yet to upload.
    using Guard = std::scoped_lock<std::mutex>;

    bool isDrawingThread() const { return std::this_thread::get_id() == drawingThread_; }
    /// Throws on any other thread. `deed` says what the caller was about to do.
    void requireDrawingThread(std::string_view deed) const {
        if (!isDrawingThread()) throwWrongThread(deed);
    }

    [[nodiscard]] Guard guard() { return Guard(mutex_); }
    void requestUpload(D3dSurface& surface, const Guard& /*held*/) {
        uploads_.push_back(&surface);
        hasWork_.store(true, std::memory_order_relaxed);
    }
    void cancelUpload(D3dSurface& surface, const Guard& /*held*/) { std::erase(uploads_, &surface); }
    /// Takes over a hold that another thread cannot let go of.
    void adopt(Child& orphan);

    // Only for the drawing thread.
    bool hasWork() const { return hasWork_.load(std::memory_order_relaxed); }
    void doWork();
    void letGoOfOrphans();

private:
    [[noreturn]] static void throwWrongThread(std::string_view deed);

    std::thread::id drawingThread_ = std::this_thread::get_id();
    std::atomic<bool> hasWork_ = false;
    std::atomic<bool> hasOrphans_ = false;
    std::mutex mutex_;
    std::vector<D3dSurface*> uploads_;
    std::vector<Child*> orphans_;
};

}  // namespace sprite9::d3d9
