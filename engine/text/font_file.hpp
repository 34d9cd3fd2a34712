#pragma once

#include <cstddef>
#include <filesystem>
#include <memory>
#include <span>
#include <vector>

namespace sprite9::text {

/// One face of a font file.
struct FontFile {
    std::filesystem::path path{};                           ///< Only names the font when there are `bytes`.
    std::shared_ptr<const std::vector<std::byte>> bytes{};  ///< Null: the file is read as it is needed.
    int index = 0;                                          ///< Of the face within a collection.

    static FontFile load(const std::filesystem::path& file);
    static FontFile copyOf(std::span<const std::byte> file);
    friend bool operator==(const FontFile&, const FontFile&) = default;
};

}  // namespace sprite9::text
