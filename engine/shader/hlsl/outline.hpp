// What an HLSL file or an effect declares at its top level. The bodies of functions and techniques stay as words.
#pragma once

#include "shader/hlsl/expression.hpp"

namespace sprite9::shader {

/// `: register(ps, c3)`
struct RegisterChoice {
    std::optional<ShaderStage> stage{};
    RegisterSet set = RegisterSet::Float;
    unsigned index = 0;
};

/// A global, an annotation, a struct's member or a function's parameter.
struct Variable {
    Field field{};
    const Word* name = nullptr;
    std::string typeName{};         ///< Of one element, as HLSL can be given it.
    std::vector<unsigned> sides{};  ///< Of an array, as it is declared.
    bool isStatic = false;
    bool isConst = false;
    bool isUniform = false;  ///< Said to be so.
    bool isShared = false;
    bool isIn = true;
    bool isOut = false;
    std::vector<RegisterChoice> registers{};
    std::vector<Variable> annotations{};
    Words initializer{};
    Numbers defaults{};  ///< What the initializer comes to, if it has numbers and they can be worked out.
};

struct Function {
    Variable result{};  ///< Its name is the function's.
    std::vector<Variable> parameters{};
    bool hasBody = false;
};

struct Declaration {
    enum class Kind : std::uint8_t { Struct, Alias, Variable, Function };

    Kind kind = Kind::Struct;
    std::string name{};
    Words words{};          ///< A struct's members, or all of a function.
    std::size_t index = 0;  ///< Into the outline's aliases, variables or functions.
};

/// A technique or a pass.
struct Block {
    std::string name{};
    std::vector<Variable> annotations{};
    Words body{};
    std::vector<Block> passes{};
};

/// It points into its own words, so it can be moved and not copied.
struct Outline {
    std::unique_ptr<const std::vector<Word>> words;
    std::vector<Declaration> declarations{};  ///< In their order.
    std::vector<Variable> aliases{};
    std::vector<Variable> variables{};
    std::vector<Function> functions{};
    std::vector<Block> techniques{};
};

/// The initializer of each element of an array of objects, or the one of a single object.
std::vector<Words> elementsOf(const Variable& objects);

/// Throws ShaderCompile.
Outline outlineOf(const Source& source);
Outline outlineOfPreprocessed(std::string_view text, const std::string& file, MatrixPacking packing);

}  // namespace sprite9::shader
