// Copies of small textures in array textures, one array for each shape, so that a draw can pick among many without
// branching. A texture is copied when it first shares a draw, and again only after it has changed.
#pragma once

#include <span>
#include <vector>

#include "batch/slot_set.hpp"
#include "gl/textures.hpp"

namespace sprite9::gl {

class LayerCache {
public:
    LayerCache(const Api& gl, StateCache& cache, Textures& textures) : gl_(gl), cache_(cache), textures_(textures) {}
    LayerCache(const LayerCache&) = delete;
    LayerCache& operator=(const LayerCache&) = delete;
    ~LayerCache();

    /// Binds an array that holds the textures of all `slots` to kLastUnit, and returns each slot's layer.
    std::span<const float> bind(const batch::TextureShape& shape, std::span<const batch::Slot> slots);
    /// Frees a texture's layer, and the array with its last one.
    void forget(TextureId id);

private:
    struct Layer {
        TextureId texture = TextureId::None;
        std::uint64_t revision = 0;
    };
    struct Array {
        batch::TextureShape shape{};
        GLuint name = 0;
        std::vector<Layer> layers{};
    };

    static std::vector<Layer>::iterator findLayer(std::vector<Layer>& layers, TextureId id);
    static std::ptrdiff_t freeLayers(const Array& array);
    Array& arrayFor(const batch::TextureShape& shape);
    void makeRoom(Array& array, std::span<const batch::Slot> slots);
    std::size_t place(Array& array, TextureId id);

    const Api& gl_;
    StateCache& cache_;
    Textures& textures_;
    std::vector<Array> arrays_;
    std::array<float, batch::kMaxLayerSlots> layerOfSlot_{};
};

}  // namespace sprite9::gl
