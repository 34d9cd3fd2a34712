// Direct3D's two ways to ask for multisampling, as a number of samples.
#pragma once

#include <algorithm>
#include <bit>

#include "compat/d3d9/errors.hpp"
#include "device/device_core.hpp"

namespace sprite9::d3d9 {

struct Multisampling {
    D3DMULTISAMPLE_TYPE type = D3DMULTISAMPLE_NONE;
    DWORD quality = 0;
};

/// 0 for a type that a driver with at most `maxSamples` lacks. NONMASKABLE has a level for each power of two.
inline DWORD qualityLevelsOf(D3DMULTISAMPLE_TYPE type, int maxSamples) {
    const auto most = static_cast<DWORD>(std::min<int>(maxSamples, D3DMULTISAMPLE_16_SAMPLES));
    if (type == D3DMULTISAMPLE_NONMASKABLE) return std::bit_width(most) - 1;
    return type == D3DMULTISAMPLE_NONE || (type <= most && std::has_single_bit(DWORD{type})) ? 1 : 0;
}

/// A program that asks for more than there is gets the most, and a warning.
inline int samplesFor(detail::DeviceCore& engine, Multisampling wanted) {
    if (wanted.type == D3DMULTISAMPLE_NONE) return 1;
    const int most = engine.backend().maxSamples();
    const DWORD samples =
        wanted.type == D3DMULTISAMPLE_NONMASKABLE ? 2U << std::min<DWORD>(wanted.quality, 8) : wanted.type;
    if (samples > static_cast<DWORD>(most)) warn("MultiSampleType", "the driver has fewer samples; drawing with those");
    return static_cast<int>(std::min<DWORD>(samples, most));
}

}  // namespace sprite9::d3d9
