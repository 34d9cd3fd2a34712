#include <sprite9/device_state.hpp>

namespace sprite9 {

DeviceState::DeviceState() {
    for (std::size_t stage = 0; stage < kStageCount; ++stage) {
        stages[stage].texCoordIndex = static_cast<std::uint8_t>(stage);
        textureTransforms[stage] = glm::mat4(1);
    }
    stages[0].color.op = TextureOp::Modulate;
    stages[0].alpha.op = TextureOp::Modulate;  // Direct3D 9 starts with SelectArg1, which ignores vertex alpha.
}

}  // namespace sprite9
