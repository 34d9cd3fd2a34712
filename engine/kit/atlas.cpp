#include <sprite9/atlas.hpp>

#include <algorithm>
#include <tuple>

#include <sprite9/device.hpp>

#include "kit/atlas_file.hpp"
#include "kit/packer.hpp"
#include "support/files.hpp"
#include "support/paths.hpp"
#include "support/rects.hpp"

namespace sprite9 {
namespace {

constexpr int kMaxExtrusion = 64;

std::string_view withoutExtension(std::string_view name) {
    const std::size_t dot = name.rfind('.');
    const bool isExtension = dot != std::string_view::npos && name.find('/', dot) == std::string_view::npos &&
                             name.find_first_of("0123456789", dot) == std::string_view::npos;
    return isExtension ? name.substr(0, dot) : name;
}

/// The digits of a frame's name that goes on as `rest`, such as "_007.png" or " (7)", without leading zeros.
std::optional<std::string_view> frameNumberIn(std::string_view rest) {
    std::string_view digits = withoutExtension(rest);
    digits.remove_prefix(std::min(digits.find_first_not_of(" _-/.("), digits.size()));
    if (digits.ends_with(')')) digits.remove_suffix(1);
    if (digits.empty() || digits.find_first_not_of("0123456789") != std::string_view::npos) return std::nullopt;
    return digits.substr(std::min(digits.find_first_not_of('0'), digits.size()));
}

struct NumberedFrame {
    std::string_view digits;
    std::size_t index;

