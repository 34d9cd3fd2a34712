// Mesa forgives what other drivers do not, so every kind of program also goes through Khronos's own compiler.
#include <fstream>

#include "gl/glsl.hpp"
#include "state/resolve.hpp"
#include "support/shell.hpp"
#include "support/temp_folder.hpp"

namespace sprite9::gl {
namespace {

constexpr std::string_view kUserSource =
    "uniform float gain; void main() { fragColor = texture(texture3, texCoord); fragColor2 = diffuse * gain; }";

void checkWithGlslang(const ProgramKey& key, const ProgramParts& parts = {kUserSource}) {
    const test::TempFolder folder;
    std::ofstream(folder.path / "a.vert") << vertexSource(key, parts);
    std::ofstream(folder.path / "a.frag") << fragmentSource(key, parts);
    const std::string report =
        test::outputOf("cd " + test::shellWord(folder.path) + " && glslangValidator -l a.vert a.frag");
    CHECK(report.find("WARNING") == std::string::npos);
}

/// Between them, four rounds use every operation, argument and way of sampling.
state::FragmentCode everyFeature(int round) {
    state::FragmentCode code{.stageCount = kStageCount,
                             .alphaTest = static_cast<Compare>(1 + round * 2),
                             .addSpecular = true,
                             .srgbWrite = round == 1,
                             .shade = ShadeMode::Flat};
    for (int i = 0; state::StageCode & stage : code.stages) {
        auto op = static_cast<TextureOp>(2 + (round * 8 + i) % 25);
        if (op == TextureOp::BumpEnvMap || op == TextureOp::BumpEnvMapLuminance) op = TextureOp::Premodulate;
        const auto arg = static_cast<TextureArg>(i % 7 | round << 4);
        const StageFunction function{op, arg, TextureArg::Texture, arg};
        stage = {function,
                 function,
                 i == 3 ? TextureArg::Temp : TextureArg::Current,
                 i != 5,
                 static_cast<std::uint8_t>(i),
                 i % 2 == 0,
                 i % 3 == 0,
                 i % 4 == 0,
                 i == 0};
        ++i;
    }
    return code;
}

/// Each way that a draw can reach its textures.
std::vector<ProgramKey> everySharing(const state::FragmentCode& code) {
    std::vector<ProgramKey> keys{{.code = code}, {.code = code, .sharing = batch::Sharing::Layers}};
    for (const std::uint8_t samplers : {2, 4, 8}) {
        for (const bool gradients : {false, true})
            keys.push_back({.code = code, .samplers = samplers, .gradients = gradients});
    }
    return keys;
}

TEST_CASE("no texture is sampled by implicit derivatives within a branch") {
    state::FragmentCode code = state::copyPipeline({}, Filter::Linear).code;
    for (const ProgramKey& key : everySharing(code)) {
        const test::TempFolder folder;
        std::ofstream(folder.path / "a.frag") << fragmentSource(key, {});
        const std::string spirv =
            test::outputOf("cd " + test::shellWord(folder.path) + " && glslangValidator -G --aml --amb -H a.frag");
        const auto has = [&](const char* instruction) { return spirv.find(instruction) != std::string::npos; };
        CHECK(has("BranchConditional") == (key.samplers > 1));
        CHECK(has("ImageSampleImplicitLod") == (key.samplers == 1));
    }
}

TEST_CASE("every kind of program passes glslangValidator as GLSL 3.30 core") {
    for (int round = 0; round < 4; ++round) {
        state::FragmentCode code = everyFeature(round);
        for (int i = 0; ProgramKey key : everySharing(code)) {
            key.code.alphaTest = static_cast<Compare>(1 + (round + i++) % 8);
            key.tinted = round == 2;
            key.input = static_cast<VertexInput>((round + i) % 3);
            key.glow = static_cast<state::GlowAlpha>((round + i / 3) % 3);
            checkWithGlslang(key);
        }
        code.shade = round % 2 == 0 ? ShadeMode::Flat : ShadeMode::Gouraud;
        checkWithGlslang({.code = code, .input = VertexInput::Vertices, .tinted = round == 2});
    }
    for (const bool dualSource : {true, false}) {
        checkWithGlslang({.code = {.shader = state::ShaderId{1},
                                   .alphaTest = Compare::Greater,
                                   .dualSource = dualSource,
                                   .shade = ShadeMode::Flat}});
        checkWithGlslang(
            {.code = {.shader = state::ShaderId{1}, .dualSource = dualSource}, .input = VertexInput::Vertices});
    }
}

TEST_CASE("so does every kind of linked program") {
    using state::Usage;
    const state::ShaderCode forVertices{
        .stage = state::ShaderStage::Vertex,
        .glsl = "vec4 s9InNORMAL0, s9OutPOSITION0, s9OutFOG0; void main() { s9OutPOSITION0 = s9InNORMAL0; }",
        .inputs = {{Usage::Normal}},
        .outputs = {{Usage::Position}, {Usage::Fog}}};
    const state::ShaderCode forPixels{
        .glsl = "vec4 s9InTEXCOORD2, s9InVPOS0, s9InCOLOR1, s9OutCOLOR0; void main() { s9OutCOLOR0 = s9InVPOS0; }",
        .inputs = {{Usage::TexCoord, 2}, {Usage::PixelPosition}, {Usage::Color, 1}},
        .outputs = {{Usage::Color}}};
    for (int i = 0; i < 24; ++i) {
        const bool isWide = (i & 1) != 0;
        const ProgramParts parts{.vertexShader = (i & 2) != 0 ? &forVertices : nullptr,
                                 .pixelShader = (i & 4) != 0 ? &forPixels : nullptr};
        ProgramKey key{.code = everyFeature(i % 4), .input = isWide ? VertexInput::Vertices : VertexInput::Sprites};
        if (parts.pixelShader != nullptr) key.code = {.shader = state::ShaderId{1}};
        key.linked = {.isLinked = true,
                      .rows = static_cast<std::uint8_t>(isWide ? 12 : 0),
                      .clipPlanes = static_cast<std::uint8_t>(i % 7),
                      .fogSource = static_cast<state::FogSource>(i / 4),
                      .fogMode = static_cast<state::FogMode>(1 + i % 3),
                      .points = static_cast<state::PointShape>(isWide ? i % 3 : 0)};
        checkWithGlslang(key, parts);
    }
}

}  // namespace
}  // namespace sprite9::gl
