#pragma once

#include <cstddef>
#include <filesystem>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <sprite9/animation.hpp>
#include <sprite9/image.hpp>

namespace sprite9 {

class Device;

struct GridDesc {
    Size cell{};
    int margin = 0;   ///< Around the sheet.
    int spacing = 0;  ///< Between cells.
    glm::vec2 pivot{0};
    float seconds = 0.1F;  ///< Of each frame.
};

struct NamedImage {
    std::string name{};
    Image image{};
};

struct PackDesc {
    int extrude = 1;     ///< How often each edge is repeated outwards, so that filtering never reads a neighbour.
    int maxSide = 2048;  ///< Of a texture. What does not fit goes into another.
};

/// Frames by name or number, and the animations among them.
class Atlas {
public:
    /// Reads the JSON of TexturePacker or Aseprite, as a hash or an array, and the image that it names.
    static Atlas load(Device& device, const std::filesystem::path& file);
    /// Cuts a sheet into cells, row by row. They are named "0", "1" and so on.
    static Atlas grid(const Texture& sheet, const GridDesc& desc);
    static Atlas pack(Device& device, std::span<const NamedImage> images, const PackDesc& desc = {});

    /// In the order that they were given.
    std::span<const Frame> frames() const { return frames_; }
    /// An image extension in the name may be left out. Throws when there is no such frame.
    const Frame& frame(std::string_view name) const;

    /// The tag of that name, or else the frames that are called `name` and a number: "run_1.png", "run_2.png" ...
    Animation animation(std::string_view name) const;
    Animation animation(std::size_t first, std::size_t count, Playback playback = Playback::Loop) const;

private:
    void add(const std::string& name, Frame frame);

    std::string name_;
    std::vector<Frame> frames_;
    std::map<std::string, std::size_t, std::less<>> indices_;
    std::map<std::string, Animation, std::less<>> tags_;
};

}  // namespace sprite9
