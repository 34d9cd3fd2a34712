// Reads the JSON of TexturePacker and Aseprite. It needs no device.
#pragma once

#include <sprite9/animation.hpp>

#include "kit/document/document.hpp"

namespace sprite9::kit {

/// Of all of an atlas's tags together, with their repeats written out.
inline constexpr std::size_t kMaxTagFrames = 1 << 20;

/// It points into the document that it was read from.
struct AtlasFile {
    struct Entry {
        std::string name;
        Frame frame;  ///< Without its texture.
        std::size_t image;
        const Node* node;
    };
    struct Tag {
        std::string name;
        std::vector<std::size_t> entries;
        Playback playback = Playback::Loop;
    };

    std::vector<const Node*> images;  ///< Null where the file names none.
    std::vector<Entry> entries;
    std::vector<Tag> tags;
};

AtlasFile readAtlasFile(const Node& root);

}  // namespace sprite9::kit
