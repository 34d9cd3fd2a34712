#include "check/comparison.hpp"

#include <algorithm>
#include <cstdlib>

namespace sprite9::check {

int largestDifference(std::span<const Image> a, std::span<const Image> b) {
    const auto haveOneSize = [](const Image& one, const Image& other) { return one.size() == other.size(); };
    if (!std::equal(a.begin(), a.end(), b.begin(), b.end(), haveOneSize)) return 255;
    int largest = 0;
    for (std::size_t picture = 0; picture < a.size(); ++picture) {
        for (std::size_t i = 0; const Color p : a[picture].pixels()) {
            const Color q = b[picture].pixels()[i++];
            largest =
                std::max({largest, std::abs(p.r - q.r), std::abs(p.g - q.g), std::abs(p.b - q.b), std::abs(p.a - q.a)});
        }
    }
    return largest;
}

}  // namespace sprite9::check
