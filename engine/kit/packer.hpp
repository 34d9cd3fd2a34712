// Packs pictures into textures at run time.
#pragma once

#include <sprite9/atlas.hpp>

namespace sprite9::kit {

/// A part of an image that is to become a frame.
struct Cutout {
    const Image* image = nullptr;
    Rect area{};
};

/// One frame for each cutout, in their order. Each must fit into `desc.maxSide` with its extruded edges.
std::vector<Frame> packFrames(Device& device, std::span<const Cutout> cutouts, const PackDesc& desc,
                              const std::string& name);

}  // namespace sprite9::kit
