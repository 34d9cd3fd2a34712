#include "shader/hlsl/allocation.hpp"

#include <map>

namespace sprite9::shader {
namespace {

/// Those that are not members, and that no parameter or outermost local hides.
std::vector<std::string> freeNamesIn(Words words) {
    std::vector<std::string> names;
    std::set<std::string> mentioned;
    int depth = 0;
    for (std::size_t i = 0; i < words.size(); ++i) {
        const Word& word = words[i];
        depth += word.is("{") ? 1 : word.is("}") ? -1 : 0;
        if (word.kind != WordKind::Name || (i > 0 && words[i - 1].is("."))) continue;
        const bool isDeclared =
            i > 0 && depth <= 1 && numericTypeNamed(words[i - 1].text) && !(i > 2 && words[i - 3].is("for"));
        if (mentioned.insert(word.text).second && !isDeclared) names.push_back(word.text);
    }
    return names;
}

class Allocator {
public:
    explicit Allocator(ShaderStage stage) : stage_(stage) {}

    /// Returns whether the variable chose its registers.
    bool placeChosen(const Variable& variable, Constant& constant) {
        const bool isSampler = variable.field.type.isSampler();
        constant = {.name = variable.field.name,
                    .type = variable.field.type,
                    .set = isSampler ? RegisterSet::Sampler : RegisterSet::Float,
                    .defaults = variable.defaults};
        const auto choice =
            std::find_if(variable.registers.begin(), variable.registers.end(), [&](const RegisterChoice& some) {
                return some.stage.value_or(stage_) == stage_ && (some.set == RegisterSet::Sampler) == isSampler;
            });
        if (choice != variable.registers.end()) constant.set = choice->set;
        constant.registerCount =
            static_cast<std::uint16_t>(std::min<std::size_t>(registersFor(constant.type, constant.set), UINT16_MAX));
        if (choice != variable.registers.end()) place(variable, constant, choice->index);
        return choice != variable.registers.end();
    }

    void placeLowest(const Variable& variable, Constant& constant) {
        unsigned first = 0;
        for (const unsigned taken : taken_[constant.set]) {
            if (taken < first + constant.registerCount) first = taken + 1;
        }
        place(variable, constant, first);
    }

private:
    void place(const Variable& variable, Constant& constant, unsigned first) {
        if (std::size_t{first} + constant.registerCount > state::registerCount(stage_, constant.set)) {
            variable.name->fail("there are not enough registers for '" + constant.name + "'");
        }
        constant.firstRegister = static_cast<std::uint16_t>(first);
        for (unsigned i = 0; i < constant.registerCount; ++i) taken_[constant.set].insert(first + i);
    }

    ShaderStage stage_;
    std::map<RegisterSet, std::set<unsigned>> taken_;
};

}  // namespace

std::set<std::string> namesReachedFrom(Words words, const Outline& outline) {
    std::multimap<std::string, const Declaration*> byName;
    for (const Declaration& declaration : outline.declarations) byName.emplace(declaration.name, &declaration);
    std::set<std::string> reached;
    std::vector<std::string> next = freeNamesIn(words);
    const auto follow = [&next](Words more) {
        for (std::string& name : freeNamesIn(more)) next.push_back(std::move(name));
    };
    while (!next.empty()) {
        const std::string name = std::move(next.back());
        next.pop_back();
        if (!byName.contains(name) || !reached.insert(name).second) continue;
        for (auto [entry, end] = byName.equal_range(name); entry != end; ++entry) {
            const Declaration& declaration = *entry->second;
            follow(declaration.words);
            if (declaration.kind == Declaration::Kind::Alias)
                next.push_back(outline.aliases[declaration.index].typeName);
            if (declaration.kind != Declaration::Kind::Variable) continue;
            const Variable& variable = outline.variables[declaration.index];
            next.push_back(variable.typeName);
            if (variable.isStatic && variable.defaults.empty()) follow(variable.initializer);
        }
    }
    return reached;
}

std::vector<Constant> allocateRegisters(std::span<const Variable> uniforms, ShaderStage stage) {
    std::vector<Constant> constants(uniforms.size());
    std::vector<std::size_t> unplaced;
    Allocator allocator(stage);
    for (std::size_t i = 0; i < uniforms.size(); ++i) {
        if (!allocator.placeChosen(uniforms[i], constants[i])) unplaced.push_back(i);
    }
    std::stable_sort(unplaced.begin(), unplaced.end(), [&](std::size_t a, std::size_t b) {
        return constants[a].registerCount > constants[b].registerCount;
    });
    for (const std::size_t i : unplaced) allocator.placeLowest(uniforms[i], constants[i]);
    return constants;
}

}  // namespace sprite9::shader
