#include "device/live_states.hpp"

#include "transform/clip_space.hpp"

namespace sprite9::detail {

void SpriteStates::set(DeviceState& live) {
    if (!hasAny(flags, SpriteFlags::DoNotModifyRenderState)) {
        const bool blended = hasAny(flags, SpriteFlags::AlphaBlend);
        state::saveSpriteStates(live, savedStates_);
        state::applySpriteStates(live, caps, blended ? state::Translucency::AlphaBlend : state::Translucency::Opaque);
    }
    if (!hasAny(flags, SpriteFlags::ObjectSpace)) {
        savedTransforms_ = live.transforms;
        if (screenViewport_ != live.viewport) {
            screenViewport_ = live.viewport;
            screenTransforms_.projection = transform::screenProjection(live.viewport);
        }
        live.transforms = screenTransforms_;
    }
}

void SpriteStates::restore(DeviceState& live) const {
    if (hasAny(flags, SpriteFlags::DoNotSaveState)) return;
    if (!hasAny(flags, SpriteFlags::DoNotModifyRenderState)) state::restoreSpriteStates(live, savedStates_);
    if (!hasAny(flags, SpriteFlags::ObjectSpace)) live.transforms = savedTransforms_;
}

}  // namespace sprite9::detail
