#include "shader/translate.hpp"

#include <deque>
#include <memory>
#include <utility>

#include <mojoshader.h>

#include <sprite9/device_state.hpp>

#include "shader/compiled_glsl.hpp"
#include "shader/constant_table.hpp"
#include "shader/model1.hpp"

namespace sprite9::shader {
namespace {

using state::Semantic;
using state::ShaderCode;
using state::Usage;

using Parsed = std::unique_ptr<const MOJOSHADER_parseData, decltype(&MOJOSHADER_freeParseData)>;

template <class Item>
std::span<const Item> listOf(const Item* items, int count) {
    return {items, static_cast<std::size_t>(count)};
}

bool indexesConstants(const Instruction& instruction) {
    constexpr std::uint32_t kRelative = 1 << 13;
    const Opcode opcode = instruction.opcode();
    if (opcode == Opcode::Def || opcode == Opcode::DefI || opcode == Opcode::DefB || opcode == Opcode::Dcl)
        return false;
    return std::any_of(instruction.operands().begin(), instruction.operands().end(), [](std::uint32_t operand) {
        return kindOfRegister(operand) == RegisterKind::Constant && (operand & kRelative) != 0;
    });
}

/// MojoShader writes `cmp` one component at a time, which spoils a source that is also its result. So it goes through a
/// register that no shader has.
void append(Tokens& tokens, const Instruction& instruction) {
    tokens.insert(tokens.end(), instruction.tokens.begin(), instruction.tokens.end());
    if (instruction.opcode() != Opcode::Cmp || instruction.operands().size() != 4) return;
    constexpr std::uint32_t kSpare = 0x80000020;
    constexpr std::uint32_t kAllLanes = 0xF << 16;
    constexpr std::uint32_t kInOrder = 0xE4 << 16;
    const std::uint32_t result = std::exchange(tokens[tokens.size() - 4], kSpare | kAllLanes);
    tokens.insert(tokens.end(), {static_cast<std::uint32_t>(Opcode::Mov) | 2U << 24, result, kSpare | kInOrder});
}

/// Mends a loop whose bounds are in a register, and a `texkill` that leaves out w.
std::string mendLine(std::string line) {
    constexpr std::array<std::array<std::string_view, 2>, 2> kMends{
        {{"const int aL", "int aL"}, {".xyz, vec3(0.0)))) discard", ", vec4(0.0)))) discard"}}};
    for (const auto& [wrong, right] : kMends) {
        if (const std::size_t at = line.find(wrong); at != std::string::npos) line.replace(at, wrong.size(), right);
    }
    return line;
}

/// The instructions without their comments. MojoShader learns from a table how far an index may reach, so a shader
/// that uses one gets a table of one array of all the registers.
Tokens forMojoShader(TokenSpan bytecode, Profile profile) {
    const std::vector<Instruction> instructions = instructionsOf(bytecode);
    Tokens tokens{profile.token()};
    if (std::any_of(instructions.begin(), instructions.end(), indexesConstants)) {
        const auto count = static_cast<std::uint16_t>(state::registerCount(profile.stage, RegisterSet::Float));
        const Constant all{
            .name = "c", .type = {TypeClass::Vector, BaseType::Float, 1, 4, count}, .registerCount = count};
        appendConstantTable(tokens, std::span(&all, 1));
    }
    for (const Instruction& instruction : instructions) append(tokens, instruction);
    tokens.push_back(kEndToken);
    return tokens;
}

/// MojoShader writes GLSL 1.20 on OpenGL's old built-in variables. This gives its names our meanings.
class Rewriter {
public:
    Rewriter(const MOJOSHADER_parseData& parsed, Profile profile)
        : parsed_(parsed), code_{.stage = profile.stage, .model = profile.model} {}

    ShaderCode rewrite() {
        for (const std::string_view form : {"", "Proj", "Lod", "Grad", "ProjGrad"}) {
            define("texture2D" + std::string(form), "texture" + std::string(form));
        }
        for (const MOJOSHADER_sampler& sampler : listOf(parsed_.samplers, parsed_.sampler_count)) {
            const BaseType type = sampler.type == MOJOSHADER_SAMPLER_2D ? BaseType::Sampler2D : BaseType::SamplerCube;
            define(sampler.name, samplerName(code_.stage, sampler.index, type));
        }
        for (const auto& input : listOf(parsed_.attributes, parsed_.attribute_count)) addInput(input);
        for (const auto& output : listOf(parsed_.outputs, parsed_.output_count)) addOutput(output);
        for (const auto& uniform : listOf(parsed_.uniforms, parsed_.uniform_count)) addUniform(uniform);
        declareArrays();
        forEachLine(parsed_.output, [this](std::string_view line) { copyLine(line); });
        return std::move(code_);
    }

private:
    void define(const std::string& name, const std::string& meaning) {
        code_.glsl += "#define " + name + " " + meaning + "\n";
        defined_.push_back("#define " + name + " ");
    }

