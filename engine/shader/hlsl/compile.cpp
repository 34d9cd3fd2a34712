#include "shader/hlsl/compile.hpp"

#include <cmath>
#include <iomanip>
#include <map>
#include <sstream>

#include "shader/compiled_glsl.hpp"
#include "shader/hlsl/allocation.hpp"
#include "shader/hlsl/dialect.hpp"
#include "shader/hlsl/entry.hpp"
#include "shader/hlsl/glslang.hpp"
#include "shader/translate.hpp"

namespace sprite9::shader {
namespace {

using state::ShaderCode;

std::string hlslOf(double number) {
    std::ostringstream text;
    text.imbue(std::locale::classic());
    text << std::showpoint << std::setprecision(10) << (std::isnan(number) ? 0 : std::clamp(number, -3.4e38, 3.4e38));
    return text.str();
}

std::string listOf(std::size_t count, const std::function<std::string()>& next) {
    std::string text;
    for (std::size_t i = 0; i < count; ++i) text += (i > 0 ? ", " : "") + next();
    return text;
}

/// An initializer whose numbers `next` gives, in their order.
std::string initializerOf(const Type& type, const std::function<std::string()>& next) {
    if (type.elements > 0) {
        return "{" + listOf(type.elements, [&, element = type.element()] { return initializerOf(element, next); }) +
               "}";
    }
    if (type.kind == TypeClass::Struct) {
        auto member = type.members.begin();
        return "{" + listOf(type.members.size(), [&] { return initializerOf((member++)->type, next); }) + "}";
    }
    const std::string base = type.base == BaseType::Float ? "float" : type.base == BaseType::Int ? "int" : "bool";
    const std::string shape =
        type.kind == TypeClass::Scalar
            ? ""
            : (type.isMatrix() ? std::to_string(type.rows) + "x" : "") + std::to_string(type.columns);
    return base + shape + "(" + listOf(std::size_t{type.rows} * type.columns, next) + ")";
}

bool samplesOtherShape(const std::string& function) {
    return function.starts_with("texCUBE") || function.starts_with("tex3D");
}

class Compiler {
public:
    Compiler(const Outline& outline, const Entry& entry)
        : outline_(outline), entry_(entry), code_{.stage = entry.profile.stage, .model = entry.profile.model} {}

    Tokens compile() {
        const Function& function = findEntry();
        const Word& place = *function.result.name;
        reached_ = namesReachedFrom(entry_.arguments, outline_);
        reached_.merge(namesReachedFrom(Words(&entry_.name, 1), outline_));
        const EntryCall call = callOf(function, code_);
        const std::vector<std::vector<Word>> arguments = argumentsOf(function, call);
        allocate();

        add(place, interface());
        for (const Declaration& declaration : outline_.declarations) {
            if (reached_.contains(declaration.name)) declare(declaration);
        }
        for (const Variable& parameter : ownConstants_) declareUniform(parameter);
        add(place, call.before);
        for (const std::vector<Word>& argument : arguments) {
            if (&argument != arguments.data()) add(place, ",");
            copy(argument);
        }
        add(place, call.after);
        code_.glsl = withDirect3dMath(fitToEngine(compileToGlsl(hlsl_, code_.stage)));
        return bytecode();
    }

private:
    const Function& findEntry() const {
        for (const Function& function : outline_.functions) {
            if (function.hasBody && function.result.field.name == entry_.name.text) return function;
        }
        entry_.name.fail("there is no function '" + entry_.name.text + "'");
    }

    /// A constant's name in HLSL, which has no dollars.
    static std::string spellingOf(const std::string& name) {
        return name.starts_with('$') ? "s9Given" + name.substr(1) : name;
    }

    std::vector<std::vector<Word>> argumentsOf(const Function& function, const EntryCall& call) {
        std::vector<std::vector<Word>> arguments;
        WordReader given(entry_.arguments);
        for (std::size_t i = 0; const Variable& parameter : function.parameters) {
            Word name = *parameter.name;
            name.text = call.arguments[i++];
            Words words(&name, 1);
            if (name.text.empty() && !given.isDone()) {
                words = given.takeUntil({","});
                given.skip(",");
            } else if (name.text.empty() && !parameter.initializer.empty()) {
                words = parameter.initializer;
            } else if (name.text.empty()) {
                name.text = spellingOf(ownConstants_.emplace_back(parameter).field.name.insert(0, "$"));
            }
            arguments.emplace_back(words.begin(), words.end());
        }
        if (!given.isDone()) given.peek().fail("'" + entry_.name.text + "' is given too many arguments");
        return arguments;
    }

