// A sprite holds a reference on a texture for each queued draw. They are counted by texture, so that giving back a
// million takes no longer than giving back one.
#pragma once

#include <vector>

#include "compat/d3d9/texture.hpp"

namespace sprite9::d3d9 {

class DrawReferences {
public:
    DrawReferences() = default;
    DrawReferences(const DrawReferences&) = delete;
    DrawReferences& operator=(const DrawReferences&) = delete;
    ~DrawReferences() { release(); }

    void add(D3dTexture& texture) {
        const auto id = static_cast<std::size_t>(texture.id());
        if (id >= counts_.size() || counts_[id] == 0) [[unlikely]]
            enter(texture, id);
        ++counts_[id];
        texture.addReference();
    }

    void release() {
        for (const Entry entry : textures_) entry.texture->dropReferences(std::exchange(counts_[entry.id], 0));
        textures_.clear();
    }

private:
    struct Entry {
        D3dTexture* texture;
        std::size_t id;
    };

    [[gnu::noinline]] void enter(D3dTexture& texture, std::size_t id) {
        if (id >= counts_.size()) counts_.resize(id + 1);
        textures_.push_back({&texture, id});
    }

    std::vector<Entry> textures_;
    std::vector<ULONG> counts_;  // By TextureId.
};

}  // namespace sprite9::d3d9
