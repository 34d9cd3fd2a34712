#include "image/corpus.hpp"

#include <cstring>

#include "support/checks.hpp"
#include "support/files.hpp"
#include "support/random.hpp"
#include "support/shell.hpp"
#include "support/temp_folder.hpp"

namespace sprite9::test {
namespace {

/// Odd, so that rows need padding and blocks overhang.
constexpr Size kCorpusSize{13, 7};

struct Recipe {
    std::string format;
    std::string options;
    int tolerance = 0;
};

std::vector<Recipe> recipes() {
    const std::string opaque = "-alpha off ";
    const std::string grey = "-colorspace Gray ";
    const std::string deep = "-resize 200% -resize 50% -depth 16 ";
    const auto png = [](int type, int depth) {
        return "-define png:color-type=" + std::to_string(type) + " -define png:bit-depth=" + std::to_string(depth) +
               " ";
    };
    return {{"png", opaque + "-monochrome " + png(0, 1)},
            {"png", opaque + grey + "-depth 2 " + png(0, 2)},
            {"png", opaque + grey + "-depth 4 " + png(0, 4)},
            {"png", opaque + grey + png(0, 8)},
            {"png", opaque + grey + deep + png(0, 16), 1},
            {"png", grey + png(4, 8)},
            {"png", grey + deep + png(4, 16), 1},
            {"png", opaque + png(2, 8)},
            {"png", opaque + deep + png(2, 16), 1},
            {"png", opaque + "-fill red -draw 'point 1,1' -transparent red " + png(2, 8)},
            {"png", opaque + grey + "-fill black -draw 'point 1,1' -transparent black " + png(0, 8)},
            {"png", png(6, 8)},
            {"png", deep + png(6, 16), 1},
            {"png", "-interlace PNG " + png(6, 8)},
            {"png", opaque + "-colors 2 -define png:exclude-chunk=bKGD " + png(3, 1)},
            {"png", opaque + "-colors 3 " + png(3, 2)},
            {"png", opaque + "-colors 12 -interlace PNG " + png(3, 4)},
            {"png8", ""},
            {"jpg", opaque + "-sampling-factor 1x1", 3},
            {"jpg", opaque + "-blur 0x3 -sampling-factor 2x2", 4},
            {"jpg", opaque + "-sampling-factor 1x1 -interlace JPEG", 3},
            {"jpg", opaque + grey, 1},
            {"jpg", opaque + "-colorspace CMYK -sampling-factor 1x1", 4},
            {"bmp3", opaque + "-monochrome"},
            {"bmp3", opaque + "-colors 12 -compress none"},
            {"bmp3", opaque + "-colors 60 -compress none"},
            {"bmp3", opaque + "-colors 60 -compress RLE"},
            {"bmp3", opaque},
            {"bmp2", opaque},
            {"bmp2", opaque + "-colors 12"},
            {"bmp", ""},
            {"bmp", opaque + "-define bmp:subtype=RGB565", 1},
            {"bmp", opaque + "-define bmp:subtype=RGB555", 1},
            {"dib", opaque},
            {"tga", ""},
            {"tga", opaque + "-compress RLE"},
            {"tga", opaque + "-colors 20 -type Palette"},
            {"tga", opaque + "-colors 4 -type Palette -compress RLE"},
            {"tga", opaque + grey + "-type Grayscale"},
            {"dds", opaque + "-define dds:compression=dxt1", 1},
            {"dds", "-define dds:compression=dxt5", 1},
            {"dds", "-define dds:compression=none"},
            {"dds", opaque + "-define dds:compression=none"},
            {"ppm", opaque},
            {"ppm", opaque + "-compress none -set comment 'by 12 hands'"},
            {"ppm", opaque + deep, 1},
            {"pgm", opaque + "-depth 4"},
            {"pgm", opaque + "-compress none"},
            {"pbm", opaque},
            {"pbm", opaque + "-compress none"},
            {"hdr", opaque, 2},
            {"pfm", opaque + "-endian LSB"},
            {"pfm", opaque + grey + "-endian MSB", 1}};
}

/// Builds the files that ImageMagick reads but does not write.
struct FileBytes {
    FileBytes& add(int width, std::initializer_list<std::int64_t> fields) {
        for (const std::int64_t field : fields) {
            for (int i = 0; i < width; ++i) bytes.push_back(static_cast<std::byte>(field >> (8 * i)));
        }
        return *this;
    }
    FileBytes& zeros(std::size_t count) {
        bytes.resize(bytes.size() + count);
        return *this;
    }
    FileBytes& noise(int count) {
        Random random(5);
        for (int i = 0; i < count; ++i) add(1, {random.between(0, 255)});
        return *this;
    }

