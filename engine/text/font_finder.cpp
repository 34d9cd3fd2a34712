#include "text/font_finder.hpp"

#include <algorithm>
#include <cstdlib>
#include <map>
#include <mutex>
#include <tuple>

#include <fontconfig/fontconfig.h>
// This one needs the one above.
#include <fontconfig/fcfreetype.h>

#include <sprite9/error.hpp>

#include "support/ascii.hpp"
#include "text/open_face.hpp"
#include "text/stand_ins.hpp"

namespace sprite9::text {
namespace {

using Pattern = std::unique_ptr<FcPattern, decltype(&FcPatternDestroy)>;
using FontSet = std::unique_ptr<FcFontSet, decltype(&FcFontSetDestroy)>;

const FcChar8* fcText(const std::string& text) { return reinterpret_cast<const FcChar8*>(text.c_str()); }

/// Names are compared without regard to spaces or the case of ASCII letters.
std::string nameKey(std::string_view name) {
    std::string key;
    for (const char c : name) {
        if (c != ' ') key += support::lowerCase(c);
    }
    return key;
}

bool isNamed(const FcPattern* font, const std::string& key) {
    for (const char* property : {FC_FAMILY, FC_FULLNAME, FC_POSTSCRIPT_NAME}) {
        FcChar8* name = nullptr;
        for (int i = 0; FcPatternGetString(font, property, i, &name) == FcResultMatch; ++i) {
            if (nameKey(reinterpret_cast<const char*>(name)) == key) return true;
        }
    }
    return false;
}

int integerOf(const FcPattern* font, const char* property, int otherwise) {
    int value = otherwise;
    return FcPatternGetInteger(font, property, 0, &value) == FcResultMatch ? value : otherwise;
}

bool hasCharacter(const FcPattern* font, char32_t character) {
    FcCharSet* characters = nullptr;
    return FcPatternGetCharSet(font, FC_CHARSET, 0, &characters) == FcResultMatch &&
           FcCharSetHasChar(characters, character) != 0;
}

/// The file of an installed font that has outlines in one colour.
std::optional<FontFile> outlineFileOf(const FcPattern* font) {
    FcBool outline = FcFalse;
    FcBool colored = FcFalse;
    FcChar8* path = nullptr;
    FcPatternGetBool(font, FC_OUTLINE, 0, &outline);
    FcPatternGetBool(font, FC_COLOR, 0, &colored);
    if (outline == FcFalse || colored != FcFalse || FcPatternGetString(font, FC_FILE, 0, &path) != FcResultMatch) {
        return std::nullopt;
    }
    return FontFile{.path = reinterpret_cast<const char*>(path), .index = integerOf(font, FC_INDEX, 0)};
}

int weightOf(const FontRequest& request) { return std::clamp(request.weight, 100, 900); }

const StandIn* standInFor(const FontRequest& request) {
    const std::string key = "|" + nameKey(request.face) + "|";
    for (const StandIn& standIn : kStandIns) {
        if (standIn.faces.find(key) != std::string_view::npos) return &standIn;
    }
    return nullptr;
}

enum class Search { Face, Fallback };

/// GDI also takes a face's full name, such as "Arial Bold Italic". This moves the style out of the name.
FontRequest withoutStyleWords(FontRequest request) {
    const auto dropLastWord = [&](std::string_view word) {
        const std::size_t space = request.face.rfind(' ');
        if (space == std::string::npos || nameKey(request.face.substr(space)) != word) return false;
        request.face.resize(space);
        return true;
    };
    if (dropLastWord("italic")) request.italic = true;
    if (dropLastWord("bold")) request.weight = std::max(request.weight, kBoldWeight);
    dropLastWord("regular");
    return request;
}

Pattern patternFor(const FontRequest& asked, Search search) {
    const FontRequest request = withoutStyleWords(asked);
    Pattern pattern(FcPatternCreate(), FcPatternDestroy);
    const auto add = [&](const char* property, std::string_view value) {
        if (!value.empty()) FcPatternAddString(pattern.get(), property, fcText(std::string(value)));
    };
    if (asked.face != request.face) add(FC_FAMILY, asked.face);
    add(FC_FAMILY, request.face);
    GenericFamily generic = request.generic;
    if (const StandIn* standIn = standInFor(request)) {
        for (std::string_view rest = standIn->families; !rest.empty();) {
            const std::size_t comma = std::min(rest.find(','), rest.size());
            add(FC_FAMILY, rest.substr(0, comma));
            rest.remove_prefix(std::min(comma + 1, rest.size()));
        }
        if (search == Search::Fallback) add(FC_LANG, standIn->language);
        generic = standIn->generic;
    }
    // Fontconfig ends every list with sans-serif, after the families that it knows to be alike.
    if (generic != GenericFamily::SansSerif) add(FC_FAMILY, generic == GenericFamily::Serif ? "serif" : "monospace");
    FcPatternAddInteger(pattern.get(), FC_WEIGHT, FcWeightFromOpenType(weightOf(request)));
    FcPatternAddInteger(pattern.get(), FC_SLANT, request.italic ? FC_SLANT_ITALIC : FC_SLANT_ROMAN);
    return pattern;
}

struct PrivateFace {
    FontFile file;
    Pattern pattern;
};

int styleDistance(const FcPattern* font, const FontRequest& request) {
    constexpr int kWrongSlant = 1000;  // Worse than any difference of weight.
    const int weight = FcWeightToOpenType(integerOf(font, FC_WEIGHT, FC_WEIGHT_REGULAR));
    const bool italic = integerOf(font, FC_SLANT, FC_SLANT_ROMAN) != FC_SLANT_ROMAN;
    return std::abs(weight - weightOf(request)) + (italic == request.italic ? 0 : kWrongSlant);
}

/// The fonts of the process. It has a Fontconfig configuration of its own, and so leaves the host program's alone.
class FontCatalog {
public:
    static FontCatalog& instance() {
        static FontCatalog catalog;
        return catalog;
    }

