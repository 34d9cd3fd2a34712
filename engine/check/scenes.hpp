// Seeded frames that mix all that the batcher merges. The tests draw them, and so does sprite9-check on a user's GPU.
#pragma once

#include <array>
#include <string_view>
#include <vector>

#include <sprite9/device.hpp>

namespace sprite9::check {

/// What a scene has most of. Each also has a little of everything else.
enum class Theme : std::uint8_t { Sprites, ManyTextures, Glows, Quads, Copies, Layers, Stages };

struct Scene {
    std::string_view name;
    Theme theme;
};

inline constexpr std::array<Scene, 7> kScenes{{{"sprites", Theme::Sprites},
                                               {"many textures", Theme::ManyTextures},
                                               {"additive and normal", Theme::Glows},
                                               {"quads", Theme::Quads},
                                               {"copies", Theme::Copies},
                                               {"layers", Theme::Layers},
                                               {"texture stages", Theme::Stages}}};

struct Drawn {
    std::vector<Image> pictures;
    std::size_t drawCalls = 0;
};

/// One whole frame, on a new back buffer and from the default states.
Drawn draw(Device& device, Theme theme, unsigned seed, Optimizations optimizations);

}  // namespace sprite9::check
