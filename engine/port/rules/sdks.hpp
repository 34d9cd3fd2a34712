// Libraries that their makers ship for other systems too, so that a port uses that SDK in place of the game's copy.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace sprite9::port {

struct SdkHeader {
    std::string sdk;      ///< FMOD or BASS.
    std::string library;  ///< That defines what it declares. Several names for it are joined by |.
};

std::optional<SdkHeader> sdkHeaderNamed(std::string_view lowerCaseName);

}  // namespace sprite9::port
