// What the contenders that use Direct3D 9 share.
#pragma once

#include <d3dx9.h>

#include "contender.hpp"

namespace bench {

struct Releaser {
    void operator()(IUnknown* object) const { object->Release(); }
};
template <class Interface>
using Owned = std::unique_ptr<Interface, Releaser>;

/// Calls a function that makes an object through its last argument.
template <class Interface, class Create>
Owned<Interface> made(const char* what, Create create) {
    Interface* object = nullptr;
    create(&object);
    return Owned<Interface>(required(object, what));
}

class Direct3d : public Contender {
public:
    Direct3d();

    void drawFrame() final;
    sprite9::Image picture() final;

protected:
    /// Between BeginScene and EndScene, on a cleared target.
    virtual void drawScene() = 0;
    Owned<IDirect3DTexture9> textureOf(const sprite9::Image& image) const;

    Owned<IDirect3DDevice9> device;
    Owned<ID3DXSprite> sprite;
};

}  // namespace bench
