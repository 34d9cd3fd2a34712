#include "text/typeface.hpp"

#include <algorithm>

#include "support/log.hpp"
#include "text/face.hpp"

namespace sprite9::text {
namespace {

constexpr int kFaceShift = 24;
constexpr std::size_t kMaxFacesOfTypeface = 256;

std::size_t faceNumberOf(GlyphId glyph) { return glyph >> kFaceShift; }
GlyphId indexInFace(GlyphId glyph) { return glyph & ((1U << kFaceShift) - 1); }

void checkRequest(const FontRequest& request) {
    const int size = request.averageWidth > kMaxFontSize ? request.averageWidth : request.size;
    if (size < 1 || size > kMaxFontSize) {
        throw Error(
            request.size < 1 ? ErrorCode::InvalidArgument : ErrorCode::LimitExceeded,
            "a font's size must be from 1 to " + std::to_string(kMaxFontSize) + " pixels, not " + std::to_string(size));
    }
    if (request.sizing > FontSizing::Cell || request.rendering > FontRendering::Subpixel) {
        throw Error(ErrorCode::InvalidArgument, "a font was given a sizing or a rendering that does not exist");
    }
}

}  // namespace

Typeface::Typeface(FontRequest request) : request_(std::move(request)) {
    checkRequest(request_);
    faces_.push_back(std::make_unique<Face>(findFont(request_), request_));
}

Typeface::~Typeface() = default;

const FontMetrics& Typeface::metrics() const { return faces_.front()->metrics(); }

Typeface::Character Typeface::find(char32_t character) {
    const auto known = characters_.find(character);
    return known != characters_.end() ? known->second : characters_[character] = search(character);
}

Typeface::Character Typeface::search(char32_t character) {
    const auto inFace = [&](std::size_t number) {
        const GlyphId index = indexInFace(faces_[number]->find(character));
        return Character{index == 0 ? 0 : static_cast<GlyphId>(number << kFaceShift) | index,
                         faces_[number]->advance(index)};
    };
    const Character own = inFace(0);
    if (own.glyph != 0) return own;

    // Asking each time, rather than trying the open fallbacks first, keeps a glyph from depending on earlier text.
    const std::optional<FontFile> file = findFallback(request_, character);
    if (!file) return own;
    const auto open =
        std::find_if(faces_.begin(), faces_.end(), [&](const auto& face) { return face->file() == *file; });
    const auto number = static_cast<std::size_t>(open - faces_.begin());
    if (number == kMaxFacesOfTypeface) return own;
    if (open == faces_.end()) {
        FontRequest sameEm = request_;
        sameEm.size = std::max(metrics().height - metrics().internalLeading, 1);
        sameEm.sizing = FontSizing::Glyph;
        sameEm.averageWidth = 0;
        try {
            faces_.push_back(std::make_unique<Face>(FoundFont{*file}, sameEm));
        } catch (const Error& error) {
            support::logOnce(error.what());
            return own;
        }
    }
    const Character borrowed = inFace(number);
    return borrowed.glyph != 0 ? borrowed : own;
}

int Typeface::kerning(GlyphId left, GlyphId right) const {
    const std::size_t number = faceNumberOf(left);
    if (!request_.kerning || left == 0 || number != faceNumberOf(right)) return 0;
    return faces_.at(number)->kerning(indexInFace(left), indexInFace(right));
}

GlyphPicture Typeface::render(GlyphId glyph, int density) const {
    const std::size_t number = faceNumberOf(glyph);
    return number < faces_.size() ? faces_[number]->render(indexInFace(glyph), density) : GlyphPicture{};
}

}  // namespace sprite9::text
