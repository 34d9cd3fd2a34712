#include "gl/layer_cache.hpp"

#include <algorithm>
#include <bit>

#include <sprite9/error.hpp>

#include "gl/conversions.hpp"

namespace sprite9::gl {

/// Every OpenGL 3.3 has at least this many.
constexpr std::size_t kMaxArrayLayers = 256;

LayerCache::~LayerCache() {
    for (const Array& array : arrays_) gl_.DeleteTextures(1, &array.name);
}

std::span<const float> LayerCache::bind(const batch::TextureShape& shape, std::span<const batch::Slot> slots) {
    Array& array = arrayFor(shape);
    cache_.bindForChange(GL_TEXTURE_2D_ARRAY, array.name);
    makeRoom(array, slots);
    for (std::size_t slot = 0; slot < slots.size(); ++slot) {
        layerOfSlot_[slot] = static_cast<float>(place(array, slots[slot].texture));
    }
    return std::span(layerOfSlot_).first(slots.size());
}

std::vector<LayerCache::Layer>::iterator LayerCache::findLayer(std::vector<Layer>& layers, TextureId id) {
    return std::find_if(layers.begin(), layers.end(), [id](Layer layer) { return layer.texture == id; });
}

std::ptrdiff_t LayerCache::freeLayers(const Array& array) {
    return std::count_if(array.layers.begin(), array.layers.end(),
                         [](Layer layer) { return layer.texture == TextureId::None; });
}

LayerCache::Array& LayerCache::arrayFor(const batch::TextureShape& shape) {
    const auto found =
        std::find_if(arrays_.begin(), arrays_.end(), [&](const Array& array) { return array.shape == shape; });
    if (found != arrays_.end()) return *found;
    Array& array = arrays_.emplace_back(Array{.shape = shape});
    gl_.GenTextures(1, &array.name);
    return array;
}

/// An array that is too small starts again, empty and larger; the textures come back as draws need them.
void LayerCache::makeRoom(Array& array, std::span<const batch::Slot> slots) {
    const auto missing = std::count_if(slots.begin(), slots.end(), [&](batch::Slot slot) {
        return findLayer(array.layers, slot.texture) == array.layers.end();
    });
    if (missing <= freeLayers(array)) return;

    const std::size_t had = array.layers.size();
    const std::size_t count = std::min(std::max(had * 2, std::bit_ceil(slots.size())), kMaxArrayLayers);
    array.layers.assign(count, {});
    if (count == had) return;
    gl_.TexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MAX_LEVEL, array.shape.levels - 1);
    for (int level = 0; level < array.shape.levels; ++level) {
        const Size size = array.shape.sizeOf(level);
        gl_.TexImage3D(GL_TEXTURE_2D_ARRAY, level, toGl(array.shape.format), size.width, size.height,
                       static_cast<GLsizei>(count), 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
    }
    if (gl_.GetError() == GL_OUT_OF_MEMORY) {
        array.layers.clear();
        throw Error(ErrorCode::OutOfVideoMemory, "there is no memory for an array texture");
    }
}

std::size_t LayerCache::place(Array& array, TextureId id) {
    auto layer = findLayer(array.layers, id);
    if (layer == array.layers.end()) layer = findLayer(array.layers, TextureId::None);
    const auto index = static_cast<GLint>(layer - array.layers.begin());

    if (layer->revision != textures_.revisionOf(id)) {
        *layer = {id, textures_.revisionOf(id)};
        for (int level = 0; level < array.shape.levels; ++level) {
            const Size size = array.shape.sizeOf(level);
            textures_.bindAsSource(id, level);
            gl_.CopyTexSubImage3D(GL_TEXTURE_2D_ARRAY, level, 0, 0, index, 0, 0, size.width, size.height);
        }
    }
    return static_cast<std::size_t>(index);
}

void LayerCache::forget(TextureId id) {
    for (auto array = arrays_.begin(); array != arrays_.end(); ++array) {
        const auto layer = findLayer(array->layers, id);
        if (layer == array->layers.end()) continue;
        *layer = {};
        if (freeLayers(*array) == std::ssize(array->layers)) {
            gl_.DeleteTextures(1, &array->name);
            arrays_.erase(array);
        }
        return;
    }
}

}  // namespace sprite9::gl
