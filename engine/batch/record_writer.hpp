// Fills a runner's memory, which may be the GPU's: in whole rows, and never reading. Sprites go in from the front and
// their edges from the back. It is a plain value, so that the inner loop can keep a copy in registers.
#pragma once

#include <cstring>
#include <utility>

#include "batch/plan.hpp"

namespace sprite9::batch {

class RecordWriter {
public:
    RecordWriter() = default;
    explicit RecordWriter(std::span<Record> memory) : front_(memory.data()), back_(memory.data() + memory.size()) {}

    /// Whether any sprite would fit, with its edges.
    bool hasRoom() const { return back_ - front_ >= 2; }
    const Record* front() const { return front_; }
    const Record* back() const { return back_; }

    void write(const Record& plain, SlotWord slot) {
        offGrid_ |= support::hasFraction(support::loadLanes(&plain.origin));
        writeRecord(plain, 0, slot);
    }

    void write(const Record& sprite, const Edges& edges, SlotWord slot) {
        std::memcpy(static_cast<void*>(--back_), &edges, sizeof edges);
        writeRecord(sprite, (sprite.edges & Record::kTriangle) | static_cast<std::uint32_t>(back_ - front_), slot);
    }

    /// Whether a plain sprite has lain off the unit grid since the last call.
    bool takeOffGrid() {
        const support::Mask4 lanes = std::exchange(offGrid_, support::Mask4{});
        return (lanes[0] | lanes[1]) != 0;
    }

private:
    void writeRecord(const Record& sprite, std::uint32_t edges, SlotWord slot) {
        support::storeLanes(&front_->origin, support::loadLanes(&sprite.origin));
        front_->source = sprite.source;
        front_->edges = edges;
        front_->texture = slot;
        ++front_;
    }

    Record* front_ = nullptr;
    Record* back_ = nullptr;
    support::Mask4 offGrid_{};
};

}  // namespace sprite9::batch
