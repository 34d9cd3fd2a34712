#include "state/names.hpp"

#include "state/texture_args.hpp"

namespace sprite9::state {
namespace {

template <class Enum>
std::string_view pick(Enum value, Enum first, std::initializer_list<std::string_view> names) {
    const auto index = static_cast<std::size_t>(value) - static_cast<std::size_t>(first);
    return index < names.size() ? std::data(names)[index] : "";
}

}  // namespace

std::string_view nameOf(Blend value) {
    return pick(value, Blend::Zero,
                {"ZERO", "ONE", "SRCCOLOR", "INVSRCCOLOR", "SRCALPHA", "INVSRCALPHA", "DESTALPHA", "INVDESTALPHA",
                 "DESTCOLOR", "INVDESTCOLOR", "SRCALPHASAT", "BOTHSRCALPHA", "BOTHINVSRCALPHA", "BLENDFACTOR",
                 "INVBLENDFACTOR", "SRCCOLOR2", "INVSRCCOLOR2"});
}

std::string_view nameOf(BlendOp value) {
    return pick(value, BlendOp::Add, {"ADD", "SUBTRACT", "REVSUBTRACT", "MIN", "MAX"});
}

std::string_view nameOf(Compare value) {
    return pick(value, Compare::Never,
                {"NEVER", "LESS", "EQUAL", "LESSEQUAL", "GREATER", "NOTEQUAL", "GREATEREQUAL", "ALWAYS"});
}

std::string_view nameOf(StencilOp value) {
    return pick(value, StencilOp::Keep, {"KEEP", "ZERO", "REPLACE", "INCRSAT", "DECRSAT", "INVERT", "INCR", "DECR"});
}

std::string_view nameOf(Cull value) { return pick(value, Cull::None, {"NONE", "CW", "CCW"}); }

std::string_view nameOf(FillMode value) { return pick(value, FillMode::Point, {"POINT", "WIREFRAME", "SOLID"}); }

std::string_view nameOf(ShadeMode value) { return pick(value, ShadeMode::Flat, {"FLAT", "GOURAUD"}); }

std::string_view nameOf(TextureOp value) {
    // clang-format off
    return pick(value, TextureOp::Disable,
                {"DISABLE", "SELECTARG1", "SELECTARG2", "MODULATE", "MODULATE2X", "MODULATE4X", "ADD", "ADDSIGNED",
                 "ADDSIGNED2X", "SUBTRACT", "ADDSMOOTH", "BLENDDIFFUSEALPHA", "BLENDTEXTUREALPHA", "BLENDFACTORALPHA",
                 "BLENDTEXTUREALPHAPM", "BLENDCURRENTALPHA", "PREMODULATE", "MODULATEALPHA_ADDCOLOR",
                 "MODULATECOLOR_ADDALPHA", "MODULATEINVALPHA_ADDCOLOR", "MODULATEINVCOLOR_ADDALPHA", "BUMPENVMAP",
                 "BUMPENVMAPLUMINANCE", "DOTPRODUCT3", "MULTIPLYADD", "LERP"});
    // clang-format on
}

std::string_view nameOf(TextureTransform value) {
    return pick(value, TextureTransform::Disable, {"DISABLE", "COUNT1", "COUNT2", "COUNT3", "COUNT4"});
}

std::string_view nameOf(Filter value) { return pick(value, Filter::None, {"NONE", "POINT", "LINEAR", "ANISOTROPIC"}); }

std::string_view nameOf(Address value) {
    return pick(value, Address::Wrap, {"WRAP", "MIRROR", "CLAMP", "BORDER", "MIRRORONCE"});
}

std::string nameOf(TextureArg value) {
    std::string name(pick(sourceOf(value), TextureArg::Diffuse,
                          {"DIFFUSE", "CURRENT", "TEXTURE", "TFACTOR", "SPECULAR", "TEMP", "CONSTANT"}));
    if (name.empty()) return name;
    if (hasModifier(value, TextureArg::Complement)) name += "|COMPLEMENT";
    if (hasModifier(value, TextureArg::AlphaReplicate)) name += "|ALPHAREPLICATE";
    return name;
}

}  // namespace sprite9::state
