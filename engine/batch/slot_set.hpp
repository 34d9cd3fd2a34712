// The textures of the batch that is being filled, and the rule for which may join them.
#pragma once

#include "batch/plan.hpp"

namespace sprite9::batch {

/// Any textures can share a draw, up to this many. With the other seven stages that takes 15 of OpenGL's 16 units.
inline constexpr std::size_t kMaxSamplerSlots = 8;
/// Small textures of one shape can share a draw, up to this many.
inline constexpr std::size_t kMaxLayerSlots = 64;

class SlotSet {
public:
    static constexpr std::uint8_t kNoSlot = 0xFF;

    explicit SlotSet(const TextureTable& textures) : textures_(textures) {}

    /// Must be called after textures have been made, before they are looked up.
    void followTable() {
        if (indexOf_.size() < textures_.idLimit() * kFilteringCount)
            indexOf_.resize(textures_.idLimit() * kFilteringCount, kNoSlot);
    }

    std::uint8_t find(Slot slot) const { return indexOf_[keyOf(slot)]; }
    /// Gives kNoSlot when the slot cannot join the others.
    std::uint8_t add(Slot slot);
    void clear();

    std::span<const Slot> slots() const { return std::span(slots_).first(count_); }
    Sharing sharing() const { return count_ > 1 && fitLayers_ ? Sharing::Layers : Sharing::Samplers; }

private:
    static std::size_t keyOf(Slot slot) {
        return static_cast<std::size_t>(slot.texture) * kFilteringCount + static_cast<std::size_t>(slot.filtering);
    }
    bool fitsLayerOfFirst(Slot slot) const;

    const TextureTable& textures_;
    std::vector<std::uint8_t> indexOf_;
    std::array<Slot, kMaxLayerSlots> slots_{};
    std::size_t count_ = 0;
    bool fitLayers_ = true;
};

}  // namespace sprite9::batch