    void addVariable(std::vector<Semantic>& list, Semantic semantic, const std::string& variable) {
        if (contains(list, semantic)) return;
        list.push_back(semantic);
        code_.glsl += "vec4 " + variable + ";\n";
    }

    static Semantic semanticOf(const MOJOSHADER_attribute& attribute) {
        const std::string_view name = attribute.name;
        if (name.ends_with("vPos")) return {Usage::PixelPosition};
        if (name.ends_with("vFace")) return {Usage::Face};
        if (attribute.usage < 0 || attribute.usage > MOJOSHADER_USAGE_SAMPLE)
            support::failDamaged("a usage is out of range");
        const bool isOnlyOne = name.ends_with("oFog") || name.ends_with("oPts");
        return {static_cast<Usage>(attribute.usage), static_cast<std::uint8_t>(isOnlyOne ? 0 : attribute.index)};
    }

    void addInput(const MOJOSHADER_attribute& input) {
        const Semantic semantic = semanticOf(input);
        addVariable(code_.inputs, semantic, ShaderCode::inputName(semantic));
        define(input.name, ShaderCode::inputName(semantic) + (semantic.usage == Usage::Face ? ".x" : ""));
    }

    void addOutput(const MOJOSHADER_attribute& output) {
        const Semantic semantic = semanticOf(output);
        const bool isScalar =
            semantic.usage == Usage::Fog || semantic.usage == Usage::PointSize || semantic.usage == Usage::Depth;
        addVariable(code_.outputs, semantic, ShaderCode::outputName(semantic));
        define(output.name, ShaderCode::outputName(semantic) + (isScalar ? ".x" : ""));
    }

    /// Each set is one array, with the registers in the order of this list.
    void addUniform(const MOJOSHADER_uniform& uniform) {
        if (uniform.constant != 0) return;
        const RegisterSet set = uniform.type == MOJOSHADER_UNIFORM_FLOAT ? RegisterSet::Float
                                : uniform.type == MOJOSHADER_UNIFORM_INT ? RegisterSet::Int
                                                                         : RegisterSet::Bool;
        const bool wasRaised = code_.stage == ShaderStage::Pixel && code_.model < 0x200;
        for (int i = 0; i < std::max(uniform.array_count, 1); ++i) {
            auto index = static_cast<std::size_t>(uniform.index) + i;
            if (index >= state::registerCount(code_.stage, set))
                support::failDamaged("a constant register is out of range");
            if (wasRaised && index >= kRaisedBumpRegister) index += state::kFirstBumpRegister - kRaisedBumpRegister;
            code_.registersOf(set).push_back(static_cast<std::uint16_t>(index));
        }
    }

    void declareArrays() {
        constexpr std::array kTypes{"bool", "ivec4", "vec4"};
        for (const RegisterSet set : state::kConstantSets) {
            const std::size_t count = code_.registersOf(set).size();
            if (count == 0) continue;
            const std::string type = kTypes.at(static_cast<std::size_t>(set));
            code_.glsl += "uniform " + type + " " + code_.arrayName(set) + "[" + std::to_string(count) + "];\n";
            define((code_.stage == ShaderStage::Pixel ? "ps_uniforms_" : "vs_uniforms_") + type, code_.arrayName(set));
        }
    }

    void copyLine(std::string_view line) {
        constexpr std::array kReplaced{"#version",   "uniform ",      "varying ",
                                       "attribute ", "vec4 ps_vPos ", "float ps_vFace "};
        const auto starts = [line](std::string_view start) { return line.starts_with(start); };
        if (starts("#if")) isInExtensions_ = true;
        if (!isInExtensions_ && std::none_of(kReplaced.begin(), kReplaced.end(), starts) &&
            std::none_of(defined_.begin(), defined_.end(), starts)) {
            code_.glsl += mendLine(std::string(line)) + '\n';
        }
        if (starts("#endif")) isInExtensions_ = false;
    }

