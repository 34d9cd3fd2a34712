// The part of resolve that decides on a linked program.
#pragma once

#include "state/resolve.hpp"

namespace sprite9::state {

/// Whether the states alone call for a linked program, whatever is drawn.
inline bool needsLinking(const DeviceState& state, const LinkedState& linked) {
    return linked.vertexShader.code != nullptr || linked.pixelShader.code != nullptr || state.render.inert.fogEnable ||
           state.render.inert.clipPlaneEnable != 0;
}

/// Fills in the linked code, but for its rows, and the linked constants. It comes before the stages are resolved.
void resolveLinked(const DeviceState& state, const Bindings& bindings, DrawKind kind, Pipeline& pipeline);

/// It comes after them.
std::uint8_t rowsOfWideVertex(const Bindings& bindings, DrawKind kind, const Pipeline& pipeline);

}  // namespace sprite9::state
