// Whole files in and out. Failures throw an Error that names the file and the cause.
#pragma once

#include <cstddef>
#include <filesystem>
#include <span>
#include <vector>

namespace sprite9::support {

std::vector<std::byte> readFile(const std::filesystem::path& file);

/// An existing file is replaced only once the new one is whole.
void writeFile(const std::filesystem::path& file, std::span<const std::byte> bytes);

}  // namespace sprite9::support
