#pragma once

#include <filesystem>
#include <random>
#include <string>

namespace sprite9::test {

/// A new, empty folder that lasts as long as this object.
struct TempFolder {
    TempFolder() { std::filesystem::create_directory(path); }
    TempFolder(const TempFolder&) = delete;
    TempFolder& operator=(const TempFolder&) = delete;
    ~TempFolder() { std::filesystem::remove_all(path); }

    std::filesystem::path path =
        std::filesystem::temp_directory_path() / ("sprite9-test-" + std::to_string(std::random_device()()));
};

}  // namespace sprite9::test
