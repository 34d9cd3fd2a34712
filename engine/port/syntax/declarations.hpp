// What the whole project declares, as far as its tokens tell.
#pragma once

#include <map>
#include <set>
#include <string>

#include "port/syntax/code.hpp"

namespace sprite9::port {

using Names = std::set<std::string, std::less<>>;

struct Declarations {
    Names classes;
    Names macros;
    Names functions;  ///< Those that the project defines, with a body.
    Names returningValues;
    Names returningReferences;
    Names takingIdReferences;
    /// For each function, the places of its parameters that are references to non-const objects.
    std::map<std::string, std::set<std::size_t>, std::less<>> referenceParameters;
    Names pointers;  ///< Variables, like the next two.
    Names nonPointers;
    Names fileStreams;
    Names forwardEnums;  ///< Declared ahead of their definitions.
    /// The keys of the Operands that some function may change.
    Names changedOperands;
    bool isUnicode = false;  ///< Whether the port defines UNICODE. It is set from the project, and not learned.
    bool usesWideText = false;
    bool usesDirectXMath = false;
    int leastStandard = 14;  ///< The oldest C++ that has all the standard headers that are included.
    int wideCalls = 0;       ///< Calls that UNICODE decides about and that are given an L"" string...
    int narrowCalls = 0;     ///< ...and those that are given a plain one.
    bool hasMinMaxVariables = false;
    bool hasMinMaxFunctions = false;

    void learn(const Code& code);
};

}  // namespace sprite9::port
