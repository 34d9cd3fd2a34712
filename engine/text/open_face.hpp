// Owns a FreeType face. Each has a library of its own, so that fonts share nothing between threads.
#pragma once

#include <ft2build.h>
#include FT_FREETYPE_H

#include <sprite9/error.hpp>

#include "text/font_file.hpp"

namespace sprite9::text {

class OpenFace {
public:
    explicit OpenFace(FontFile file) : file_(std::move(file)) {
        FT_Library library = nullptr;
        if (FT_Init_FreeType(&library) != 0) throw Error(ErrorCode::Platform, "FreeType cannot be started");
        library_.reset(library);
        const FT_Error failure =
            file_.bytes ? FT_New_Memory_Face(library, reinterpret_cast<const FT_Byte*>(file_.bytes->data()),
                                             static_cast<FT_Long>(file_.bytes->size()), file_.index, &face_)
                        : FT_New_Face(library, file_.path.c_str(), file_.index, &face_);
        if (failure != 0) fail("it is damaged, or is not a font file");
    }

    FT_Face get() const { return face_; }
    FT_Face operator->() const { return face_; }
    FT_Library library() const { return library_.get(); }
    const FontFile& file() const { return file_; }

    [[noreturn]] void fail(const std::string& cause) const {
        const std::string name = file_.path.empty() ? "in memory" : "'" + file_.path.string() + "'";
        throw Error(ErrorCode::InvalidData, "cannot use the font " + name + ": " + cause);
    }

private:
    FontFile file_;
    std::unique_ptr<FT_LibraryRec_, decltype(&FT_Done_FreeType)> library_{nullptr, FT_Done_FreeType};
    FT_Face face_ = nullptr;  // Freed with the library.
};

}  // namespace sprite9::text
