#include "image/corpus.hpp"
#include "image/convert.hpp"
#include "image/file.hpp"
#include "support/checks.hpp"
#include "support/files.hpp"
#include "support/random.hpp"
#include "support/temp_folder.hpp"

namespace sprite9::image {
namespace {

using test::CorpusFile;

TEST_CASE("every kind of file gives the pixels that ImageMagick finds") {
    for (const CorpusFile& file : test::imageCorpus()) {
        CAPTURE(file.kind);
        CHECK(test::countVisiblyDifferent(Image::load(file.path), file.pixels, file.tolerance) == 0);
    }
}

TEST_CASE("every kind of file is refused when it is cut short") {
    for (const CorpusFile& file : test::imageCorpus()) {
        const std::vector<std::byte> whole = support::readFile(file.path);
        // The last bytes of some kinds are padding.
        for (std::size_t length = 0; length + 8 < whole.size(); length += 1 + length / 16) {
            INFO(file.kind, ", cut to ", length, " of ", whole.size());
            CHECK_ERROR(Image::decode(std::span(whole).first(length)), InvalidData, "cannot decode");
        }
    }
}

TEST_CASE("ImageMagick reads back what each encoder writes") {
    struct Kind {
        FileType type;
        const char* name;
        bool keepsAlpha;
        int tolerance;
    };
    const test::TempFolder folder;
    Image smooth({13, 7});
    for (int i = 0; i < 13 * 7; ++i)
        smooth.at(i % 13, i / 13) = Color::argb(0x40102080U + i % 13 * 0x0A0C0000 + i / 13 * 0x1400);
    for (const Kind kind : std::initializer_list<Kind>{{FileType::Png, "png", true, 0},
                                                       {FileType::Bmp, "bmp", true, 0},
                                                       {FileType::Tga, "tga", true, 0},
                                                       {FileType::Dds, "dds", true, 0},
                                                       {FileType::Dib, "dib", false, 0},
                                                       {FileType::Ppm, "ppm", false, 0},
                                                       {FileType::Pfm, "pfm", false, 0},
                                                       {FileType::Hdr, "hdr", false, 2},
                                                       {FileType::Jpg, "jpg", false, 6}}) {
        CAPTURE(std::string(kind.name));
        const Bitmap source = convert(viewOf(smooth), kind.keepsAlpha ? PixelFormat::A8R8G8B8 : PixelFormat::X8R8G8B8);
        const BitmapView view = source.view();
        const std::vector<std::byte> bytes = encodeFile(kind.type, {&view, 1});
        support::writeFile(folder.path / "out", bytes);
        const Image want = toImage(view);
        CHECK(test::countVisiblyDifferent(test::readWithImageMagick(kind.name, folder.path / "out", want.size()), want,
                                          kind.tolerance) == 0);
        CHECK(test::countVisiblyDifferent(Image::decode(bytes), want, kind.tolerance) == 0);
        CHECK(inspectFile(bytes, Dialect::D3dx).type == kind.type);
    }
}

TEST_CASE("a JPEG with an overfull Huffman table is refused") {
    std::string file("\xFF\xD8\xFF\xC4\x10\x03\x00", 7);
    file += std::string(16, '\xFF') + std::string(4080, '\x01') + "\xFF\xD9";
    CHECK_ERROR(Image::decode(std::as_bytes(std::span(file))), InvalidData, "Huffman");
}

TEST_CASE("a header that claims far more than its file holds is refused before anything is allocated") {
    struct Lie {
        const char* kind;
        std::size_t at;
        std::vector<std::uint8_t> size;  // 16384x16384, as that format writes it.
    };
    for (const Lie& lie : std::initializer_list<Lie>{{"png8", 16, {0, 0, 64, 0, 0, 0, 64, 0}},
                                                     {"bmp top-down", 18, {0, 64, 0, 0, 0, 64, 0, 0}},
                                                     {"bmp RLE4", 18, {0, 64, 0, 0, 0, 64, 0, 0}},
                                                     {"tga with runs", 12, {0, 64, 0, 64}},
                                                     {"dds DXT3", 12, {0, 64, 0, 0, 0, 64, 0, 0}}}) {
        CAPTURE(std::string(lie.kind));
        const auto& corpus = test::imageCorpus();
        const auto file =
            std::find_if(corpus.begin(), corpus.end(), [&](auto& f) { return f.kind.starts_with(lie.kind); });
        std::vector<std::byte> bytes = support::readFile(file->path);
        std::transform(lie.size.begin(), lie.size.end(), &bytes[lie.at], [](std::uint8_t b) { return std::byte{b}; });
        CHECK_ERROR(Image::decode(bytes), InvalidData, "truncated");
    }
    for (const std::string_view text : {"P6 16384 16384 255 x", "PF 16384 16384 -1 x",
                                        "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 16384 +X 16384\nxxxx"}) {
        CHECK_ERROR(Image::decode(std::as_bytes(std::span(text.data(), text.size()))), InvalidData, "truncated");
    }
}

}  // namespace
}  // namespace sprite9::image