    const MOJOSHADER_parseData& parsed_;
    ShaderCode code_;
    std::vector<std::string> defined_;
    bool isInExtensions_ = false;
};

ShaderCode translateInstructions(TokenSpan bytecode) {
    const Profile profile = Profile::ofToken(bytecode[0]);
    const bool needsRaising = profile.stage == ShaderStage::Pixel && profile.model < 0x200;
    const Tokens tokens = needsRaising ? raiseToModel2(bytecode) : forMojoShader(bytecode, profile);
    const Parsed parsed(
        MOJOSHADER_parse(MOJOSHADER_PROFILE_GLSL120, "main", reinterpret_cast<const unsigned char*>(tokens.data()),
                         static_cast<unsigned>(std::span(tokens).size_bytes()), nullptr, 0, nullptr, 0, nullptr,
                         nullptr, nullptr),
        MOJOSHADER_freeParseData);
    if (parsed->error_count > 0)
        support::failDamaged(std::string("the bytecode cannot be translated: ") + parsed->errors[0].error);
    return Rewriter(*parsed, profile).rewrite();
}

/// MojoShader's callbacks have no argument for us but the allocator's.
struct Includes {
    const Source& source;
    std::deque<SourceFile> opened{};

    static int open(MOJOSHADER_includeType type, const char* name, const char* parent, const char** text,
                    unsigned* size, MOJOSHADER_malloc /*allocate*/, MOJOSHADER_free /*release*/, void* self) noexcept {
        auto& [source, opened] = *static_cast<Includes*>(self);
        const auto from = std::find_if(opened.begin(), opened.end(),
                                       [parent](const SourceFile& file) { return file.text.data() == parent; });
        if (!source.findInclude || opened.size() > kMaxParts) return 0;
        std::optional<SourceFile> found = source.findInclude(
            name, type == MOJOSHADER_INCLUDETYPE_LOCAL ? IncludeKind::Quoted : IncludeKind::Bracketed,
            from != opened.end() ? from->name : source.file.name);
        if (!found) return 0;
        const std::string& kept = opened.emplace_back(std::move(*found)).text;
        *text = kept.data();
        *size = static_cast<unsigned>(kept.size());
        return 1;
    }
    static void close(const char* /*text*/, MOJOSHADER_malloc /*allocate*/, MOJOSHADER_free /*release*/,
                      void* /*self*/) {}
};

}  // namespace

void refuseCubesAndVolumes() { throw Error(ErrorCode::Unsupported, "cube and volume textures are not supported"); }

std::string samplerName(ShaderStage stage, std::size_t index, BaseType type) {
    const auto refuse = [](const char* what) { throw Error(ErrorCode::Unsupported, what); };
    if (stage == ShaderStage::Vertex) refuse("a vertex shader cannot read textures");
    if (type > BaseType::Sampler2D) refuseCubesAndVolumes();
    if (index >= kStageCount) refuse("a pixel shader can use only the samplers s0 to s7");
    return "texture" + std::to_string(index);
}

ShaderCode translate(TokenSpan bytecode) {
    if (bytecode.empty()) support::failTruncated();
    std::optional<ShaderCode> code = glslOf(bytecode);
    if (!code) code = translateInstructions(bytecode);
    if (code->stage == ShaderStage::Vertex && code->inputs.size() > state::kMaxShaderInputs) {
        support::failDamaged("a vertex shader has at most 16 inputs");
    }
    return std::move(*code);
}

Tokens assemble(const Source& source) {
    std::vector<MOJOSHADER_preprocessorDefine> macros{{"texcoord", "texcrd"}};  // It knows only 1.4's name for that.
    for (const Macro& macro : source.macros) macros.push_back({macro.name.c_str(), macro.definition.c_str()});
    Includes includes{source};
    const std::string& text = source.file.text;
    const Parsed parsed(MOJOSHADER_assemble(source.file.name.c_str(), text.c_str(), static_cast<unsigned>(text.size()),
                                            nullptr, 0, nullptr, 0, macros.data(), static_cast<unsigned>(macros.size()),
                                            Includes::open, Includes::close, nullptr, nullptr, &includes),
                        MOJOSHADER_freeParseData);
    if (parsed->error_count > 0) {
        const MOJOSHADER_error& error = parsed->errors[0];
        throw Error(ErrorCode::ShaderCompile,
                    describeError(error.filename != nullptr ? error.filename : source.file.name, error.error_position,
                                  error.error));
    }
    Tokens tokens = tokensOf(std::as_bytes(std::span(parsed->output, static_cast<std::size_t>(parsed->output_len))));
    // It would lose the usages of their inputs.
    if (const Profile profile = Profile::ofToken(tokens.at(0));
        profile.stage == ShaderStage::Pixel && profile.model >= 0x300) {
        throw Error(ErrorCode::Unsupported, "ps_3_0 cannot be assembled; give its bytecode, or HLSL");
    }
    return tokens;
}

}  // namespace sprite9::shader
