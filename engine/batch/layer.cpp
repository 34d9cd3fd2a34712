#include "batch/layer.hpp"

#include <glm/geometric.hpp>

#include "batch/plan.hpp"
#include "transform/footprint.hpp"

namespace sprite9::batch {

Layer::Layer(state::TextureId shown, Queue all) : texture(shown), sprites(std::move(all)) {
    const auto scaleOf = [](const transform::Quad& quad) { return glm::length(quad.right) / std::abs(quad.source.z); };
    bool allAreEven = true;
    for (std::size_t i = 0; i < sprites.size(); ++i) {
        const transform::Quad quad = sprites[i];
        liesOnGrid = liesOnGrid && transform::liesOnGrid(quad);
        if (!std::isnormal(scaleOf(quad))) continue;
        const glm::mat4 toHalfSize(glm::mat3(0.5F / scaleOf(quad)));
        allAreEven = allAreEven && !transform::isSqueezed(quad, toHalfSize);
        if (!smallest || scaleOf(quad) < scaleOf(*smallest)) smallest = quad;
    }
    if (!allAreEven) smallest.reset();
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
