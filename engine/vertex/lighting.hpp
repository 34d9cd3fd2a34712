// Direct3D's fixed lighting, as its "Mathematics of Lighting" gives it. All is in the camera's space.
#pragma once

#include <cstdint>
#include <vector>

#include <glm/mat4x4.hpp>
#include <glm/vec3.hpp>

namespace sprite9::vertex {

/// D3DLIGHTTYPE
enum class LightKind : std::uint8_t { Point = 1, Spot, Directional };

struct Light {
    LightKind kind = LightKind::Directional;
    glm::vec3 diffuse{};
    glm::vec3 specular{};
    glm::vec3 ambient{};
    glm::vec3 position{};
    glm::vec3 direction{};
    float range = 0;
    glm::vec3 attenuation{};  ///< Constant, by distance, and by its square.
    float falloff = 0;
    float innerAngle = 0;  ///< From edge to edge of the cone.
    float outerAngle = 0;
};

struct Material {
    glm::vec4 diffuse{};
    glm::vec4 ambient{};
    glm::vec4 specular{};
    glm::vec4 emissive{};
    float power = 0;
};

/// A vertex as the camera has it.
struct EyePoint {
    glm::vec3 position{};
    glm::vec3 normal{};
};

/// How highlights take the way to the camera.
enum class Viewer : std::uint8_t { Distant, Local };

/// Each channel is from 0 to 1.
struct LitColors {
    glm::vec4 diffuse{};
    glm::vec3 specular{};
};

class Lighting {
public:
    Lighting(glm::vec3 ambient, Viewer viewer) : ambient_(ambient), viewer_(viewer) {}

    /// The light is in world space.
    void add(Light light, const glm::mat4& view);
    LitColors colorsOf(EyePoint point, const Material& material) const;

private:
    glm::vec3 ambient_;
    Viewer viewer_;
    std::vector<Light> lights_;
};

/// Zero for a vector that has no direction.
glm::vec3 unitOf(glm::vec3 vector);
glm::vec3 towardViewer(glm::vec3 position, Viewer viewer);

}  // namespace sprite9::vertex
