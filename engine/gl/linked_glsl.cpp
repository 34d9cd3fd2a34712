#include "gl/linked_glsl.hpp"

#include "gl/glsl_files.hpp"

namespace sprite9::gl {
namespace {

using state::FixedRow;
using state::FogSource;
using state::Semantic;
using state::ShaderCode;
using state::Usage;

constexpr Semantic kDiffuse{Usage::Color, 0};
constexpr Semantic kSpecular{Usage::Color, 1};
constexpr std::string_view kNothing = "vec4(0.0, 0.0, 0.0, 1.0)";

/// The colours have the names that the stages know them by.
std::string varyingOf(Semantic semantic) {
    return semantic == kDiffuse ? "diffuse" : semantic == kSpecular ? "specular" : "s9" + semantic.name();
}

std::string declarationOf(std::string_view direction, Semantic varying) {
    return join(varying.usage == Usage::Color ? "SHADE " : "", direction, " vec4 ", varyingOf(varying), ";\n");
}

std::vector<Semantic> varyingsOf(const ProgramKey& key, const ProgramParts& parts) {
    std::vector<Semantic> varyings{kDiffuse, kSpecular};
    if (parts.pixelShader != nullptr) {
        for (const Semantic input : parts.pixelShader->inputs) {
            if (input.usage < Usage::PixelPosition && !contains(varyings, input)) varyings.push_back(input);
        }
    }
    for (std::uint8_t stage = 0; stage < key.code.stageCount; ++stage) {
        if (key.code.stages[stage].textured) varyings.push_back({Usage::TexCoord, stage});
    }
    return varyings;
}

bool fogsEachVertex(const state::LinkedCode& code) {
    return code.fogSource != FogSource::None && code.fogSource < FogSource::PixelZ;
}

std::string switchesOf(const state::LinkedCode& code) {
    return join("#define CLIP_PLANES ", std::to_string(code.clipPlanes), "\n#define FOG_MODE ",
                std::to_string(static_cast<int>(code.fogMode)), "\n", kFog, "\n");
}

/// `main` is ours to write, so another piece's gets a name.
std::string withMainAs(std::string_view name, std::string_view glsl) {
    return join("#define main ", name, "\n", glsl, "\n#undef main\n");
}

class VertexHalf {
public:
    VertexHalf(const ProgramKey& key, const ProgramParts& parts)
        : key_(key), code_(key.linked), shader_(parts.vertexShader), varyings_(varyingsOf(key, parts)) {}

    std::string source() const {
        std::string text = join(fetching(), switchesOf(code_), kLinkedVert, "\n");
        for (const Semantic varying : varyings_) text += declarationOf("out", varying);
        if (fogsEachVertex(code_)) text += "out float s9Fog;\n";
        if (shader_ != nullptr) text += withMainAs("s9Program", shader_->glsl);
        return join(text, "\nvoid main() {\n", placing(), passingOn(), "}\n");
    }

private:
    bool isSprites() const { return key_.input != VertexInput::Vertices; }
    static std::string row(std::size_t index) { return "s9Row" + std::to_string(index); }
    static std::string row(FixedRow first, std::size_t further = 0) {
        return row(static_cast<std::size_t>(first) + further);
    }

    std::string fetching() const {
        if (isSprites()) {
            return join(kSlot, "#define diffuse s9SpriteColor\n#define texCoord s9SpriteCoordinates\n",
                        withMainAs("s9FetchSprite", kSpriteVert), "#undef diffuse\n#undef texCoord\n");
        }
        std::string text;
        for (std::size_t index = 0; index < code_.rows; ++index) {
            text += join("layout(location = ", std::to_string(index), ") in vec4 ", row(index), ";\n");
        }
        return text;
    }

    static std::string ofSprite(Semantic semantic) {
        if (semantic == Semantic{Usage::Position}) return "s9Position";
        if (semantic == kDiffuse) return "s9SpriteColor";
        return semantic == Semantic{Usage::TexCoord} ? "vec4(s9SpriteCoordinates, 0.0, 1.0)" : std::string(kNothing);
    }

    std::string placing() const {
        std::string text = isSprites() ? "    s9FetchSprite();\n" : "";
        if (shader_ == nullptr) {
            if (isSprites()) return text + "    s9Place(s9Position);\n";
            // Scaling all four coordinates moves nothing, but gives the interpolation its perspective.
            const std::string position = row(FixedRow::Position);
            return join("    s9Place(vec4(", position, ".xyz, 1.0) / ", position, ".w);\n");
        }
        for (std::size_t index = 0; const Semantic input : shader_->inputs) {
            text +=
                join("    ", ShaderCode::inputName(input), " = ", isSprites() ? ofSprite(input) : row(index++), ";\n");
        }
        for (const Semantic output : shader_->outputs) {
            text += join("    ", ShaderCode::outputName(output), " = ", kNothing, ";\n");
        }
        return join(text, "    s9Program();\n    s9Place(", outputOr({Usage::Position}, kNothing), ");\n");
    }

    std::string passingOn() const {
        std::string text;
        if (code_.points != state::PointShape::None) {
            const std::string size =
                shader_ != nullptr ? outputOr({Usage::PointSize}, "s9PointSizes") : row(FixedRow::PointSize);
            text += join("    vec4 s9Corner = s9SpreadPoint(", size, ".x);\n");
        }
        for (const Semantic varying : varyings_)
            text += join("    ", varyingOf(varying), " = ", valueOf(varying), ";\n");
        if (fogsEachVertex(code_)) text += join("    s9Fog = clamp(", fog(), ", 0.0, 1.0);\n");
        return text;
    }