    /// A number may have more digits than any integer holds, so they sort by length and then as text.
    bool operator<(const NumberedFrame& other) const {
        return std::tuple(digits.size(), digits, index) < std::tuple(other.digits.size(), other.digits, other.index);
    }
};

Texture loadAtlasImage(Device& device, const kit::Node& root, const kit::Node* named) {
    std::filesystem::path file = std::filesystem::path(root.source->file).replace_extension(".png");
    if (named != nullptr) {
        file = named->asPath();
        // Aseprite may write the whole path on the artist's machine.
        const std::filesystem::path beside =
            support::findFile((root.source->file.parent_path() / file.filename()).string());
        std::error_code ignored;
        if (!std::filesystem::exists(file, ignored) && std::filesystem::exists(beside, ignored)) file = beside;
    }
    return kit::onBehalfOf(named != nullptr ? *named : root, [&] { return device.loadTexture(file); });
}

}  // namespace

void Atlas::add(const std::string& name, Frame frame) {
    indices_.emplace(name, frames_.size());
    frames_.push_back(std::move(frame));
}

Atlas Atlas::load(Device& device, const std::filesystem::path& file) {
    const std::filesystem::path found = support::findFile(file.string());
    const kit::Document document = kit::parseDocument(found, support::readFile(found));
    kit::AtlasFile read = kit::readAtlasFile(document.root);
    std::vector<Texture> textures(read.images.size());
    std::transform(read.images.begin(), read.images.end(), textures.begin(),
                   [&](const kit::Node* image) { return loadAtlasImage(device, document.root, image); });

    Atlas atlas;
    atlas.name_ = "the atlas '" + file.string() + "'";
    for (kit::AtlasFile::Entry& entry : read.entries) {
        const Texture& texture = entry.frame.texture = textures[entry.image];
        if (!support::fitsIn(entry.frame.source, texture.size())) {
            entry.node->fail("the frame '" + entry.name + "', " + support::toString(entry.frame.source) +
                             ", is outside '" + texture.name() + "', which is " + support::toString(texture.size()));
        }
        atlas.add(entry.name, entry.frame);
    }
    for (const kit::AtlasFile::Tag& tag : read.tags) {
        Animation animation{.playback = tag.playback};
        for (const std::size_t entry : tag.entries) animation.frames.push_back(atlas.frames_[entry]);
        atlas.tags_.emplace(tag.name, std::move(animation));
    }
    return atlas;
}

Atlas Atlas::grid(const Texture& sheet, const GridDesc& desc) {
    const Size size = sheet.size();
    const Size cell = desc.cell;
    if (Rect::of(cell).empty() || desc.spacing < 0 ||
        !support::fitsIn({desc.margin, desc.margin, cell.width, cell.height}, size)) {
        const std::string fit = support::toString(cell) + " must fit in its sheet of " + support::toString(size);
        throw Error(ErrorCode::InvalidArgument,
                    "a grid's first cell of " + fit + ", and its margin and spacing must not be negative");
    }
    Atlas atlas;
    atlas.name_ = "the grid of '" + sheet.name() + "'";
    const int spacing = std::min(desc.spacing, std::max(size.width, size.height));
    for (int y = desc.margin; y + cell.height <= size.height; y += cell.height + spacing) {
        for (int x = desc.margin; x + cell.width <= size.width; x += cell.width + spacing) {
            atlas.add(std::to_string(atlas.frames_.size()), {.texture = sheet,
                                                             .source = {x, y, cell.width, cell.height},
                                                             .size = cell,
                                                             .pivot = desc.pivot,
                                                             .seconds = desc.seconds});
        }
    }
    return atlas;
}

Atlas Atlas::pack(Device& device, std::span<const NamedImage> images, const PackDesc& desc) {
    if (desc.extrude < 0 || desc.extrude > kMaxExtrusion) {
        throw Error(ErrorCode::InvalidArgument, "extrude must be from 0 to " + std::to_string(kMaxExtrusion));
    }
    const PackDesc allowed{desc.extrude, std::min(desc.maxSide, device.caps().maxTextureSize)};
    std::vector<kit::Cutout> cutouts;
    for (const NamedImage& named : images) {
        const Size size = named.image.size();
        if (Rect::of(size).empty()) throw Error(ErrorCode::InvalidArgument, "the image '" + named.name + "' is empty");
        if (std::max(size.width, size.height) + 2 * desc.extrude > allowed.maxSide) {
            throw Error(ErrorCode::LimitExceeded, "the image '" + named.name + "' of " + support::toString(size) +
                                                      " and its edges do not fit a side of " +
                                                      std::to_string(allowed.maxSide));
        }
        cutouts.push_back({&named.image, Rect::of(size)});
    }
    Atlas atlas;
    atlas.name_ = "the packed atlas";
    for (Frame& frame : kit::packFrames(device, cutouts, allowed, "packed atlas")) {
        atlas.add(images[atlas.frames_.size()].name, std::move(frame));
    }
    return atlas;
}

const Frame& Atlas::frame(std::string_view name) const {
    // An exact match sorts before all longer names that start with it.
    for (auto at = indices_.lower_bound(name); at != indices_.end() && at->first.starts_with(name); ++at) {
        if (at->first == name || withoutExtension(at->first) == name) return frames_[at->second];
    }
    throw Error(ErrorCode::InvalidArgument, name_ + " has no frame '" + std::string(name) + "'");
}

Animation Atlas::animation(std::string_view name) const {
    if (const auto tag = tags_.find(name); tag != tags_.end()) return tag->second;

    std::vector<NumberedFrame> numbered;
    for (auto at = indices_.lower_bound(name); at != indices_.end() && at->first.starts_with(name); ++at) {
        const std::optional<std::string_view> digits = frameNumberIn(std::string_view(at->first).substr(name.size()));
        if (digits) numbered.push_back({*digits, at->second});
    }
    if (numbered.empty()) {
        throw Error(ErrorCode::InvalidArgument, name_ + " has no tag or numbered frames '" + std::string(name) + "'");
    }
    std::sort(numbered.begin(), numbered.end());
    Animation animation;
    for (const NumberedFrame& each : numbered) animation.frames.push_back(frames_[each.index]);
    return animation;
}

Animation Atlas::animation(std::size_t first, std::size_t count, Playback playback) const {
    if (count == 0 || first > frames_.size() || count > frames_.size() - first) {
        throw Error(ErrorCode::InvalidArgument, name_ + " has " + std::to_string(frames_.size()) + " frames, so not " +
                                                    std::to_string(count) + " from frame " + std::to_string(first));
    }
    const std::span<const Frame> chosen = frames().subspan(first, count);
    return {{chosen.begin(), chosen.end()}, playback};
}

}  // namespace sprite9
