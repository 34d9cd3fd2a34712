// A sprite holds a reference on a texture for each queued draw. They are counted in the texture, so that giving back a
// million takes no longer than giving back one.
#pragma once

#include "batch/large_array.hpp"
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
    bool isCounting(const D3dTexture& texture) const { return texture.countedBy == this; }
    /// Only while that holds.
    void addAgain(D3dTexture& texture) const { texture.drawReferences += perDraw_; }

    /// The same as `add`, if that needs no more memory.
    bool tryAdd(D3dTexture& texture) {
        if (!textures_.hasRoom()) return false;
        add(texture);
        return true;
    }

    /// For a texture that it is not counting. One that another sprite is counting is listed once for each draw.
    void add(D3dTexture& texture) {
        textures_.append() = &texture;
        texture.hold();
        if (texture.countedBy != nullptr) {
            texture.otherDrawReferences += perDraw_;
        } else {
            texture.countedBy = this;
            texture.drawReferences = perDraw_;
        }
    }

    void release() {
        for (D3dTexture* texture : textures_) {
            if (isCounting(*texture)) {
                texture->countedBy = nullptr;
                texture->drawReferences = 0;
            } else {
                texture->otherDrawReferences -= perDraw_;
            }
            texture->letGo();
        }
        textures_.clear();
    }

private:
    ULONG perDraw_ = 1;
    batch::LargeArray<D3dTexture*> textures_;
};

}  // namespace sprite9::d3d9
