#pragma once

#include <filesystem>
#include <fstream>
#include <random>
#include <string>

namespace sprite9::test {

/// A new, empty folder that lasts as long as this object.
struct TempFolder {
    TempFolder() { std::filesystem::create_directory(path); }
    TempFolder(const TempFolder&) = delete;
    TempFolder& operator=(const TempFolder&) = delete;
    ~TempFolder() { std::filesystem::remove_all(path); }

    /// Makes a file, and the folders above it.
    void write(const std::filesystem::path& name, const std::string& bytes) const {
        std::filesystem::create_directories((path / name).parent_path());
        std::ofstream(path / name, std::ios::binary) << bytes;
    }

    std::filesystem::path path =
        std::filesystem::temp_directory_path() / ("sprite9-test-" + std::to_string(std::random_device()()));
};

}  // namespace sprite9::test
