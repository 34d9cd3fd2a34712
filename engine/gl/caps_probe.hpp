#pragma once

#include <sprite9/caps.hpp>

#include "gl/api.hpp"

namespace sprite9::gl {

/// Asks the current context what it can do.
Caps probeCaps(const Api& gl);

/// The most samples that a pixel of a render target can have.
int probeSamples(const Api& gl);

bool isLlvmpipe(const Api& gl);

/// The internal format of the colour buffer that would be read now.
GLenum formatOfReadBuffer(const Api& gl);

}  // namespace sprite9::gl
