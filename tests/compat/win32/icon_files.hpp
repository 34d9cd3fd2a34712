// Icon and cursor files, written from the format's description.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <string>
#include <vector>

namespace sprite9::test {

inline std::string littleEndian(int size, std::initializer_list<std::size_t> values) {
    std::string bytes;
    for (const std::size_t value : values) {
        for (int i = 0; i < size; ++i) bytes += static_cast<char>(value >> 8 * i);
    }
    return bytes;
}

inline std::string infoHeader(std::size_t width, std::size_t height, std::size_t bits) {
    return littleEndian(4, {40, width, height}) + littleEndian(2, {1, bits}) + littleEndian(4, {0, 0, 0, 0, 0, 0});
}

enum class IconKind : std::size_t { Icon = 1, Cursor = 2 };

/// Each picture is a side long, and has its hot spot at 1, 0.
inline std::string iconFile(IconKind kind, const std::vector<std::pair<std::size_t, std::string>>& pictures) {
    std::string directory = littleEndian(2, {0, static_cast<std::size_t>(kind), pictures.size()});
    std::string data;
    for (const auto& [side, picture] : pictures) {
        directory += littleEndian(1, {side, side, 0, 0}) + littleEndian(2, {1, 0}) +
                     littleEndian(4, {picture.size(), 6 + 16 * pictures.size() + data.size()});
        data += picture;
    }
    return directory + data;
}

/// 2x2: red and clear above, and blue and red below.
inline std::string maskedPicture() {
    return infoHeader(2, 4, 1) + littleEndian(4, {0xFF0000, 0x0000FF}) + littleEndian(4, {0x80, 0}) +
           littleEndian(4, {0, 0x40});
}

}  // namespace sprite9::test
