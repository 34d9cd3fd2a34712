// Image files of every kind that people save, each with the pixels that ImageMagick finds in it.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include <sprite9/image.hpp>

namespace sprite9::test {

struct CorpusFile {
    std::string kind;
    std::filesystem::path path;  ///< Not ASCII, and always ending in .png.
    Image pixels;
    int tolerance = 0;
    bool d3dxReadsIt = true;  ///< False for what D3DX is documented to refuse or to read otherwise.
};

/// Made on first use, and deleted at exit.
const std::vector<CorpusFile>& imageCorpus();

Image readWithImageMagick(const std::string& format, const std::filesystem::path& file, Size size);

/// How many pixels differ. The colour of a pixel that is clear in both does not count.
int countVisiblyDifferent(const Image& a, const Image& b, int tolerance);

}  // namespace sprite9::test
