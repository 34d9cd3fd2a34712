#pragma once

#include <cstddef>
#include <filesystem>
#include <span>
#include <vector>

#include <sprite9/color.hpp>
#include <sprite9/geometry.hpp>

namespace sprite9 {

/// Pixels in main memory, row by row from the top left.
class Image {
public:
    Image() = default;
    explicit Image(Size size, Color fill = Color::transparent());
    /// Takes exactly width * height pixels.
    Image(Size size, std::vector<Color> pixels);

    /// Reads an image file. The format is told from the content, not from the name.
    static Image load(const std::filesystem::path& file);
    /// Reads an image file that is already in memory.
    static Image decode(std::span<const std::byte> file);
    /// Writes a PNG file.
    void save(const std::filesystem::path& file) const;

    Size size() const { return size_; }
    std::span<Color> pixels() { return pixels_; }
    std::span<const Color> pixels() const { return pixels_; }

    /// The pixel at x, y. Throws when that is outside the image.
    Color& at(int x, int y) { return pixels_[indexOf(x, y)]; }
    Color at(int x, int y) const { return pixels_[indexOf(x, y)]; }

    friend bool operator==(const Image&, const Image&) = default;

private:
    std::size_t indexOf(int x, int y) const;

    Size size_;
    std::vector<Color> pixels_;
};

}  // namespace sprite9
