// Reads a compiled effect. MojoShader has a reader too, which trusts the file's offsets and drops the states' indices.
//
// After the version comes the size of a heap, and the heap: types, values and names, which the rest gives by offset.
// Then come the parameters and the techniques; the strings and shaders that parameters hold; and, for each state that
// is not a plain value, its shader, preshader or parameter.
#include <d3dx9effect.h>

#include "compat/effects/model.hpp"

namespace sprite9::effects {
namespace {

using shader::BaseType;
using shader::TypeClass;
using support::ByteReader;
using support::Bytes;
using support::failDamaged;

constexpr std::uint32_t kEffectVersion = 0xFEFF0901;
constexpr std::uint32_t kNoTechnique = 0xFFFFFFFF;

/// A length, and so many bytes padded to whole tokens.
Bytes takeBlob(ByteReader& in) {
    const std::uint64_t length = in.u32();
    return in.take(std::min<std::uint64_t>((length + 3) / 4 * 4, std::max<std::uint64_t>(in.rest().size(), length)))
        .first(length);
}

template <class Items>
auto& itemOf(Items& items, std::size_t index) {
    if (index >= items.size()) failDamaged("the effect names a part that it does not have");
    return items[index];
}

Formula formulaOfPreshader(Bytes bytecode) {
    return [preshader = shader::Preshader(shader::tokensOf(bytecode))](const NumbersOf& numbersOf) {
        Numbers numbers;
        for (const auto& registers : preshader.run(numbersOf)) {
            for (const auto& [index, some] : registers) numbers.insert(numbers.end(), {some.x, some.y, some.z, some.w});
        }
        return numbers;
    };
}

class BinaryReader {
public:
    explicit BinaryReader(Bytes bytes)
        : heap_(ByteReader::at(bytes, 8).rest()), in_(ByteReader::at(heap_, ByteReader::at(bytes, 4).u32())) {}

    EffectModel read() {
        const std::uint32_t parameterCount = in_.u32();
        const std::uint32_t techniqueCount = in_.u32();
        in_.take(8);  // The counts of shaders and of objects.
        for (std::uint32_t i = 0; i < parameterCount; ++i) parameters_.push_back(readVariable(0));
        for (std::uint32_t i = 0; i < techniqueCount; ++i) model_.techniques.push_back(readTechnique());
        const std::uint32_t heldCount = in_.u32();
        const std::uint32_t assignedCount = in_.u32();
        for (std::uint32_t i = 0; i < heldCount; ++i) readHeldObject();
        for (std::uint32_t i = 0; i < assignedCount; ++i) readAssignedObject();
        return std::move(model_);
    }

private:
    struct Holder {
        std::size_t variable;
        std::size_t object;
        BaseType type;
    };

    /// Offsets can be shared, so a small file could otherwise ask for any amount.
    void spend(std::size_t parts) {
        spent_ += parts + 1;
        if (spent_ > 16 * shader::kMaxParts) failDamaged("the effect is too large");
    }

    std::string textAt(std::uint32_t offset) {
        ByteReader in = ByteReader::at(heap_, offset);
        const std::string_view text = support::textBeforeNul(takeBlob(in));
        spend(text.size() / 16);
        return std::string(text);
    }

    shader::Field readField(ByteReader& in, int depth) {
        if (depth > shader::kMaxNesting) failDamaged("a struct is nested too deeply");
        const std::uint32_t base = in.u32();
        const std::uint32_t kind = in.u32();
        shader::Field field{
            textAt(in.u32()), textAt(in.u32()), {static_cast<TypeClass>(kind), static_cast<BaseType>(base)}};
        shader::Type& type = field.type;
        type.elements = in.u32();
        if (type.isNumeric()) {
            type.rows = in.u32();
            type.columns = in.u32();
            if (type.kind == TypeClass::Vector) std::swap(type.rows, type.columns);
            if (type.isMatrix()) type.kind = TypeClass::MatrixColumns;
        }
        for (std::uint32_t left = type.kind == TypeClass::Struct ? in.u32() : 0; left > 0; --left) {
            type.members.push_back(readField(in, depth + 1));
        }
        if (!type.isSound()) failDamaged("the type of '" + field.name + "' is out of range");
        spend(type.numberCount() + type.objectCount() + type.elements);
        return field;
    }

    /// `index` is the one that the variable will have, if it is kept.
    void readValues(ByteReader& in, const shader::Type& type, EffectVariable& variable,
                    std::optional<std::size_t> index) {
        for (unsigned element = 0; element < std::max(type.elements, 1U); ++element) {
            for (const shader::Field& member : type.members) readValues(in, member.type, variable, index);
            for (unsigned i = 0; type.isNumeric() && i < type.rows * type.columns; ++i) {
                variable.numbers.push_back(shader::numberOf(type.base, in.u32()));
            }
            if (type.isSampler()) {
                variable.objects.emplace_back(model_.add(readAssignments(in, in.u32())));
            } else if (type.kind == TypeClass::Object) {
                const std::uint32_t id = in.u32();
                if (index) holders_[id] = {*index, variable.objects.size(), type.base};
                variable.objects.emplace_back();
            }
        }
    }

    EffectVariable valueAt(std::uint32_t typeOffset, std::uint32_t valueOffset, std::optional<std::size_t> index) {
        if (++depth_ > shader::kMaxNesting) failDamaged("the states are nested too deeply");
        ByteReader types = ByteReader::at(heap_, typeOffset);
        ByteReader values = ByteReader::at(heap_, valueOffset);
        EffectVariable variable{readField(types, 0)};
        readValues(values, variable.field.type, variable, index);
        --depth_;
        return variable;
    }

