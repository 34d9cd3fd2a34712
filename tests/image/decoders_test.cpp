// The decoders that this build prefers, against stb_image, which every build has.
#include "image/codecs.hpp"
#include "image/convert.hpp"
#include "image/corpus.hpp"
#include "image/operations.hpp"
#include "image/png_chunks.hpp"
#include "support/checks.hpp"
#include "support/files.hpp"
#include "support/random.hpp"

namespace sprite9::image {
namespace {

Bytes bytesOfText(const std::string& text) { return std::as_bytes(std::span(text)); }

Bitmap readWithStb(Bytes file) { return decodeWithStb(file, inspectFile(file, Dialect::Standard)); }
Bitmap readAsUsual(Bytes file) { return decodeFile(file, Dialect::Standard).levels.front(); }

bool decodersAgree(const std::string& file) {
    const Bitmap usual = readAsUsual(bytesOfText(file));
    const Bitmap stb = readWithStb(bytesOfText(file));
    return usual.format() == stb.format() && usual.size() == stb.size() && textOf(usual.bytes()) == textOf(stb.bytes());
}

void checkBothRefuse(const std::string& file, const std::string& cause = "") {
    CHECK_ERROR(readAsUsual(bytesOfText(file)), InvalidData, cause);
    CHECK_ERROR(readWithStb(bytesOfText(file)), InvalidData, cause);
}

std::string bigEndianText(std::size_t number) {
    return {static_cast<char>(number >> 24), static_cast<char>(number >> 16), static_cast<char>(number >> 8),
            static_cast<char>(number)};
}

/// Its checksum is wrong, which no decoder may mind.
std::string pngChunk(const std::string& name, const std::string& content) {
    return bigEndianText(content.size()) + name + content + "crc?";
}

struct PngKind {
    PngColor color = PngColor::Rgb;
    int samples = 3;
    int depth = 8;
    Size size{5, 4};
    bool interlaced = false;

