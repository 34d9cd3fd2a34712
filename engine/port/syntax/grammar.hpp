// What can be told about C++ from its tokens alone. These are guesses, and the rules that use them are written so that
// a wrong guess leaves the meaning as it was.
#pragma once

#include <map>
#include <set>
#include <string>

#include "port/syntax/code.hpp"

namespace sprite9::port {

using Names = std::set<std::string, std::less<>>;

/// What the whole project declares.
struct Declarations {
    Names classes;
    Names returningValues;
    Names returningReferences;
    /// For each function, the places of its parameters that are references to non-const objects.
    std::map<std::string, std::set<std::size_t>, std::less<>> referenceParameters;
    Names pointers;  ///< Variables, like the next two.
    Names nonPointers;
    Names fileStreams;
    Names forwardEnums;    ///< Declared ahead of their definitions.
    Names overloadedLong;  ///< The stems of files that overload a function for both int and long.
    /// The keys of the Operands that some function may change.
    Names changedOperands;
    bool isUnicode = false;
    bool usesWideText = false;
    bool usesDirectXMath = false;
    int leastStandard = 14;  ///< The oldest C++ that has all the standard headers that are included.
    int wideCalls = 0;       ///< Calls that UNICODE decides about and that are given an L"" string...
    int narrowCalls = 0;     ///< ...and those that are given a plain one.
    bool hasMinMaxVariables = false;
    bool hasMinMaxFunctions = false;

    void learn(const Code& code);
};

bool isBuiltInType(std::string_view word);
bool endsPointerType(const Code& code, int index);
bool startsStatement(const Code& code, int index);
/// The token after the <...> that opens at `index`, or `index` when that is no list of template arguments.
int skipTemplateArguments(const Code& code, int index);
/// The token after a name such as ::a::b<int>::c, or `index` when none starts there.
int skipQualifiedName(const Code& code, int index);
/// The first token of the a::b::c that ends with the name at `index`.
int startOfQualifiedName(const Code& code, int index);
/// Whether the name at `index`, which a parenthesis follows, is being declared and not called.
bool declaresFunction(const Code& code, int index);
/// The { of the class whose keyword is at `index`, or 0 when it is not a definition.
int classBody(const Code& code, int index);

/// The `Type& name` of an arithmetic or comparing operator, or of a copy constructor.
struct Operand {
    Range range;
    std::string key;  ///< The same in a declaration and its definition.
};
/// Those of the function whose parameters open at `open`.
std::vector<Operand> mutableOperands(const Code& code, int open);

/// An expression such as a.b[1]->c(2).
struct Chain {
    int end = 0;
    std::string_view callee{};  ///< What is called last. Empty unless the chain ends with a call.
};
Chain readChain(const Code& code, int first);

}  // namespace sprite9::port