    std::vector<std::byte> bytes;
};

FileBytes bmpStart(int headerSize, int height, int bits, int compression, int paletteBytes, int pixelBytes) {
    const int offset = 14 + headerSize + paletteBytes;
    FileBytes file;
    file.add(1, {'B', 'M'}).add(4, {offset + pixelBytes, 0, offset, headerSize, kCorpusSize.width, height});
    return file.add(2, {1, bits}).add(4, {compression, pixelBytes, 0, 0, 0, 0});
}

FileBytes rle4Bmp() {
    FileBytes file = bmpStart(40, kCorpusSize.height, 4, 2, 64, 72).noise(64);
    for (int y = 0; y < kCorpusSize.height; ++y) file.add(1, {7, 0x12 + y, 0, 6, 0x34, 0x56, 0x78 + y, 0, 0, 0});
    return file.add(1, {0, 1});
}

FileBytes tgaStart(int type, int bits, int descriptor) {
    return FileBytes()
        .add(1, {3, 0, type})
        .zeros(9)
        .add(2, {kCorpusSize.width, kCorpusSize.height})
        .add(1, {bits, descriptor, 'i', 'd', 0});
}

FileBytes ddsStart(int flags, std::int64_t fourCc, int bits, std::initializer_list<std::int64_t> masks) {
    FileBytes file;
    file.add(1, {'D', 'D', 'S', ' '}).add(4, {124, 0x1007, kCorpusSize.height, kCorpusSize.width}).zeros(56);
    return file.add(4, {32, flags, fourCc, bits}).add(4, masks).add(4, {0x1000}).zeros(16);
}

class CorpusMaker {
public:
    CorpusMaker() {
        const std::filesystem::path seed = folder_.path / "seed.rgba";
        support::writeFile(seed, std::as_bytes(std::span<const Color>(Random(6).image(kCorpusSize).pixels())));
        for (const Recipe& recipe : recipes()) {
            const std::filesystem::path path = nextPath();
            outputOf("convert -size 13x7 -depth 8 rgba:" + shellWord(seed) + " " + recipe.options + " " +
                     recipe.format + ":" + shellWord(path));
            const std::string format = recipe.format.substr(0, 3);
            files.push_back({recipe.format + " " + recipe.options, path, readWithImageMagick(format, path, kCorpusSize),
                             recipe.tolerance});
        }
        addBuiltFiles();
    }

    std::vector<CorpusFile> files;

private:
    std::filesystem::path nextPath() const { return folder_.path / ("画像 é" + std::to_string(files.size()) + ".png"); }

    CorpusFile& add(const std::string& kind, const FileBytes& file, int tolerance = 0) {
        const std::filesystem::path path = nextPath();
        support::writeFile(path, file.bytes);
        return files.emplace_back(
            CorpusFile{kind, path, readWithImageMagick(kind.substr(0, 3), path, kCorpusSize), tolerance});
    }

    void addBuiltFiles() {
        constexpr int kPixels = kCorpusSize.width * kCorpusSize.height;
        add("bmp RLE4", rle4Bmp());
        add("bmp top-down", bmpStart(40, -kCorpusSize.height, 24, 0, 0, 280).noise(280));
        add("bmp 16-bit without masks", bmpStart(40, kCorpusSize.height, 16, 0, 0, 196).noise(196), 1);
        add("bmp V4 with unusual masks", bmpStart(108, kCorpusSize.height, 32, 3, 0, 364)
                                             .add(4, {0xFF000000, 0xFF0000, 0xFF00, 0xFF})
                                             .zeros(52)
                                             .noise(364));
        add("tga bottom-up", tgaStart(2, 24, 0).noise(kPixels * 3));
        add("tga top-down", tgaStart(2, 32, 0x28).noise(kPixels * 4));
        add("tga 16-bit", tgaStart(2, 16, 0).noise(kPixels * 2), 1).d3dxReadsIt = false;
        add("tga with runs across rows", tgaStart(10, 24, 0).add(1, {128 + 49, 1, 2, 3, 40}).noise(41 * 3))
            .d3dxReadsIt = false;
        add("dds DXT1 with cut-outs", ddsStart(5, 0x31545844, 0, {0, 0, 0, 0}).noise(8 * 8), 1);
        add("dds DXT3", ddsStart(4, 0x33545844, 0, {0, 0, 0, 0}).noise(8 * 16), 1);
        add("dds DXT5 with both kinds of alpha", ddsStart(4, 0x35545844, 0, {0, 0, 0, 0}).noise(8 * 16), 1);
        add("dds R5G6B5", ddsStart(0x40, 0, 16, {0xF800, 0x7E0, 0x1F, 0}).noise(kPixels * 2), 1);
    }

    TempFolder folder_;
};

}  // namespace

const std::vector<CorpusFile>& imageCorpus() {
    static const CorpusMaker kCorpus;
    return kCorpus.files;
}

Image readWithImageMagick(const std::string& format, const std::filesystem::path& file, Size size) {
    // Sprite9 applies no gamma, so a file in linear light is only relabelled.
    const std::string toRgb = format == "jpg" ? "-colorspace sRGB" : format == "hdr" ? "-set colorspace sRGB" : "";
    const std::string bytes =
        outputOf("convert " + format + ":" + shellWord(file) + " -auto-orient " + toRgb + " -depth 8 rgba:-");
    Image image(size);
    REQUIRE(bytes.size() == image.pixels().size_bytes());
    std::memcpy(static_cast<void*>(image.pixels().data()), bytes.data(), bytes.size());
    return image;
}

int countVisiblyDifferent(const Image& a, const Image& b, int tolerance) {
    REQUIRE(a.size() == b.size());
    int count = 0;
    for (std::size_t i = 0; i < a.pixels().size(); ++i) {
        const Color first = a.pixels()[i];
        const Color second = b.pixels()[i];
        if (first.a + second.a > 0 && !(first == Near{second, tolerance})) ++count;
    }
    return count;
}

}  // namespace sprite9::test