    /// Every installed font, the closest first. The order is kept, since each new CJK character asks for it.
    std::span<FcPattern*> installed(const FontRequest& request, Search search) {
        const Question question{request.face, request.generic, request.weight, request.italic, search};
        auto known = sorted_.find(question);
        if (known == sorted_.end()) known = sorted_.emplace(question, sort(patternFor(request, search))).first;
        const FcFontSet* fonts = known->second.get();
        return fonts != nullptr ? std::span(fonts->fonts, static_cast<std::size_t>(fonts->nfont))
                                : std::span<FcPattern*>();
    }

    /// The private face of the closest style among those that `accept` takes.
    template <class Accept>
    const PrivateFace* closestPrivate(const FontRequest& request, Accept accept) const {
        const PrivateFace* best = nullptr;
        for (const std::vector<PrivateFace>& file : privateFiles) {
            for (const PrivateFace& face : file) {
                if (!accept(face.pattern.get())) continue;
                if (best == nullptr ||
                    styleDistance(face.pattern.get(), request) < styleDistance(best->pattern.get(), request)) {
                    best = &face;
                }
            }
        }
        return best;
    }

    std::mutex mutex;
    std::vector<std::vector<PrivateFace>> privateFiles;

private:
    using Question = std::tuple<std::string, GenericFamily, int, bool, Search>;

    FontSet sort(const Pattern& pattern) {
        if (!config_) config_.reset(FcInitLoadConfigAndFonts());
        if (!config_) return {nullptr, FcFontSetDestroy};
        FcConfigSubstitute(config_.get(), pattern.get(), FcMatchPattern);
        FcDefaultSubstitute(pattern.get());
        FcResult result = FcResultMatch;
        return {FcFontSort(config_.get(), pattern.get(), FcFalse, nullptr, &result), FcFontSetDestroy};
    }

    std::unique_ptr<FcConfig, decltype(&FcConfigDestroy)> config_{nullptr, FcConfigDestroy};
    std::map<Question, FontSet> sorted_;
};

}  // namespace

int addPrivateFont(const FontFile& file) {
    constexpr long kMaxFaces = 256;
    std::vector<PrivateFace> faces;
    FontFile one = file;
    const long count = std::min(OpenFace(file)->num_faces, kMaxFaces);
    for (one.index = 0; one.index < count; ++one.index) {
        const OpenFace face(one);
        Pattern pattern(FcFreeTypeQueryFace(face.get(), fcText(one.path.string()), one.index, nullptr),
                        FcPatternDestroy);
        if (pattern) faces.push_back({one, std::move(pattern)});
    }
    const auto added = static_cast<int>(faces.size());
    FontCatalog& catalog = FontCatalog::instance();
    const std::lock_guard lock(catalog.mutex);
    if (added > 0) catalog.privateFiles.push_back(std::move(faces));
    return added;
}

bool removePrivateFont(const FontFile& file) {
    FontCatalog& catalog = FontCatalog::instance();
    const std::lock_guard lock(catalog.mutex);
    auto& files = catalog.privateFiles;
    const auto found = std::find_if(files.begin(), files.end(), [&](const std::vector<PrivateFace>& faces) {
        const FontFile& added = faces.front().file;
        return file.path.empty() ? added.bytes == file.bytes : added.path == file.path;
    });
    if (found == files.end()) return false;
    files.erase(found);
    return true;
}

FoundFont findFont(const FontRequest& request) {
    if (request.file) return {*request.file};
    FontCatalog& catalog = FontCatalog::instance();
    const std::lock_guard lock(catalog.mutex);
    const std::string key = nameKey(request.face);
    const auto named = [&](const FcPattern* font) { return !key.empty() && isNamed(font, key); };
    if (const PrivateFace* face = catalog.closestPrivate(request, named)) return {face->file};

    const std::span<FcPattern*> fonts = catalog.installed(request, Search::Face);
    for (const FcPattern* font : fonts) {
        if (const std::optional<FontFile> file = outlineFileOf(font); file && named(font)) return {*file};
    }
    const StandIn* standIn = standInFor(withoutStyleWords(request));
    const bool eastAsian = standIn != nullptr && !standIn->language.empty();
    for (const FcPattern* font : fonts) {
        if (const std::optional<FontFile> file = outlineFileOf(font)) {
            // A face that has ideographs is half-width already, and must not be squeezed.
            const bool latinOnly = !hasCharacter(font, U'日');
            return {.file = *file,
                    .squareCell = eastAsian,
                    .halfWidth = eastAsian && latinOnly && standIn->generic == GenericFamily::Monospace};
        }
    }
    throw Error(ErrorCode::Platform,
                "no font is installed to show the face '" + request.face + "' with: install one, or load a font file");
}

std::optional<FontFile> findFallback(const FontRequest& request, char32_t character) {
    FontCatalog& catalog = FontCatalog::instance();
    const std::lock_guard lock(catalog.mutex);
    const auto covers = [&](const FcPattern* font) { return hasCharacter(font, character); };
    const std::span<FcPattern*> fonts = catalog.installed(request, Search::Fallback);
    for (const FcPattern* font : fonts) {
        if (!covers(font)) continue;
        if (std::optional<FontFile> file = outlineFileOf(font)) return file;
    }
    if (const PrivateFace* face = catalog.closestPrivate(request, covers)) return face->file;
    return std::nullopt;
}

}  // namespace sprite9::text
