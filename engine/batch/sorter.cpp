#include "batch/sorter.hpp"

namespace sprite9::batch {

Order Sorter::sort(const Queue& queue, SpriteFlags flags, const transform::WorldView& camera,
                   const TextureTable& textures) {
    if (!hasAny(flags, kSorts) || queue.size() < 2) return {};
    entries_.resize(queue.size());
    for (std::uint32_t index = 0; SortEntry & entry : entries_) entry.index = index++;

    // The sort is stable, so the key that matters less goes first and survives among the ties of the other.
    if (hasAny(flags, SpriteFlags::SortTexture)) {
        for (SortEntry& entry : entries_) entry.key = textures[TextureId{queue.records()[entry.index].texture}].birth;
        radixSort(entries_, scratch_);
    }
    if (hasAny(flags, kDepthSorts)) {
        const float direction = hasAny(flags, SpriteFlags::SortDepthFrontToBack) ? 1 : -1;
        for (SortEntry& entry : entries_) entry.key = sortKeyOf(direction * camera.depthOf(queue.pivotOf(entry.index)));
        radixSort(entries_, scratch_);
    }
    return entries_;
}

}  // namespace sprite9::batch
