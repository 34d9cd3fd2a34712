// What can be told about C++ from its tokens alone. These are guesses, and the rules that use them are written so that
// a wrong guess leaves the meaning as it was.
#pragma once

#include <optional>
#include <string>

#include "port/syntax/code.hpp"

namespace sprite9::port {

bool isStatementKeyword(std::string_view word);
bool isBuiltInType(std::string_view word);
bool endsPointerType(const Code& code, int index);
bool startsStatement(const Code& code, int index);
/// The token after a name such as ::a::b<int>::c, or `index` when none starts there.
int skipQualifiedName(const Code& code, int index);
/// The first token of the a::b::c that ends with the name at `index`.
int startOfQualifiedName(const Code& code, int index);
/// Whether the name at `index`, which a parenthesis follows, is being declared and not called.
bool declaresFunction(const Code& code, int index);
/// Whether the function that is declared at `index` is defined there too.
bool hasBody(const Code& code, int index);
/// The { of the class whose keyword is at `index`. Nothing when it is not a definition.
std::optional<int> classBody(const Code& code, int index);

/// Whether a parameter is a reference to a non-const object of a class.
bool isMutableReference(const Code& code, Range parameter);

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
bool isFileStreamType(std::string_view word);
/// A pointer to an id in C, and a reference to one in C++.
bool isIdReferenceType(std::string_view word);

}  // namespace sprite9::port
