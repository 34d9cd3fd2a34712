#include "inspect/picture_log.hpp"

#include <algorithm>
#include <bit>

#include "support/rects.hpp"

namespace sprite9::inspect {
namespace {

/// For each of these that is used up, the log takes a quarter as many draws.
constexpr std::size_t kLogWordsPerStep = std::size_t{6} << 20;
constexpr std::uint64_t kPixelsReadPerStep = std::uint64_t{1} << 29;

/// A run goes on across this many unchanged pixels, which cost less than starting another.
constexpr int kLongestGap = 3;

}  // namespace

std::size_t PictureLog::targetOf(state::TextureId texture, int level) {
    const batch::TextureInfo& info = device_.textures().table()[texture];
    const auto found = std::find_if(targets_.begin(), targets_.end(), [&](const Target& target) {
        return target.birth == info.birth && target.level == level;
    });
    if (found != targets_.end()) return static_cast<std::size_t>(found - targets_.begin());
    const Size size = info.shape.sizeOf(level);
    targets_.push_back({texture, info.birth, level, 0, Image(size)});
    record_.targets.push_back({device_.textures().nameOf(texture), size});
    return targets_.size() - 1;
}

void PictureLog::catchUp(std::size_t target) {
    const Target& entry = targets_[target];
    if (entry.revision != device_.backend()->textures().revisionOf(entry.texture))
        update(target, Rect::of(entry.known.size()));
}

void PictureLog::update(std::size_t target, Rect area) {
    Target& entry = targets_[target];
    entry.revision = device_.backend()->textures().revisionOf(entry.texture);
    area = support::intersect(area, Rect::of(entry.known.size()));
    if (area.empty()) return;
    Image now = device_.backend()->textures().read({entry.texture, entry.level, area});
    pixelsRead_ += now.pixels().size();

    std::vector<std::uint32_t>& log = record_.pictureLog;
    for (int y = 0; y < area.height; ++y) {
        const Color* fresh = &now.at(0, y);
        Color* known = &entry.known.at(area.x, area.y + y);
        for (int x = 0; x < area.width;) {
            if (fresh[x] == known[x]) {
                ++x;
                continue;
            }
            int end = x + 1;
            for (int next = end; next < area.width && next <= end + kLongestGap; ++next) {
                if (fresh[next] != known[next]) end = next + 1;
            }
            log.push_back(static_cast<std::uint32_t>(target));
            log.push_back(static_cast<std::uint32_t>(known + x - entry.known.pixels().data()));
            log.push_back(static_cast<std::uint32_t>(end - x));
            for (; x < end; ++x) log.push_back(std::bit_cast<std::uint32_t>(known[x] = fresh[x]));
        }
    }
}

bool PictureLog::wantsDraw() {
    const std::uint64_t steps = record_.pictureLog.size() / kLogWordsPerStep + pixelsRead_ / kPixelsReadPerStep;
    return ++drawsSeen_ % (std::uint64_t{1} << (2 * std::min<std::uint64_t>(steps, 16))) == 0;
}

}  // namespace sprite9::inspect
