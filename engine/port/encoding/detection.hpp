// Tells legacy code pages apart.
#pragma once

#include <string>
#include <string_view>

namespace sprite9::port {

/// The likeliest code page of text that is not UTF-8. `usual`, that of the files around it, wins a close call.
std::string detectCodePage(std::string_view bytes, const std::string& usual = {});

}  // namespace sprite9::port
