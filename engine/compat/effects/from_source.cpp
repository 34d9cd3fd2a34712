// Reads an effect's text: its parameters, and the states of its samplers and passes.
#include <d3dx9effect.h>

#include "compat/effects/model.hpp"
#include "shader/hlsl/compile.hpp"
#include "shader/translate.hpp"
#include "support/ascii.hpp"

namespace sprite9::effects {
namespace {

using shader::Outline;
using shader::Variable;
using shader::Word;
using shader::WordKind;
using shader::WordReader;
using shader::Words;

const Variable* globalNamed(const Outline& outline, const std::string& name) {
    const auto found = std::find_if(outline.variables.begin(), outline.variables.end(),
                                    [&](const Variable& variable) { return variable.field.name == name; });
    return found != outline.variables.end() ? &*found : nullptr;
}

/// `<name>` and `(name)` both say that it is a parameter.
Words withoutBrackets(Words words) {
    const bool isAngled = words.size() > 2 && words.front().is("<") && words.back().is(">");
    WordReader in(words);
    if (in.sees("(")) in.takeBracketed("(");
    return isAngled || (in.isDone() && words.size() > 2) ? words.subspan(1, words.size() - 2) : words;
}

/// The assembler's text, from words that were split by HLSL's rules.
std::string assemblyOf(Words words) {
    std::string text;
    for (const Word* last = nullptr; const Word& word : words) {
        const bool needsSpace = last != nullptr && last->kind != WordKind::Symbol && !word.text.starts_with('.');
        text += last != nullptr && word.line != last->line ? "\n" : needsSpace ? " " : "";
        text += word.text;
        last = &word;
    }
    return text + '\n';
}

class SourceReader {
public:
    explicit SourceReader(const shader::Source& source)
        : outline_(std::make_shared<Outline>(shader::outlineOf(source))) {}

    EffectModel read() {
        for (const Variable& variable : outline_->variables) {
            if (!variable.isStatic || variable.field.type.objectCount() > 0)
                addVariable(variable, variable.isShared ? D3DX_PARAMETER_SHARED : 0);
        }
        for (const shader::Block& block : outline_->techniques) {
            Technique technique{block.name, addAnnotations(block.annotations)};
            for (const shader::Block& pass : block.passes) {
                technique.passes.push_back({pass.name, addAnnotations(pass.annotations), assignmentsOf(pass.body)});
            }
            model_.techniques.push_back(std::move(technique));
        }
        if (model_.techniques.empty()) outline_->words->back().fail("the effect has no technique");
        return std::move(model_);
    }

private:
    std::vector<std::size_t> addAnnotations(std::span<const Variable> annotations) {
        std::vector<std::size_t> indices;
        for (const Variable& annotation : annotations)
            indices.push_back(addVariable(annotation, D3DX_PARAMETER_ANNOTATION));
        return indices;
    }

    std::size_t addVariable(const Variable& given, DWORD flags) {
        EffectVariable variable{given.field, flags, given.defaults, {}, addAnnotations(given.annotations)};
        variable.numbers.resize(given.field.type.numberCount());
        if (given.field.type.kind == shader::TypeClass::Object) {
            for (const Words element : elementsOf(given)) variable.objects.push_back(objectOf(element));
        }
        variable.objects.resize(given.field.type.objectCount());
        model_.variables.push_back(std::move(variable));
        return model_.variables.size() - 1;
    }

    Assignments assignmentsOf(Words body) {
        if (++depth_ > shader::kMaxNesting) body.data()->fail("the states are nested too deeply");
        Assignments assignments;
        for (WordReader in(body); !in.isDone();) {
            if (!in.skip(";")) assignments.push_back(readAssignment(in));
        }
        --depth_;
        return assignments;
    }

    Assignment readAssignment(WordReader& in) {
        const Word& name = in.takeName();
        const std::span<const EffectState> states = effectStates();
        const auto state = std::find_if(states.begin(), states.end(), [&](const EffectState& some) {
            return support::equalsIgnoringCase(some.name, name.text);
        });
        if (state == states.end()) name.fail("'" + name.text + "' is not a state");
        Assignment assignment{&*state};
        if (in.sees("["))
            assignment.index =
                shader::bitsOf(shader::BaseType::Int, withDefaults(formulaOf(in.takeBracketed("["), nullptr))[0]);
        in.expect("=");
        const Words value = in.takeUntil({";"});
        in.expect(";");
        if (state->takesObject()) {
            assignment.object = objectOf(value);
        } else {
            const bool isConstant =
                state->target == StateTarget::VertexConstant || state->target == StateTarget::PixelConstant;
            assignment.numbers = isConstant ? registersOf(withoutBrackets(value)) : formulaOf(value, &*state);
        }
        return assignment;
    }