    /// An annotation has no flags and no annotations in the file.
    std::size_t readVariable(DWORD flags) {
        const std::uint32_t typeOffset = in_.u32();
        const std::uint32_t valueOffset = in_.u32();
        std::vector<std::size_t> annotations;
        if (flags != D3DX_PARAMETER_ANNOTATION) {
            flags = in_.u32() & ~D3DX_PARAMETER_ANNOTATION;
            annotations = readAnnotations(in_.u32());
        }
        EffectVariable& variable =
            model_.variables.emplace_back(valueAt(typeOffset, valueOffset, model_.variables.size()));
        variable.flags = flags;
        variable.annotations = std::move(annotations);
        return model_.variables.size() - 1;
    }

    std::vector<std::size_t> readAnnotations(std::uint32_t count) {
        std::vector<std::size_t> annotations;
        for (; count > 0; --count) annotations.push_back(readVariable(D3DX_PARAMETER_ANNOTATION));
        return annotations;
    }

    Assignments readAssignments(ByteReader& in, std::uint32_t count) {
        Assignments assignments;
        for (const std::span<const EffectState> states = effectStates(); count > 0; --count) {
            Assignment& assignment = assignments.emplace_back(Assignment{&itemOf(states, in.u32()), in.u32()});
            const std::uint32_t typeOffset = in.u32();
            EffectVariable value = valueAt(typeOffset, in.u32(), std::nullopt);
            assignment.numbers = [fixed = std::move(value.numbers)](const NumbersOf&) { return fixed; };
            if (!value.objects.empty()) assignment.object = value.objects[0];
        }
        return assignments;
    }

    Technique readTechnique() {
        Technique technique{textAt(in_.u32())};
        const std::uint32_t annotationCount = in_.u32();
        const std::uint32_t passCount = in_.u32();
        technique.annotations = readAnnotations(annotationCount);
        for (std::uint32_t i = 0; i < passCount; ++i) {
            Pass& pass = technique.passes.emplace_back(Pass{textAt(in_.u32())});
            const std::uint32_t ownAnnotationCount = in_.u32();
            const std::uint32_t stateCount = in_.u32();
            pass.annotations = readAnnotations(ownAnnotationCount);
            pass.assignments = readAssignments(in_, stateCount);
        }
        return technique;
    }

    Object shaderOf(Bytes bytecode) {
        return bytecode.empty() ? Object() : model_.add(EffectShader{shader::tokensOf(bytecode)});
    }

    void readHeldObject() {
        const auto holder = holders_.find(in_.u32());
        const Bytes bytes = takeBlob(in_);
        if (holder == holders_.end()) return;
        const auto [variable, index, type] = holder->second;
        Object& object = model_.variables[variable].objects[index];
        if (type == BaseType::String) object = std::string(support::textBeforeNul(bytes));
        if (type >= BaseType::PixelShader) object = shaderOf(bytes);
    }

    Assignment& readPlaceOfAssignment() {
        const std::uint32_t technique = in_.u32();
        const std::uint32_t passOrParameter = in_.u32();
        const std::uint32_t element = in_.u32();
        const std::uint32_t state = in_.u32();
        if (technique != kNoTechnique)
            return itemOf(itemOf(itemOf(model_.techniques, technique).passes, passOrParameter).assignments, state);
        std::vector<Object>& objects = model_.variables[itemOf(parameters_, passOrParameter)].objects;
        const auto* sampler = std::get_if<SamplerIndex>(&itemOf(objects, objects.size() > 1 ? element : 0));
        if (sampler == nullptr) failDamaged("the effect gives a state to what is not a sampler");
        return itemOf(model_.samplers[static_cast<std::size_t>(*sampler)], state);
    }

    void refer(Assignment& assignment, const std::string& name) const {
        assignment.object = ObjectReference{name};
        assignment.numbers = [name](const NumbersOf& numbersOf) {
            return Numbers(numbersOf(name).begin(), numbersOf(name).end());
        };
        const StateTarget target = assignment.state->target;
        for (const std::size_t index : parameters_) {
            const shader::Field& parameter = model_.variables[index].field;
            const bool fillsRegisters = target == StateTarget::VertexConstant || target == StateTarget::PixelConstant;
            if (fillsRegisters && parameter.name == name) assignment.numbers = formulaOfRegisters(parameter);
        }
    }

    void readAssignedObject() {
        enum Use : std::uint32_t { Code, Name, Element };
        Assignment& assignment = readPlaceOfAssignment();
        const std::uint32_t use = in_.u32();
        const Bytes bytes = takeBlob(in_);
        if (use == Name) {
            refer(assignment, std::string(support::textBeforeNul(bytes)));
        } else if (use == Element) {
            ByteReader in(bytes);
            const std::string array(support::textBeforeNul(takeBlob(in)));
            assignment.object = ObjectReference{array, formulaOfPreshader(in.rest())};
        } else if (assignment.state->takesObject()) {
            assignment.object = shaderOf(bytes);
        } else {
            assignment.numbers = formulaOfPreshader(bytes);
        }
    }

    Bytes heap_;
    ByteReader in_;
    EffectModel model_;
    std::vector<std::size_t> parameters_;      // Into the model's variables.
    std::map<std::uint32_t, Holder> holders_;  // By the id of the object.
    std::size_t spent_ = 0;
    int depth_ = 0;
};

}  // namespace

bool isCompiledEffect(Bytes bytes) { return bytes.size() >= 4 && ByteReader(bytes).u32() == kEffectVersion; }

EffectModel effectFromBinary(Bytes bytes) { return BinaryReader(bytes).read(); }

}  // namespace sprite9::effects
