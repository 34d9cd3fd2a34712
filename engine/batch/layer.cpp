#include "batch/layer.hpp"

#include "batch/plan.hpp"
#include "transform/footprint.hpp"

namespace sprite9::batch {

Layer::Layer(state::TextureId shown, Queue all) : texture(shown), sprites(std::move(all)) {
    for (std::size_t i = 0; liesOnGrid && i < sprites.size(); ++i) liesOnGrid = transform::liesOnGrid(sprites[i]);
}

std::vector<Record> Layer::records() const {
    std::vector<Record> all(sprites.records().begin(), sprites.records().end());
    all.reserve(sprites.size() + sprites.edgesCount());
    for (std::size_t i = 0; i < sprites.size(); ++i) {
        all[i].texture = slotWordOf(0, state::Glow::Off);
        if (all[i].isPlain()) continue;
        all.push_back(std::bit_cast<Record>(sprites.edgesOf(all[i])));
        all[i].edges = (all[i].edges & Record::kTriangle) | static_cast<std::uint32_t>(all.size() - 1 - i);
    }
    return all;
}

}  // namespace sprite9::batch