    static bool isConstant(const Variable& variable) {
        return variable.field.type.isSampler() || (!variable.isStatic && variable.field.type.objectCount() == 0);
    }

    void allocate() {
        std::vector<Variable> uniforms;
        std::copy_if(outline_.variables.begin(), outline_.variables.end(), std::back_inserter(uniforms),
                     [this](const Variable& variable) {
                         return isConstant(variable) && reached_.contains(variable.field.name);
                     });
        uniforms.insert(uniforms.end(), ownConstants_.begin(), ownConstants_.end());
        for (Constant& constant : allocateRegisters(uniforms, code_.stage)) {
            for (std::uint16_t i = 0; i < constant.registerCount; ++i) {
                const auto index = static_cast<std::uint16_t>(constant.firstRegister + i);
                if (constant.set == RegisterSet::Sampler) {
                    samplers_.insert(samplerName(code_.stage, index, constant.type.base));
                } else if (placeInArray(constant.set, index) == code_.registersOf(constant.set).size()) {
                    code_.registersOf(constant.set).push_back(index);
                }
            }
            constants_[spellingOf(constant.name)] = std::move(constant);
        }
    }

    std::size_t placeInArray(RegisterSet set, std::size_t index) const {
        const std::vector<std::uint16_t>& registers = code_.registersOf(set);
        return std::find(registers.begin(), registers.end(), index) - registers.begin();
    }

    std::string interface() const {
        std::string text(code_.stage == ShaderStage::Pixel ? missingIntrinsics() : "");
        for (const std::string& sampler : samplers_) text += "sampler2D " + sampler + "; ";
        for (const state::Semantic input : code_.inputs) text += "static float4 " + ShaderCode::inputName(input) + "; ";
        for (const state::Semantic output : code_.outputs)
            text += "static float4 " + ShaderCode::outputName(output) + "; ";
        constexpr std::array kTypes{"static bool ", "static int4 ", "static float4 "};
        for (const RegisterSet set : state::kConstantSets) {
            const std::size_t count = code_.registersOf(set).size();
            if (count > 0)
                text += kTypes.at(static_cast<std::size_t>(set)) + code_.arrayName(set) + "[" + std::to_string(count) +
                        "]; ";
        }
        return text;
    }

    void add(const Word& place, std::string text) {
        hlsl_.push_back({WordKind::Symbol, std::move(text), place.file, place.line});
    }

    /// With the engine's names for the samplers.
    void copy(Words words) {
        for (std::size_t i = 0; i < words.size(); ++i) {
            const Word& word = words[i];
            if (word.kind == WordKind::Pragma) continue;
            if (samplesOtherShape(word.text) && WordReader(words.subspan(i)).sees("(", 1)) refuseCubesAndVolumes();
            const auto constant = constants_.find(word.text);
            if (constant == constants_.end() || constant->second.set != RegisterSet::Sampler ||
                (i > 0 && words[i - 1].is(".")) || hidden_.contains(word.text)) {
                add(word, word.kind == WordKind::Name ? respell(word.text) : word.text);
                continue;
            }
            const Constant& sampler = constant->second;
            std::size_t element = 0;
            if (sampler.type.elements > 0) {
                const WordReader index(words.subspan(i + 1));
                const bool isLiteral = index.sees("[") && index.sees("]", 2) && words[i + 2].kind == WordKind::Number;
                element = isLiteral ? std::strtoul(words[i + 2].text.c_str(), nullptr, 0) : sampler.type.elements;
                if (element >= sampler.type.elements)
                    word.fail("an array of samplers needs a number within it as its index");
                i += 3;
            }
            add(word, samplerName(code_.stage, sampler.firstRegister + element, sampler.type.base));
        }
    }

    void declare(const Declaration& declaration) {
        switch (declaration.kind) {
            case Declaration::Kind::Function: return declareFunction(declaration);
            case Declaration::Kind::Struct: {
                const Word& place = *declaration.words.data();
                add(place, "struct " + respell(declaration.name) + " {");
                copy(declaration.words);
                return add(place, "};");
            }
            case Declaration::Kind::Alias: {
                const Variable& alias = outline_.aliases[declaration.index];
                return add(*alias.name, "typedef " + declaratorOf(alias, respell(declaration.name)) + ";");
            }
            case Declaration::Kind::Variable: {
                const Variable& variable = outline_.variables[declaration.index];
                if (variable.sides.size() == 2)
                    surroundings_.rowLengths[declaration.name] = std::to_string(variable.sides[1]);
                if (isConstant(variable)) return declareUniform(variable);
                if (variable.field.type.objectCount() == 0) declareStatic(variable);
            }
        }
    }