    std::string fileOf(const std::string& zlib, const std::string& otherChunks = "") const {
        const std::string header =
            bigEndianText(size.width) + bigEndianText(size.height) +
            std::string{static_cast<char>(depth), static_cast<char>(color), 0, 0, static_cast<char>(interlaced)};
        return "\x89PNG\r\n\x1A\n" + pngChunk("IHDR", header) + otherChunks + pngChunk("IDAT", zlib.substr(0, 1)) +
               pngChunk("IDAT", zlib.substr(1)) + pngChunk("IEND", "");
    }
};

std::string zlibOf(const std::string& rows) { return std::string(textOf(deflate(bytesOfText(rows)))); }

/// One byte in `odds` is random. The rest are 0, so that a tRNS colour has pixels to match.
std::string sparseNoise(test::Random& random, int count, int odds) {
    std::string noise(count, 0);
    for (char& byte : noise) byte = static_cast<char>(random.oneIn(odds) ? random.between(0, 255) : 0);
    return noise;
}

/// Any bytes after the number of a filter are a valid row.
std::string randomRows(test::Random& random, const PngKind& kind) {
    // The pass of each pixel, from the PNG specification.
    constexpr std::array kAdam7 = {"16462646", "77777777", "56565656", "77777777",
                                   "36463646", "77777777", "56565656", "77777777"};
    const int odds = random.oneIn(2) ? 1 : 20;
    std::string rows;
    for (char pass = '1'; pass <= '7'; ++pass) {
        for (int y = 0; y < kind.size.height; ++y) {
            int pixels = 0;
            for (int x = 0; x < kind.size.width; ++x)
                pixels += (kind.interlaced ? kAdam7[y % 8][x % 8] : '1') == pass ? 1 : 0;
            if (pixels == 0) continue;
            rows += static_cast<char>(random.between(0, 4));
            rows += sparseNoise(random, (pixels * kind.samples * kind.depth + 7) / 8, odds);
        }
    }
    return rows;
}

std::string randomColorChunks(test::Random& random, const PngKind& kind) {
    const bool transparent = kind.samples % 2 == 1 && random.oneIn(2);
    if (kind.color != PngColor::Indexed)
        return transparent ? pngChunk("tRNS", sparseNoise(random, 2 * kind.samples, 4)) : "";
    const int entries = 1 << kind.depth;
    const std::string palette = pngChunk("PLTE", sparseNoise(random, 3 * entries, 1));
    return transparent ? palette + pngChunk("tRNS", sparseNoise(random, random.between(1, entries), 1)) : palette;
}

TEST_CASE("the PNG decoders agree on every colour type, depth, filter and pass") {
    using enum PngColor;
    const std::vector<PngKind> kinds = {{Grey, 1, 1},    {Grey, 1, 2},      {Grey, 1, 4},      {Grey, 1, 8},
                                        {Grey, 1, 16},   {Indexed, 1, 1},   {Indexed, 1, 2},   {Indexed, 1, 4},
                                        {Indexed, 1, 8}, {Rgb, 3, 8},       {Rgb, 3, 16},      {Rgba, 4, 8},
                                        {Rgba, 4, 16},   {GreyAlpha, 2, 8}, {GreyAlpha, 2, 16}};
    test::Random random(21);
    for (int round = 0; round < 1500; ++round) {
        PngKind kind = random.oneOf(kinds);
        kind.size = {random.between(1, 20), random.between(1, 12)};
        kind.interlaced = random.oneIn(3);
        const std::string colors = randomColorChunks(random, kind);
        INFO("round ", round, ": ", kind.samples, " samples of ", kind.depth, " bits");
        REQUIRE(decodersAgree(kind.fileOf(zlibOf(randomRows(random, kind)), colors)));
    }
}

TEST_CASE("the PNG decoders forgive the same flaws") {
    test::Random random(22);
    const PngKind kind;
    const std::string rows = randomRows(random, kind);
    std::string zlib = zlibOf(rows);
    CHECK(decodersAgree(kind.fileOf(zlib) + "bytes after the end"));
    CHECK(decodersAgree(kind.fileOf(zlib + "bytes after the stream")));
    CHECK(decodersAgree(kind.fileOf(zlibOf(rows + std::string(5000, 'x')))));
    CHECK(decodersAgree(kind.fileOf(zlib, pngChunk("iCCP", "not a profile"))));
    zlib.back() ^= 1;  // The stream's own checksum.
    CHECK(decodersAgree(kind.fileOf(zlib)));
}

TEST_CASE("the PNG decoders refuse the same damage") {
    test::Random random(23);
    const PngKind kind;
    const std::string rows = randomRows(random, kind);
    const std::string zlib = zlibOf(rows);
    checkBothRefuse(kind.fileOf(zlibOf(rows.substr(0, rows.size() - 1))));
    checkBothRefuse(kind.fileOf(zlibOf('\5' + rows.substr(1))));
    checkBothRefuse(kind.fileOf(zlib.substr(0, zlib.size() / 2)));
    checkBothRefuse(kind.fileOf("??" + zlib.substr(2)));
    checkBothRefuse(kind.fileOf(zlib, pngChunk("WHAT", "")), "critical chunk");
    checkBothRefuse(kind.fileOf(zlib, pngChunk("tRNS", "1")), "tRNS");
    checkBothRefuse(kind.fileOf(zlib, pngChunk("PLTE", std::string(3 * 257, 0))), "palette");
    checkBothRefuse(PngKind{.color = PngColor::Indexed}.fileOf(zlib), "no palette");
    checkBothRefuse(PngKind{.depth = 3}.fileOf(zlib), "bit depth");
}

TEST_CASE("stb_image too gives the pixels that ImageMagick finds") {
    for (const test::CorpusFile& file : test::imageCorpus()) {
        if (!file.kind.starts_with("png") && !file.kind.starts_with("jpg")) continue;
        CAPTURE(file.kind);
        const Image pixels = toImage(readWithStb(support::readFile(file.path)).view());
        CHECK(test::countVisiblyDifferent(pixels, file.pixels, file.tolerance) == 0);
    }
}

TEST_CASE("the JPEG decoders forgive stray bytes, and refuse a scan of a component that is not there") {
    for (const test::CorpusFile& file : test::imageCorpus()) {
        if (!file.kind.starts_with("jpg")) continue;
        CAPTURE(file.kind);
        std::string jpeg(textOf(support::readFile(file.path)));
        jpeg.insert(jpeg.find("\xFF\xDB"), 3, '\0');
        jpeg += "bytes after the end";
        for (const auto read : {readAsUsual, readWithStb}) {
            CHECK(test::countVisiblyDifferent(toImage(read(bytesOfText(jpeg)).view()), file.pixels, file.tolerance) ==
                  0);
        }
        jpeg[jpeg.find("\xFF\xDA") + 5] = 99;
        checkBothRefuse(jpeg, "damaged");
    }
}

TEST_CASE("the JPEG decoders agree on four components, whatever Adobe's marker says of them") {
    const auto& corpus = test::imageCorpus();
    const auto file =
        std::find_if(corpus.begin(), corpus.end(), [](auto& f) { return f.kind.find("CMYK") != f.kind.npos; });
    const std::string original(textOf(support::readFile(file->path)));
    const std::size_t marker = original.find("Adobe");
    // Its last byte names the transform; with its first changed, it is some other program's marker.
    for (const auto& [offset, value] : {std::pair<int, char>{11, 0}, {11, 1}, {11, 2}, {0, 'a'}}) {
        std::string jpeg = original;
        jpeg.at(marker + offset) = value;
        CHECK(test::countVisiblyDifferent(toImage(readAsUsual(bytesOfText(jpeg)).view()),
                                          toImage(readWithStb(bytesOfText(jpeg)).view()), 3) == 0);
    }
}

}  // namespace
}  // namespace sprite9::image