    std::string outputOr(Semantic semantic, std::string_view otherwise) const {
        return contains(shader_->outputs, semantic) ? ShaderCode::outputName(semantic) : std::string(otherwise);
    }

    std::string valueOf(Semantic varying) const {
        if (varying.usage == Usage::TexCoord && code_.points == state::PointShape::Sprite) return "s9Corner";
        const std::string_view unset = varying == kDiffuse    ? "vec4(1.0)"
                                       : varying == kSpecular ? "vec4(0.0)"
                                                              : kNothing;
        if (shader_ != nullptr) {
            const bool saturates = varying.usage == Usage::Color && shader_->model < 0x300;
            return saturates ? join("clamp(", outputOr(varying, unset), ", 0.0, 1.0)") : outputOr(varying, unset);
        }
        if (varying.usage == Usage::TexCoord && varying.index < kStageCount) {
            return isSprites() ? coordinatesOfSprite(varying.index) : row(FixedRow::FirstCoordinates, varying.index);
        }
        if (varying == kDiffuse) return isSprites() ? ofSprite(varying) : row(FixedRow::Diffuse);
        return varying == kSpecular && !isSprites() ? row(FixedRow::Specular) : std::string(unset);
    }

    std::string coordinatesOfSprite(std::uint8_t stage) const {
        const state::StageCode& code = key_.code.stages[stage];
        std::string given = ofSprite({Usage::TexCoord, code.texCoordIndex});
        if (!code.transformed) return given;
        return join("vec4(stageTransform[", std::to_string(stage), "] * ", given, ".xyw, 0.0).xywz");
    }

    std::string fog() const {
        if (code_.fogSource == FogSource::Given) {
            return shader_ != nullptr ? outputOr({Usage::Fog}, "vec4(0.0)") + ".x" : valueOf(kSpecular) + ".a";
        }
        const std::string eye = join("(s9ToEye * ", isSprites() ? "s9Position" : row(FixedRow::Position), ")");
        return code_.fogSource == FogSource::VertexRange ? join("s9FogAt(length(", eye, ".xyz))")
                                                         : join("s9FogAt(abs(", eye, ".z))");
    }

    const ProgramKey& key_;
    const state::LinkedCode& code_;
    const ShaderCode* shader_;
    std::vector<Semantic> varyings_;
};

std::string pixelInputOf(const ProgramKey& key, Semantic input) {
    if (input.usage == Usage::PixelPosition) return "vec4(floor(gl_FragCoord.xy), gl_FragCoord.zw)";
    if (input.usage == Usage::Face) return "vec4(gl_FrontFacing ? 1.0 : -1.0)";
    const bool isOfStage = input.usage == Usage::TexCoord && input.index < kStageCount;
    return isOfStage ? linkedCoordinatesOf(key, input.index) : varyingOf(input);
}

std::string colorByShader(const ProgramKey& key, const ShaderCode& shader) {
    std::string text = join(withMainAs("s9Program", shader.glsl), "\nvoid s9Color() {\n");
    for (const Semantic input : shader.inputs) {
        text += join("    ", ShaderCode::inputName(input), " = ", pixelInputOf(key, input), ";\n");
    }
    const std::string color = contains(shader.outputs, kDiffuse) ? ShaderCode::outputName(kDiffuse) : "vec4(0.0)";
    text += join("    s9Program();\n    fragColor = ", color, ";\n");
    if (contains(shader.outputs, {Usage::Depth})) {
        text += join("    gl_FragDepth = ", ShaderCode::outputName({Usage::Depth}), ".x;\n");
    }
    return text + "}\n";
}

std::string_view pixelFogOf(const state::LinkedCode& code) {
    if (code.fogSource == FogSource::PixelZ) return "#define FOG s9FogAt(gl_FragCoord.z)\n";
    if (code.fogSource == FogSource::PixelW) return "#define FOG s9FogAt(1.0 / gl_FragCoord.w)\n";
    return fogsEachVertex(code) ? "in float s9Fog;\n#define FOG s9Fog\n" : "";
}

}  // namespace

std::string linkedVertexSource(const ProgramKey& key, const ProgramParts& parts) {
    return VertexHalf(key, parts).source();
}

std::string linkedShading(const ProgramKey& key, const ProgramParts& parts, std::string_view stages) {
    std::string text = "#undef SPRITES\n";
    for (const Semantic varying : varyingsOf(key, parts)) {
        const bool isDeclared = varying == kDiffuse || (varying == kSpecular && parts.pixelShader == nullptr);
        if (!isDeclared) text += declarationOf("in", varying);
    }
    text += parts.pixelShader != nullptr ? colorByShader(key, *parts.pixelShader)
                                         : join("#define s9Shade s9Color\n", stages, "#undef s9Shade\n");
    return join(text, "\n", switchesOf(key.linked), pixelFogOf(key.linked), kLinkedFrag);
}

std::string linkedCoordinatesOf(const ProgramKey& key, std::uint8_t stage) {
    const std::string given = varyingOf({Usage::TexCoord, stage});
    return key.code.stages[stage].projected ? join("(", given, " / ", given, ".w)") : given;
}

}  // namespace sprite9::gl
