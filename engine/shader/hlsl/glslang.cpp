#include "shader/hlsl/glslang.hpp"

#include <charconv>
#include <deque>
#include <set>

#include <glslang/Public/ShaderLang.h>
#include <glslang/SPIRV/GlslangToSpv.h>
#include <spirv_cross_c.h>

#include "shader/types.hpp"
#include "support/finally.hpp"

namespace sprite9::shader {
namespace {

constexpr int kAnyVersion = 100;
constexpr auto kAsHlsl = static_cast<EShMessages>(EShMsgReadHlsl | EShMsgHlslDX9Compatible | EShMsgSpvRules |
                                                  EShMsgVulkanRules | EShMsgSuppressWarnings);

/// HLSL asks for none of the numbers.
TBuiltInResource noLimits() {
    TBuiltInResource resources{};
    resources.limits = {true, true, true, true, true, true, true, true, true};
    return resources;
}

/// One run of glslang over one text.
class Compilation {
public:
    Compilation(EShLanguage language, const std::string& text, const std::string& name)
        : shader(language), text_(text.c_str()), length_(static_cast<int>(text.size())), name_(name.c_str()) {
        static const bool kIsReady = glslang::InitializeProcess();
        if (!kIsReady) throw Error(ErrorCode::Platform, "glslang cannot start");
        shader.setStringsWithLengthsAndNames(&text_, &length_, &name_, 1);
        shader.setEntryPoint("s9Main");
        shader.setEnvInput(glslang::EShSourceHlsl, language, glslang::EShClientVulkan, kAnyVersion);
        shader.setEnvClient(glslang::EShClientVulkan, glslang::EShTargetVulkan_1_0);
        shader.setEnvTarget(glslang::EShTargetSpv, glslang::EShTargetSpv_1_0);
    }

    glslang::TShader shader;

private:
    const char* text_;
    int length_;
    const char* name_;
};

/// Throws the first line of the form "ERROR: file:line: message", as `describe` puts it.
template <class Describe>
[[noreturn]] void failAsLogged(std::string_view log, Describe describe) {
    constexpr std::string_view kError = "ERROR: ";
    forEachLine(log, [&](std::string_view line) {
        if (!line.starts_with(kError)) return;
        for (std::size_t colon = line.find(':', kError.size()); colon != std::string_view::npos;
             colon = line.find(':', colon + 1)) {
            int number = 0;
            const auto [end, problem] = std::from_chars(line.data() + colon + 1, line.data() + line.size(), number);
            const std::string_view rest = line.substr(end - line.data());
            if (problem != std::errc() || !rest.starts_with(": ")) continue;
            throw Error(ErrorCode::ShaderCompile, describe(line.substr(kError.size(), colon - kError.size()), number,
                                                           rest.substr(2, rest.find_last_not_of(' ') - 1)));
        }
    });
    throw Error(ErrorCode::ShaderCompile, std::string(log));
}

class Includer final : public glslang::TShader::Includer {
public:
    explicit Includer(const FindInclude& find) : find_(find) {}

    IncludeResult* includeLocal(const char* name, const char* from, std::size_t depth) override {
        return include(name, IncludeKind::Quoted, from, depth);
    }
    IncludeResult* includeSystem(const char* name, const char* from, std::size_t depth) override {
        return include(name, IncludeKind::Bracketed, from, depth);
    }
    void releaseInclude(IncludeResult* /*result*/) override {}

private:
    IncludeResult* include(const char* name, IncludeKind kind, const char* from, std::size_t depth) {
        if (!find_ || depth > kMaxNesting || files_.size() > kMaxParts) return nullptr;
        std::optional<SourceFile> found = find_(name, kind, from);
        if (!found) return nullptr;
        SourceFile& file = files_.emplace_back(std::move(*found));
        if (file.text.find("#pragma once") != std::string::npos && !included_.insert(file.name).second)
            file.text.clear();
        file.text += '\n';
        std::replace(file.name.begin(), file.name.end(), '\\', '/');  // It goes into a #line directive.
        return &results_.emplace_back(file.name, file.text.data(), file.text.size(), nullptr);
    }

