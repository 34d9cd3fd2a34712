// A retained layer: sprites of one texture that were uploaded once, and that one draw call shows from then on.
#pragma once

#include <vector>

#include "batch/queue.hpp"

namespace sprite9::batch {

struct Layer {
    /// All the sprites have the texture `shown`.
    Layer(state::TextureId shown, Queue all);

    /// What the GPU is given: the sprites, and then their edges.
    std::vector<Record> records() const;

    state::TextureId texture;
    Queue sprites;
    bool liesOnGrid = true;
    /// The sprite that is scaled down most. Unset when there is none, or some sprite is scaled unevenly.
    std::optional<transform::Quad> smallest;
    state::LayerId id = state::LayerId::None;
};

}  // namespace sprite9::batch
