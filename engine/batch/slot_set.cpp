#include "batch/slot_set.hpp"

namespace sprite9::batch {

std::uint8_t SlotSet::add(Slot slot) {
    const bool fitLayers = count_ == 0 || (fitLayers_ && fitsLayerOfFirst(slot));
    if (count_ >= (fitLayers ? kMaxLayerSlots : kMaxSamplerSlots)) return kNoSlot;
    fitLayers_ = fitLayers;
    slots_[count_] = slot;
    return indexOf_[keyOf(slot)] = static_cast<std::uint8_t>(count_++);
}

void SlotSet::clear() {
    for (const Slot slot : slots()) indexOf_[keyOf(slot)] = kNoSlot;
    count_ = 0;
}

bool SlotSet::fitsLayerOfFirst(Slot slot) const {
    const Slot first = slots_.front();
    const TextureShape& shape = textures_[slot.texture].shape;
    return shape == textures_[first.texture].shape && slot.filtering == first.filtering && isSmall(shape.size);
}

}  // namespace sprite9::batch
