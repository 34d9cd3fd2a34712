#include "vertex/lighting.hpp"

#include <algorithm>
#include <cmath>

#include <glm/common.hpp>
#include <glm/geometric.hpp>

namespace sprite9::vertex {
namespace {

float coneFactor(const Light& light, glm::vec3 toLight) {
    const float cosine = glm::dot(-toLight, light.direction);
    const float inner = std::cos(light.innerAngle / 2);
    const float outer = std::cos(light.outerAngle / 2);
    if (cosine > inner) return 1;
    return cosine <= outer ? 0 : std::pow((cosine - outer) / (inner - outer), light.falloff);
}

struct Ray {
    glm::vec3 toLight;
    float strength;
};

Ray rayOf(const Light& light, glm::vec3 position) {
    if (light.kind == LightKind::Directional) return {-light.direction, 1};
    const float distance = glm::distance(light.position, position);
    const glm::vec3 toLight = unitOf(light.position - position);
    if (distance > light.range) return {toLight, 0};
    // A light with no attenuation at all is as bright as can be.
    const float weakening = std::max(glm::dot(light.attenuation, glm::vec3(1, distance, distance * distance)), 1e-10F);
    return {toLight, (light.kind == LightKind::Spot ? coneFactor(light, toLight) : 1) / weakening};
}

}  // namespace

glm::vec3 unitOf(glm::vec3 vector) {
    const float length = glm::length(vector);
    return length > 0 ? vector / length : glm::vec3(0);
}

glm::vec3 towardViewer(glm::vec3 position, Viewer viewer) {
    return viewer == Viewer::Local ? unitOf(-position) : glm::vec3(0, 0, -1);
}

void Lighting::add(Light light, const glm::mat4& view) {
    light.position = view * glm::vec4(light.position, 1);
    light.direction = unitOf(view * glm::vec4(light.direction, 0));
    lights_.push_back(light);
}

LitColors Lighting::colorsOf(EyePoint point, const Material& material) const {
    glm::vec3 ambient = ambient_;
    glm::vec3 diffuse(0);
    glm::vec3 specular(0);
    for (const Light& light : lights_) {
        const Ray ray = rayOf(light, point.position);
        ambient += light.ambient * ray.strength;
        const float facing = glm::dot(point.normal, ray.toLight);
        if (facing <= 0) continue;
        diffuse += light.diffuse * std::min(facing, 1.0F) * ray.strength;
        const float glint = glm::dot(point.normal, unitOf(ray.toLight + towardViewer(point.position, viewer_)));
        if (glint > 0) specular += light.specular * std::pow(glint, material.power) * ray.strength;
    }
    const glm::vec3 sum =
        glm::vec3(material.emissive) + glm::vec3(material.ambient) * ambient + glm::vec3(material.diffuse) * diffuse;
    return {glm::clamp(glm::vec4(sum, material.diffuse.a), 0.0F, 1.0F),
            glm::clamp(glm::vec3(material.specular) * specular, 0.0F, 1.0F)};
}

}  // namespace sprite9::vertex
