#include "gl/glsl.hpp"

#include <bit>

#include "batch/slot_set.hpp"
#include "gl/glsl_files.hpp"
#include "gl/linked_glsl.hpp"
#include "state/names.hpp"
#include "state/texture_args.hpp"

namespace sprite9::gl {
namespace {

std::string_view comparisonOf(Compare compare) {
    constexpr std::array kExpressions = {"false", "a < b", "a == b", "a <= b", "a > b", "a != b", "a >= b", "true"};
    return kExpressions.at(static_cast<std::size_t>(compare) - 1);
}

std::string preambleOf(const ProgramKey& key) {
    std::string text = "#version 330 core\n";
    text += key.code.shade == ShadeMode::Flat ? "#define SHADE flat\n" : "#define SHADE smooth\n";
    if (key.input != VertexInput::Vertices) text += "#define SPRITES\n";
    if (key.input == VertexInput::Sprites) text += "#define EDGES\n";
    if (key.sharing == batch::Sharing::Layers)
        text += join("#define LAYERS ", std::to_string(batch::kMaxLayerSlots), "\n");
    text += join("#define SAMPLERS ", std::to_string(key.samplers), "\n");
    if (key.gradients) text += "#define GRADIENTS\n";
    if (key.glow != state::GlowAlpha::None) text += "#define GLOW\n";
    if (key.glow == state::GlowAlpha::Kept) text += "#define GLOW_KEEPS_ALPHA\n";
    if (key.code.dualSource || key.glow != state::GlowAlpha::None) text += "#define DUAL_SOURCE\n";
    return text + "\n";
}

std::string outputOf(const ProgramKey& key) {
    const state::FragmentCode& code = key.code;
    std::string text = "\n";
    if (code.alphaTest != Compare::Always)
        text += join("#define ALPHA_TEST(a, b) (", comparisonOf(code.alphaTest), ")\n");
    if (code.srgbWrite) text += "#define SRGB_WRITE\n";
    if (key.tinted) text += "#define TINT\n";
    return join(text, kOutput);
}

std::string argumentOf(TextureArg arg, const std::string& stage) {
    constexpr std::array kSources = {"diffuse", "current", "texel", "textureFactor", "specular", "temp"};
    const TextureArg source = state::sourceOf(arg);
    std::string text = source == TextureArg::Constant ? join("stageConstant[", stage, "]")
                                                      : kSources.at(static_cast<std::size_t>(source));
    if (state::hasModifier(arg, TextureArg::AlphaReplicate)) text += ".aaaa";
    if (state::hasModifier(arg, TextureArg::Complement)) text = "1.0 - " + text;
    return text;
}

std::string callOf(StageFunction function, const std::string& stage) {
    const bool takesThree = function.op == TextureOp::MultiplyAdd || function.op == TextureOp::Lerp;
    return join(state::nameOf(function.op), "(", argumentOf(function.arg1, stage), ", ",
                argumentOf(function.arg2, stage), takesThree ? ", " + argumentOf(function.arg0, stage) : "", ")");
}

std::string coordinatesOf(const state::StageCode& code, const std::string& stage) {
    constexpr std::array kSets = {"texCoord", "texCoord1", "texCoord2", "texCoord3"};
    const std::string uv = code.texCoordIndex < kSets.size() ? kSets.at(code.texCoordIndex) : "vec2(0.0)";
    return code.transformed ? join("transformed(stageTransform[", stage, "], ", uv, ")") : uv;
}

std::string sampleOf(const ProgramKey& key, std::uint8_t index) {
    const state::StageCode& code = key.code.stages[index];
    if (!code.textured) return "vec4(0.0, 0.0, 0.0, 1.0)";
    const std::string stage = std::to_string(index);
    std::string uv = key.linked.isLinked ? linkedCoordinatesOf(key, index) + ".xy" : coordinatesOf(code, stage);
    // OpenGL 3.3 has no MIRRORONCE. It is the absolute value, clamped.
    if (code.mirrorOnceU || code.mirrorOnceV) {
        uv = join("vec2(", code.mirrorOnceU ? "abs(" : "(", uv, ".x), ", code.mirrorOnceV ? "abs(" : "(", uv, ".y))");
    }
    const std::string sample =
        stage == "0" ? join("sampleStage0(", uv, ")") : join("texture(texture", stage, ", ", uv, ")");
    return code.srgbTexture ? join("fromSrgb(", sample, ")") : sample;
}

/// A `#version` line is ours to write, and the compiler's messages should count the user's lines from 1.
std::string wrapUserSource(std::string_view source) {
    std::string text(source.starts_with("\xEF\xBB\xBF") ? source.substr(3) : source);
    if (const std::size_t version = text.find("#version"); version != std::string::npos) text.replace(version, 2, "//");
    return join(
        "#undef SHADE\n#undef SPRITES\n#undef EDGES\n#undef SAMPLERS\n#undef DUAL_SOURCE\n#define main s9Shade\n#line "
        "1\n",
        text, "\n#undef main\n");
}

}  // namespace

ProgramKey ProgramKey::of(const state::Pipeline& pipeline, const batch::Draw& draw) {
    const VertexInput sprites = draw.hasEdges ? VertexInput::Sprites : VertexInput::PlainSprites;
    const std::size_t samplers = draw.sharing == batch::Sharing::Layers ? 1 : std::bit_ceil(draw.slots.count);
    const SamplerState& sampler = pipeline.samplers[0];
    const bool scaleMatters =
        sampler.minFilter != sampler.magFilter || (draw.mipmapped && sampler.mipFilter != Filter::None);
    return {.code = pipeline.code,
            .linked = pipeline.linkedCode,
            .input = pipeline.geometry == state::Geometry::Sprites ? sprites : VertexInput::Vertices,
            .sharing = draw.sharing,
            .samplers = static_cast<std::uint8_t>(samplers),
            .gradients = samplers > 1 && scaleMatters && !draw.onPixelGrid,
            .glow = draw.mixesGlows() ? state::glowAlphaOf(pipeline.blend) : state::GlowAlpha::None};
}

std::string cascadeSource(const ProgramKey& key) {
    const state::FragmentCode& code = key.code;
    std::string text = "void s9Shade() {\n    current = diffuse;\n    temp = vec4(0.0);\n";
    for (std::uint8_t index = 0; index < code.stageCount; ++index) {
        const state::StageCode& stage = code.stages[index];
        const std::string number = std::to_string(index);
        text += join("    texel = ", sampleOf(key, index), ";\n");
        if (index > 0 && stage.textured) {
            const state::StageCode& before = code.stages[index - 1];
            if (before.color.op == TextureOp::Premodulate) text += "    current.rgb *= texel.rgb;\n";
            if (before.alpha.op == TextureOp::Premodulate) text += "    current.a *= texel.a;\n";
        }
        text += join("    ", argumentOf(stage.result, number), " = combine(", callOf(stage.color, number), ", ",
                     callOf(stage.alpha, number), ");\n");
    }
    if (code.addSpecular) text += "    current.rgb += specular.rgb;\n";
    return text + "    fragColor = current;\n}\n";
}

std::string vertexSource(const ProgramKey& key, const ProgramParts& parts) {
    if (key.linked.isLinked) return preambleOf(key) + linkedVertexSource(key, parts);
    return join(preambleOf(key), kSlot, "\n", key.input == VertexInput::Vertices ? kPrimitiveVert : kSpriteVert);
}

std::string fragmentSource(const ProgramKey& key, const ProgramParts& parts) {
    std::string shading;
    if (key.code.shader == state::ShaderId::None) {
        shading = join(kSharedTextures, "\n", kTextureStages, "\n", cascadeSource(key));
    } else if (!key.linked.isLinked) {
        shading = wrapUserSource(parts.userSource);
    }
    if (key.linked.isLinked) shading = linkedShading(key, parts, shading);
    return join(preambleOf(key), kInterface, "\n", shading, outputOf(key));
}

}  // namespace sprite9::gl