    void declareFunction(const Declaration& declaration) {
        std::vector<std::string> casts;
        for (const Variable& parameter : outline_.functions[declaration.index].parameters) {
            hidden_.insert(parameter.field.name);
            const Type& type = parameter.field.type;
            const bool isScalar = type.kind == TypeClass::Scalar && type.elements == 0 && !parameter.isOut;
            casts.push_back(isScalar ? "(" + respell(parameter.typeName) + ")" : "");
        }
        const auto [known, isFirst] = surroundings_.casts.try_emplace(declaration.name, casts);
        if (!isFirst && known->second != casts) known->second.clear();
        copy(mendFunction(declaration.words, surroundings_));
        hidden_.clear();
    }

    void declareWith(const Variable& variable, const std::string& qualifiers,
                     const std::function<std::string()>& nextNumber) {
        add(*variable.name, qualifiers + declaratorOf(variable, respell(spellingOf(variable.field.name))) + " = " +
                                initializerOf(variable.field.type, nextNumber) + ";");
    }

    void declareUniform(const Variable& variable) {
        const Constant& constant = constants_.at(spellingOf(variable.field.name));
        if (constant.set == RegisterSet::Sampler) return;
        const std::vector<Cell> cells = cellsOf(constant.type, constant.set);
        declareWith(variable, "static ", [&, cell = cells.begin()]() mutable {
            const std::size_t place = placeInArray(constant.set, constant.firstRegister + cell->registerIndex);
            const std::string lane = constant.set == RegisterSet::Bool ? "" : std::string{'.', "xyzw"[cell->component]};
            ++cell;
            return code_.arrayName(constant.set) + "[" + std::to_string(place) + "]" + lane;
        });
    }

    void declareStatic(const Variable& variable) {
        if (!variable.defaults.empty() || variable.initializer.empty()) {
            return declareWith(variable, variable.isConst ? "static const " : "static ",
                               [&, i = std::size_t{0}]() mutable {
                                   return hlslOf(variable.defaults.empty() ? 0 : variable.defaults.at(i++));
                               });
        }
        const Word* first = variable.name;  // With its sides, which may be left open.
        add(*first, "static " + respell(variable.typeName));
        copy(WordReader(Words(first, variable.initializer.data())).takeUntil({"=", ":", "<"}));
        add(*first, "=");
        copy(variable.initializer);
        add(*first, ";");
    }

    /// The engine declares the version and the samplers, and fills the arrays of registers.
    std::string fitToEngine(const std::string& glsl) const {
        std::string fitted;
        forEachLine(glsl, [&](std::string_view line) {
            if (line.starts_with('#') || line.starts_with("uniform sampler2D ")) return;
            if (line.find("SPIRV_CROSS_") != std::string_view::npos) return;  // A hint, whose macro needs an extension.
            const bool declaresArray =
                !line.starts_with(' ') &&
                std::any_of(state::kConstantSets.begin(), state::kConstantSets.end(), [&](RegisterSet set) {
                    return line.find(" " + code_.arrayName(set) + "[") != std::string_view::npos;
                });
            fitted.append(declaresArray ? "uniform " : "").append(line) += '\n';
        });
        return fitted;
    }

    Tokens bytecode() const {
        std::vector<Constant> table;
        for (const auto& [name, constant] : constants_) table.push_back(constant);
        Tokens tokens{entry_.profile.token()};
        appendConstantTable(tokens, table);
        appendGlsl(tokens, code_);
        tokens.push_back(kEndToken);
        return tokens;
    }

    const Outline& outline_;
    const Entry& entry_;
    ShaderCode code_;
    std::set<std::string> reached_;
    std::vector<Variable> ownConstants_;         // The entry point's uniform parameters that are given no argument.
    std::map<std::string, Constant> constants_;  // By their names in HLSL.
    std::set<std::string> samplers_;
    Surroundings surroundings_;
    std::set<std::string> hidden_;  // By the parameters of the function that is being copied.
    std::vector<Word> hlsl_;
};

}  // namespace

Tokens compile(const Outline& outline, const Entry& entry) { return Compiler(outline, entry).compile(); }

}  // namespace sprite9::shader
