// A sprite holds a reference on a texture for each queued draw. They are counted in the texture, so that giving back a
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

    /// D3DXSPRITE_DO_NOT_ADDREF_TEXTURE makes it 0. Only while nothing is queued.
    void setReferencesPerDraw(ULONG count) { perDraw_ = count; }

    /// Whether the texture's count is this sprite's, which shows that it has been drawn since the last release.
    bool isCounting(const D3dTexture& texture) const { return texture.queued.by == this; }
    /// Only while that holds.
    void addAgain(D3dTexture& texture) const {
        texture.queued.references += perDraw_;
        texture.addMoreReferences(perDraw_);
    }

    void add(D3dTexture& texture) {
        if (isCounting(texture)) return addAgain(texture);
        // A texture that another sprite is counting is listed once for each draw.
        textures_.push_back(&texture);
        texture.hold();
        if (perDraw_ > 0) texture.addReference();
        if (texture.queued.by == nullptr) texture.queued = {this, 0};
    }

    void release() {
        for (D3dTexture* texture : textures_) {
            const ULONG more = isCounting(*texture) ? std::exchange(texture->queued, {}).references : 0;
            if (perDraw_ > 0) texture->dropReferences(1 + more);
            texture->letGo();
        }
        textures_.clear();
    }

private:
    ULONG perDraw_ = 1;
    std::vector<D3dTexture*> textures_;
};

}  // namespace sprite9::d3d9
