#include "compat/d3d9/handover.hpp"

#include "compat/d3d9/surface.hpp"

namespace sprite9::d3d9 {

void Handover::throwWrongThread(std::string_view deed) {
    throwInvalidCall("only the thread that made the device can " + std::string(deed));
}

void Handover::adopt(Child& orphan) {
    const Guard held = guard();
    orphans_.push_back(&orphan);
    hasOrphans_.store(true, std::memory_order_relaxed);
    hasWork_.store(true, std::memory_order_relaxed);
}

void Handover::doWork() {
    // First, so that nothing is uploaded only to be destroyed.
    if (hasOrphans_.load(std::memory_order_relaxed)) letGoOfOrphans();
    const Guard held = guard();
    while (!uploads_.empty()) {
        D3dSurface* surface = uploads_.back();
        uploads_.pop_back();
        surface->upload(held);
    }
    hasWork_.store(!orphans_.empty(), std::memory_order_relaxed);
}

void Handover::letGoOfOrphans() {
    std::vector<Child*> orphans;
    {
        const Guard held = guard();
        orphans.swap(orphans_);
        hasOrphans_.store(false, std::memory_order_relaxed);
    }
    for (Child* orphan : orphans) orphan->letGo();
}

}  // namespace sprite9::d3d9
