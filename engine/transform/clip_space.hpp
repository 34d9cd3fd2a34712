// From Direct3D 9's conventions to OpenGL's.
//
// Direct3D 9 has pixel centres at whole numbers and visible z from 0 to 1. OpenGL has them at halves, and z from
// -1 to 1. We also turn y over, so that row 0 of every render target is its top, as it is in every texture.
#pragma once

#include <glm/mat4x4.hpp>

#include <sprite9/device_state.hpp>

namespace sprite9::transform {

/// The projection that Sprite::begin sets: one unit a pixel, y down, and half a pixel over so that texels meet pixels.
inline glm::mat4 screenProjection(const Viewport& viewport) {
    const glm::vec2 size(viewport.area.width, viewport.area.height);
    const glm::vec2 corner = glm::vec2(viewport.area.x, viewport.area.y) + 0.5F;
    const float depth = viewport.maxZ == viewport.minZ ? 1 : viewport.maxZ - viewport.minZ;
    const glm::vec3 scale = glm::vec3(2, -2, 1) / glm::vec3(size, depth);
    return {{scale.x, 0, 0, 0},
            {0, scale.y, 0, 0},
            {0, 0, scale.z, 0},
            {-1 - corner.x * scale.x, 1 - corner.y * scale.y, -viewport.minZ * scale.z, 1}};
}

/// For what goes through the world, view and projection transforms.
glm::mat4 objectToClip(const Transforms& transforms, Rect viewport);

/// For what is given in pixels of the render target.
glm::mat4 screenToClip(Rect viewport);

/// Follows `toClip` on to pixels of the render target, before the divide by w.
glm::mat4 toPixels(const glm::mat4& toClip, Rect viewport);

}  // namespace sprite9::transform
