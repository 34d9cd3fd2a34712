// Which optimisations to compare, and how far two drawings of a scene are apart.
#pragma once

#include <span>

#include "check/scenes.hpp"

namespace sprite9::check {

inline constexpr Optimizations kAllOff{false, false, false, false, false, false};

struct Switch {
    std::string_view name;
    bool Optimizations::*member;
};

inline constexpr std::array<Switch, 6> kSwitches{{{"batching", &Optimizations::batching},
                                                  {"mergeAcrossFlushes", &Optimizations::mergeAcrossFlushes},
                                                  {"shareTextures", &Optimizations::shareTextures},
                                                  {"simplifyStates", &Optimizations::simplifyStates},
                                                  {"mergeBlends", &Optimizations::mergeBlends},
                                                  {"skipUnseen", &Optimizations::skipUnseen}}};
static_assert(sizeof(Optimizations) == kSwitches.size(), "each optimisation needs a switch");

/// The largest difference in any channel of any pixel, from 0 to 255. Pictures of other sizes differ by 255.
int largestDifference(std::span<const Image> a, std::span<const Image> b);

}  // namespace sprite9::check
