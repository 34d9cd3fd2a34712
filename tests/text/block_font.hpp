// A font whose every pixel is known, as a BDF file: lines are 12 high with the baseline at 9, and every advance is 6.
// Each printable ASCII character is a solid block of 4x7 that stands on the baseline, one pixel right of the pen.
#pragma once

#include <span>
#include <string>

#include "text/font_request.hpp"

namespace sprite9::test {

inline std::span<const std::byte> blockFontFile() {
    static const std::string kFile = [] {
        std::string file =
            "STARTFONT 2.1\nFONT -test-Blocks-medium-r-normal--12-120-72-72-c-60-iso10646-1\nSIZE 12 72 72\n"
            "FONTBOUNDINGBOX 6 12 0 -3\nSTARTPROPERTIES 7\nFAMILY_NAME \"Test Blocks\"\nPIXEL_SIZE 12\nFONT_ASCENT 9\n"
            "FONT_DESCENT 3\nAVERAGE_WIDTH 60\nCHARSET_REGISTRY \"ISO10646\"\nCHARSET_ENCODING \"1\"\nENDPROPERTIES\n"
            "CHARS 95\n";
        for (int c = ' '; c <= '~'; ++c) {
            file += "STARTCHAR c" + std::to_string(c) + "\nENCODING " + std::to_string(c) +
                    "\nSWIDTH 500 0\nDWIDTH 6 0\nBBX 4 7 1 0\nBITMAP\n";
            for (int row = 0; row < 7; ++row) file += c == ' ' ? "00\n" : "F0\n";
            file += "ENDCHAR\n";
        }
        return file + "ENDFONT\n";
    }();
    return std::as_bytes(std::span(kFile));
}

inline text::FontRequest blockFont() { return {.file = text::FontFile::copyOf(blockFontFile()), .size = 12}; }

}  // namespace sprite9::test
