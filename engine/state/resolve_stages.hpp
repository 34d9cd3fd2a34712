// Which texture stages run, and with what.
#pragma once

#include "state/resolve.hpp"

namespace sprite9::state {

/// Fills in the pipeline's shader or stages, and their constants, textures and samplers. Its geometry must be set.
void resolveStages(const DeviceState& state, const Bindings& bindings, const Caps& caps, Pipeline& pipeline);

}  // namespace sprite9::state