    Numbers withDefaults(const Formula& formula) const {
        Numbers zeros;
        return formula([&](const std::string& name) -> std::span<const double> {
            const Variable& variable = *globalNamed(*outline_, name);
            return !variable.defaults.empty() ? variable.defaults
                                              : zeros = Numbers(variable.field.type.numberCount(), 0);
        });
    }

    /// It is tried at once, so that a mistake is reported with the effect's others. A name that is both a value of the
    /// state and a parameter, as `Diffuse` often is, means the parameter only within brackets.
    Formula formulaOf(Words written, const EffectState* state) const {
        const Words words = withoutBrackets(written);
        const bool prefersParameters = words.size() < written.size();
        Formula formula = [=, outline = outline_](const NumbersOf& numbersOf) {
            const auto valueOf = [&](const std::string& name) -> std::optional<shader::Value> {
                const std::optional<DWORD> named = state != nullptr ? state->valueNamed(name) : std::nullopt;
                const Variable* variable = globalNamed(*outline, name);
                if (variable != nullptr && variable->field.type.numberCount() > 0 && (prefersParameters || !named)) {
                    return shader::Value::of(variable->field.type,
                                             variable->isStatic ? variable->defaults : numbersOf(name));
                }
                return named ? std::optional(shader::Value{{static_cast<double>(*named)}, true}) : std::nullopt;
            };
            return shader::evaluate(words, valueOf).numbers;
        };
        Numbers tried = withDefaults(formula);
        const bool isFixed = std::none_of(words.begin(), words.end(), [this](const Word& word) {
            return globalNamed(*outline_, word.text) != nullptr;
        });
        return isFixed ? [fixed = std::move(tried)](const NumbersOf&) { return fixed; } : formula;
    }

    /// A parameter by itself fills registers as it would for HLSL.
    Formula registersOf(Words words) const {
        const Variable* variable = words.size() == 1 ? globalNamed(*outline_, words[0].text) : nullptr;
        return variable != nullptr && !variable->isStatic ? formulaOfRegisters(variable->field)
                                                          : formulaOf(words, nullptr);
    }

    Object objectOf(Words value) {
        WordReader in(withoutBrackets(value));
        if (in.peek().kind == WordKind::String) {
            std::string text;
            while (!in.isDone()) text += in.take().text;
            return text;
        }
        if (in.seesAnyCase("null") || in.sees("0")) return {};
        if (in.sees("{") || in.seesAnyCase("sampler_state")) {
            if (!in.sees("{")) in.take();
            return model_.add(assignmentsOf(in.takeBracketed("{")));
        }
        if (in.sees("compile") || in.sees("asm")) return shaderOf(in);

        const Word& name = in.takeName();
        const Variable* variable = globalNamed(*outline_, name.text);
        if (variable == nullptr || variable->field.type.kind != shader::TypeClass::Object) {
            name.fail("there is no texture, sampler or shader '" + name.text + "'");
        }
        return ObjectReference{name.text, in.sees("[") ? formulaOf(in.takeBracketed("["), nullptr) : Formula()};
    }

    ShaderIndex shaderOf(WordReader& in) {
        const Word& start = in.take();
        try {
            if (start.is("asm")) {
                const Words text = in.takeBracketed("{");
                const std::string emptyLines(text.data()->line - 1, '\n');
                return model_.add(
                    EffectShader{shader::assemble({.file = {*start.file, emptyLines + assemblyOf(text)}})});
            }
            const Word& profile = in.takeName();
            shader::Entry entry{.name = in.takeName(), .arguments = in.takeBracketed("(")};
            try {
                entry.profile = shader::Profile::named(profile.text);
            } catch (const Error& error) {
                profile.fail(error.what());
            }
            return model_.add(EffectShader{shader::compile(*outline_, entry)});
        } catch (const Error& error) {
            if (error.code() != ErrorCode::Unsupported) throw;
            return model_.add(EffectShader{.problem = shader::describeError(*start.file, start.line, error.what())});
        }
    }

    std::shared_ptr<const Outline> outline_;  // The formulas keep it.
    EffectModel model_;
    int depth_ = 0;
};

}  // namespace

Formula formulaOfRegisters(const shader::Field& parameter) {
    return [name = parameter.name,
            cells = shader::cellsOf(parameter.type, shader::RegisterSet::Float)](const NumbersOf& numbersOf) {
        Numbers numbers;
        for (const glm::dvec4& some :
             shader::packRegisters(cells, numbersOf(name), shader::RegisterSet::Float, shader::kMaxParts)) {
            numbers.insert(numbers.end(), {some.x, some.y, some.z, some.w});
        }
        return numbers;
    };
}

EffectModel effectFromSource(const shader::Source& source) { return SourceReader(source).read(); }

}  // namespace sprite9::effects
