#include <filesystem>
#include <vector>

#include "image/operations.hpp"
#include "support/checks.hpp"
#include "support/files.hpp"
#include "support/temp_folder.hpp"

using namespace sprite9;
using namespace sprite9::test;

namespace {

using Bytes = std::vector<std::uint8_t>;

Image decodeBytes(const Bytes& file) { return Image::decode(std::as_bytes(std::span(file))); }

/// Written with Python's zlib from the pixels of pngPixels.
Bytes pngFile() {
    return {0x89, 0x50, 0x4E, 0x47, 0x0D, 0x0A, 0x1A, 0x0A, 0x00, 0x00, 0x00, 0x0D, 0x49, 0x48, 0x44, 0x52,
            0x00, 0x00, 0x00, 0x02, 0x00, 0x00, 0x00, 0x02, 0x08, 0x06, 0x00, 0x00, 0x00, 0x72, 0xB6, 0x0D,
            0x24, 0x00, 0x00, 0x00, 0x17, 0x49, 0x44, 0x41, 0x54, 0x78, 0x9C, 0x63, 0xF8, 0xCF, 0xC0, 0xF0,
            0x1F, 0x08, 0x1B, 0x18, 0x80, 0xF4, 0x7F, 0x2E, 0x11, 0x39, 0x06, 0x00, 0x3B, 0x7C, 0x05, 0xB8,
            0x43, 0xCC, 0xA5, 0x25, 0x00, 0x00, 0x00, 0x00, 0x49, 0x45, 0x4E, 0x44, 0xAE, 0x42, 0x60, 0x82};
}

Image pngPixels() { return Image({2, 2}, {kRed, kGreen.withAlpha(128), kBlue, {10, 20, 30, 0}}); }

/// A 24-bit BMP that claims this size and holds a red row and then a blue row, each of one pixel.
Bytes bmpFile(std::int32_t width, std::int32_t height) {
    Bytes file{'B', 'M'};
    for (const std::int32_t field : {62, 0, 54, 40, width, height, 24 << 16 | 1, 0, 8, 0, 0, 0, 0, 0xFF0000, 0xFF}) {
        for (int shift = 0; shift < 32; shift += 8) file.push_back(static_cast<std::uint8_t>(field >> shift));
    }
    return file;
}

/// An uncompressed 32-bit TGA of two pixels.
Bytes tgaFile() { return {0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 0, 1, 0, 32, 0x28, 3, 2, 1, 4, 255, 0, 0, 255}; }

}  // namespace

TEST_CASE("files decode to the pixels that they hold") {
    CHECK(decodeBytes(pngFile()) == pngPixels());
    CHECK(decodeBytes(bmpFile(1, 2)) == Image({1, 2}, {kBlue, kRed}));
    CHECK(decodeBytes(bmpFile(1, -2)) == Image({1, 2}, {kRed, kBlue}));
    CHECK(decodeBytes(tgaFile()) == Image({2, 1}, {{1, 2, 3, 4}, kBlue}));
    CHECK(decodeBytes({'P', '6', ' ', '1', ' ', '1', ' ', '2', '5', '5', '\n', 7, 8, 9}).at(0, 0) == Color{7, 8, 9});
}

TEST_CASE("a file that is cut short anywhere is refused") {
    for (const Bytes& whole : {pngFile(), bmpFile(1, 2), tgaFile()}) {
        // The last four bytes of a PNG are a checksum, which not every version of stb_image reads.
        for (std::size_t length = 0; length < whole.size() - 4; ++length) {
            CAPTURE(length);
            CHECK_ERROR(decodeBytes(Bytes(whole.begin(), whole.begin() + length)), InvalidData, "cannot decode");
        }
    }
    CHECK_ERROR(decodeBytes(bmpFile(100, 100)), InvalidData, "truncated");
}

TEST_CASE("a size past the limits is refused from the header") {
    CHECK_ERROR(decodeBytes(bmpFile(32769, 1)), LimitExceeded, "32769x1");
    CHECK_ERROR(decodeBytes(bmpFile(20000, -20000)), LimitExceeded, "20000x20000");
    Bytes png = pngFile();
    png[16] = png[20] = 0x80;  // The top bytes of the width and the height.
    CHECK_ERROR(decodeBytes(png), LimitExceeded, "2147483650x2147483650");
}

TEST_CASE("a saved image is a PNG that loads unchanged, whatever its name") {
    const TempFolder folder;
    const std::filesystem::path file = folder.path / u8"画像.bmp";
    pngPixels().save(file);
    CHECK(Image::load(file) == pngPixels());
    const std::vector<std::byte> bytes = support::readFile(file);
    CHECK(bytes == image::encodePng(pngPixels()));
    CHECK(std::string(reinterpret_cast<const char*>(bytes.data()), 4) == "\x89PNG");
}

TEST_CASE("errors name the file and the cause") {
    const TempFolder folder;
    CHECK_ERROR(Image::load(folder.path / "absent.png"), FileNotFound, "absent.png");
    support::writeFile(folder.path / "empty.png", {});
    CHECK_ERROR(Image::load(folder.path / "empty.png"), InvalidData, "empty.png': the file is empty");
    support::writeFile(folder.path / "page.png", std::as_bytes(std::span("<html>Not found</html>")));
    CHECK_ERROR(Image::load(folder.path / "page.png"), InvalidData, "page.png': it is not a PNG");
    CHECK_ERROR(pngPixels().save(folder.path / "absent" / "out.png"), FileAccess, "out.png");
    CHECK_ERROR(Image().save(folder.path / "out.png"), InvalidArgument, "out.png': the image has no pixels");
}