    const FindInclude& find_;
    std::deque<SourceFile> files_;
    std::deque<IncludeResult> results_;
    std::set<std::string> included_;
};

std::string toGlsl(const std::vector<unsigned>& spirv) {
    spvc_context context = nullptr;
    if (spvc_context_create(&context) != SPVC_SUCCESS) throw std::bad_alloc();
    const support::Finally destroy([context] { spvc_context_destroy(context); });
    const auto check = [context](spvc_result result) {
        if (result != SPVC_SUCCESS) throw Error(ErrorCode::ShaderCompile, spvc_context_get_last_error_string(context));
    };
    spvc_parsed_ir parsed = nullptr;
    spvc_compiler compiler = nullptr;
    spvc_compiler_options options = nullptr;
    const char* glsl = nullptr;
    check(spvc_context_parse_spirv(context, spirv.data(), spirv.size(), &parsed));
    check(
        spvc_context_create_compiler(context, SPVC_BACKEND_GLSL, parsed, SPVC_CAPTURE_MODE_TAKE_OWNERSHIP, &compiler));
    check(spvc_compiler_create_compiler_options(compiler, &options));
    check(spvc_compiler_options_set_uint(options, SPVC_COMPILER_OPTION_GLSL_VERSION, 330));
    check(spvc_compiler_options_set_bool(options, SPVC_COMPILER_OPTION_GLSL_ENABLE_420PACK_EXTENSION, SPVC_FALSE));
    check(spvc_compiler_install_compiler_options(compiler, options));
    check(spvc_compiler_compile(compiler, &glsl));
    return glsl;
}

}  // namespace

std::string preprocess(const Source& source) {
    std::string macros;
    for (const Macro& macro : source.macros) macros += "#define " + macro.name + " " + macro.definition + "\n";
    const std::string text = source.file.text + '\n';
    Compilation compilation(EShLangFragment, text, source.file.name);
    compilation.shader.setPreamble(macros.c_str());
    Includer includer(source.findInclude);
    const TBuiltInResource resources = noLimits();
    std::string result;
    if (!compilation.shader.preprocess(&resources, kAnyVersion, ENoProfile, false, false, kAsHlsl, &result, includer)) {
        failAsLogged(compilation.shader.getInfoLog(), describeError);
    }
    return result;
}

std::string compileToGlsl(Words hlsl, state::ShaderStage stage) {
    std::string text;
    std::vector<const Word*> startsOfLines;
    for (const Word& word : hlsl) {
        if (startsOfLines.empty() || word.line != startsOfLines.back()->line ||
            word.file != startsOfLines.back()->file) {
            if (!startsOfLines.empty()) text += '\n';
            startsOfLines.push_back(&word);
        }
        text += word.text + ' ';
    }
    const auto describe = [&](std::string_view /*file*/, int line, std::string_view message) {
        const Word& word = *startsOfLines.at(std::clamp<std::size_t>(line, 1, startsOfLines.size()) - 1);
        return describeError(*word.file, word.line, message);
    };

    const EShLanguage language = stage == state::ShaderStage::Pixel ? EShLangFragment : EShLangVertex;
    const std::string name = "shader";
    Compilation compilation(language, text, name);
    const TBuiltInResource resources = noLimits();
    if (!compilation.shader.parse(&resources, kAnyVersion, false, kAsHlsl))
        failAsLogged(compilation.shader.getInfoLog(), describe);
    glslang::TProgram program;
    program.addShader(&compilation.shader);
    if (!program.link(kAsHlsl)) failAsLogged(program.getInfoLog(), describe);
    std::vector<unsigned> spirv;
    glslang::GlslangToSpv(*program.getIntermediate(language), spirv);
    return toGlsl(spirv);
}

}  // namespace sprite9::shader
