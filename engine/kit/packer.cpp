#include "kit/packer.hpp"

#include <algorithm>
#include <cmath>

#define STBRP_STATIC
#define STB_RECT_PACK_IMPLEMENTATION
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wunused-function"
#include <stb_rect_pack.h>
#pragma GCC diagnostic pop

#include <sprite9/device.hpp>
#include <sprite9/error.hpp>

namespace sprite9::kit {
namespace {

/// Places as many as fit on one page that is about square, moves those to the end, and returns the first of them.
std::vector<stbrp_rect>::iterator placeOnPage(std::vector<stbrp_rect>& places, int maxSide) {
    double area = 0;
    int width = 1;
    for (const stbrp_rect& place : places) {
        area += static_cast<double>(place.w) * place.h;
        width = std::max<int>(width, place.w);
    }
    width = static_cast<int>(std::min<double>(std::max<double>(width, 1.1 * std::sqrt(area)), maxSide));
    std::vector<stbrp_node> nodes(static_cast<std::size_t>(width));
    stbrp_context context;
    stbrp_init_target(&context, width, maxSide, nodes.data(), width);
    stbrp_pack_rects(&context, places.data(), static_cast<int>(places.size()));
    return std::stable_partition(places.begin(), places.end(), [](const stbrp_rect& p) { return p.was_packed == 0; });
}

void copyExtruded(const Cutout& cutout, const stbrp_rect& place, int extrude, Image& page) {
    const Rect area = cutout.area;
    for (int y = 0; y < place.h; ++y) {
        const Color* from = &cutout.image->pixels()[static_cast<std::size_t>(cutout.image->size().width) *
                                                    (area.y + std::clamp(y - extrude, 0, area.height - 1))];
        Color* to = &page.at(place.x, place.y + y);
        for (int x = 0; x < place.w; ++x) to[x] = from[area.x + std::clamp(x - extrude, 0, area.width - 1)];
    }
}

}  // namespace

std::vector<Frame> packFrames(Device& device, std::span<const Cutout> cutouts, const PackDesc& desc,
                              const std::string& name) {
    std::vector<stbrp_rect> waiting(cutouts.size());
    for (std::size_t i = 0; i < cutouts.size(); ++i) {
        waiting[i].id = static_cast<int>(i);
        waiting[i].w = static_cast<stbrp_coord>(cutouts[i].area.width + 2 * desc.extrude);
        waiting[i].h = static_cast<stbrp_coord>(cutouts[i].area.height + 2 * desc.extrude);
    }
    std::vector<Frame> frames(cutouts.size());
    while (!waiting.empty()) {
        const auto firstPlaced = placeOnPage(waiting, desc.maxSide);
        const std::vector<stbrp_rect> placed(firstPlaced, waiting.end());
        if (placed.empty()) throw Error(ErrorCode::LimitExceeded, "a picture of " + name + " is too large to pack");
        waiting.erase(firstPlaced, waiting.end());

        Size size;
        for (const stbrp_rect& place : placed) {
            size = {std::max(size.width, place.x + place.w), std::max(size.height, place.y + place.h)};
        }
        Image page(size);
        for (const stbrp_rect& place : placed) copyExtruded(cutouts[place.id], place, desc.extrude, page);
        const Texture texture = device.createTexture(page, {.name = name});
        for (const stbrp_rect& place : placed) {
            const Size picture = cutouts[place.id].area.size();
            frames[place.id] = {
                .texture = texture,
                .source = {place.x + desc.extrude, place.y + desc.extrude, picture.width, picture.height},
                .size = picture};
        }
    }
    return frames;
}

}  // namespace sprite9::kit
