#include "text/font_file.hpp"

#include "support/files.hpp"

namespace sprite9::text {

FontFile FontFile::load(const std::filesystem::path& file) {
    return {.path = file, .bytes = std::make_shared<const std::vector<std::byte>>(support::readFile(file))};
}

FontFile FontFile::copyOf(std::span<const std::byte> file) {
    return {.bytes = std::make_shared<const std::vector<std::byte>>(file.begin(), file.end())};
}

}  // namespace sprite9::text
