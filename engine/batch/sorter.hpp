// Step 2: the order in which the queued sprites are drawn.
#pragma once

#include <span>

#include <sprite9/sprite_flags.hpp>

#include "batch/queue.hpp"
#include "batch/radix_sort.hpp"
#include "batch/texture_table.hpp"
#include "transform/world_view.hpp"

namespace sprite9::batch {

inline constexpr SpriteFlags kDepthSorts = SpriteFlags::SortDepthBackToFront | SpriteFlags::SortDepthFrontToBack;
inline constexpr SpriteFlags kSorts = kDepthSorts | SpriteFlags::SortTexture;

/// Indices into a queue. Empty stands for the queue's own order.
using Order = std::span<const SortEntry>;

class Sorter {
public:
    /// By depth, then by texture, as far as `flags` ask; ties keep their order. Valid until the next call.
    Order sort(const Queue& queue, SpriteFlags flags, const transform::WorldView& camera, const TextureTable& textures);

private:
    LargeArray<SortEntry> entries_;
    LargeArray<SortEntry> scratch_;
};

}  // namespace sprite9::batch
