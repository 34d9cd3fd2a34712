// One library's way of drawing a scene, offscreen, with alpha blending and linear filters.
#pragma once

#include <memory>
#include <stdexcept>

#include "workload.hpp"

namespace bench {

class Contender {
public:
    Contender() = default;
    Contender(const Contender&) = delete;
    Contender& operator=(const Contender&) = delete;
    virtual ~Contender() = default;

    /// Clears, draws, and hands all of it to OpenGL, whose context it leaves current.
    virtual void drawFrame() = 0;
    virtual sprite9::Image picture() = 0;
};

/// Gives back what a library made, which must not be null.
template <class Pointer>
Pointer required(Pointer made, const std::string& what) {
    if (!made) throw std::runtime_error("cannot make " + what);
    return made;
}

std::unique_ptr<Contender> makeD3dx(Scene& scene);
std::unique_ptr<Contender> makeHabit(Scene& scene);
std::unique_ptr<Contender> makeBareGl(Scene& scene);
std::unique_ptr<Contender> makeNative(Scene& scene);
/// With the inspector attached and waiting for a key.
std::unique_ptr<Contender> makeNativeInspected(Scene& scene);
std::unique_ptr<Contender> makeSdl(Scene& scene);
std::unique_ptr<Contender> makeSfmlSprites(Scene& scene);
/// SFML does not batch, so its users fill a vertex array themselves.
std::unique_ptr<Contender> makeSfmlArray(Scene& scene);
std::unique_ptr<Contender> makeAllegro(Scene& scene);

}  // namespace bench
