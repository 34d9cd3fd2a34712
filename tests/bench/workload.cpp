#include "workload.hpp"

#include <algorithm>
#include <cmath>
#include <random>
#include <stdexcept>

namespace bench {
namespace {

/// A shaded ball with a soft edge.
sprite9::Image ball(int side, int hue) {
    sprite9::Image image({side, side});
    for (int y = 0; y < side; ++y) {
        for (int x = 0; x < side; ++x) {
            const double radius = std::hypot(x + 0.5 - side / 2.0, y + 0.5 - side / 2.0) / (side / 2.0);
            const auto channel = [&](int bit) {
                return static_cast<std::uint8_t>(((hue >> bit & 1) != 0 ? 90 : 255) - 80 * (x + 2 * y) / (3 * side));
            };
            image.at(x, y) = {channel(0), channel(1), channel(2),
                              static_cast<std::uint8_t>(255 * std::clamp(3 * (1 - radius), 0.0, 1.0))};
        }
    }
    return image;
}

}  // namespace

Scene::Scene(const Workload& workload) : style(workload.style), half(static_cast<float>(workload.side) / 2) {
    for (int i = 0; i < workload.textures; ++i) images.push_back(ball(workload.side, i + 1));
    std::mt19937 random(1);
    const auto upTo = [&](double most) { return static_cast<float>(most * static_cast<double>(random()) / 0x1p32); };
    const auto place = [&](int extent) {
        const float at = upTo(extent - workload.side);
        return workload.placement == Placement::WholePixels ? std::floor(at) : at;
    };
    items.reserve(workload.sprites);
    for (std::size_t i = 0; i < workload.sprites; ++i) {
        items.push_back({place(kScreen.width), place(kScreen.height), style == Style::Sorted ? upTo(1) : 0, upTo(6.28),
                         static_cast<int>(i % images.size())});
    }
}

const std::vector<Item>& Scene::inOrder() {
    if (style != Style::Sorted) return items;
    sorted_ = items;
    std::stable_sort(sorted_.begin(), sorted_.end(), [](const Item& a, const Item& b) { return a.z > b.z; });
    return sorted_;
}

const std::vector<Workload>& comparedWorkloads() {
    static const std::vector<Workload> kWorkloads = {{"crowd", 20000, 32, 1},
                                                     {"spin", 20000, 16, 1, Style::Rotated},
                                                     {"tiny", 200000, 2, 1},
                                                     {"mixed", 20000, 16, 8},
                                                     {"depth", 100000, 4, 8, Style::Sorted},
                                                     {"each", 5000, 16, 1, Style::PairEach},
                                                     {"drift", 20000, 32, 1, Style::Plain, Placement::Fractional}};
    return kWorkloads;
}

const std::vector<Workload>& habitWorkloads() {
    static const std::vector<Workload> kWorkloads = {{"plain", 5000, 16, 1},
                                                     {"quads", 5000, 16, 8, Style::Quads},
                                                     {"buffer", 5000, 16, 8, Style::Buffer},
                                                     {"blits", 1, 16, 1, Style::Blits},
                                                     {"glow", 5000, 16, 1, Style::Glow},
                                                     {"textures", 5000, 16, 200},
                                                     {"unseen", 1, 16, 1, Style::Unseen},
                                                     {"lock", 1, 16, 1, Style::Lock},
                                                     {"load", 1, 16, 1, Style::Load}};
    return kWorkloads;
}

const std::vector<Workload>& scalingWorkloads() {
    static const std::vector<Workload> kWorkloads = {{"unsorted-100k", 100000, 4, 8},
                                                     {"unsorted-1m", 1000000, 4, 8},
                                                     {"sorted-100k", 100000, 4, 8, Style::Sorted},
                                                     {"sorted-1m", 1000000, 4, 8, Style::Sorted}};
    return kWorkloads;
}

const Workload& workloadNamed(const std::string& name) {
    for (const auto* list : {&comparedWorkloads(), &habitWorkloads(), &scalingWorkloads()}) {
        for (const Workload& workload : *list) {
            if (workload.name == name) return workload;
        }
    }
    throw std::runtime_error("there is no workload '" + name + "'");
}

}  // namespace bench
