#include "port/rules/plain_c.hpp"

#include <algorithm>

#include "port/common/strings.hpp"
#include "port/rules/includes.hpp"
#include "port/rules/rules.hpp"
#include "port/syntax/grammar.hpp"

namespace sprite9::port {
namespace {

/// How the names of interfaces begin.
bool isInterfaceName(std::string_view name) {
    return name == "IUnknown" || name.starts_with("IDirect") || name.starts_with("ID3DX") ||
           name.starts_with("IXAudio2") || name.starts_with("IXACT");
}

/// object->lpVtbl->Method(object, a) becomes object->Method(a).
void mendTableCall(Code& code, int i) {
    if (code[i] != "lpVtbl" || code[i - 1] != "->" || code[i + 1] != "->" || code[i + 3] != "(") return;
    const std::vector<Range> arguments = code.arguments(i + 3);
    if (arguments.empty()) return;
    code.remove(i, "called a method as C++ does, without lpVtbl");
    code.remove(i + 1);
    const int end = arguments.size() > 1 ? arguments[1].first : arguments[0].end;
    for (int token = arguments[0].first; token < end; ++token) code.remove(token);
}

/// IInterface_Method(object, a) becomes (object)->Method(a).
void mendMethodMacro(Code& code, int i, const Declarations& known) {
    const std::string_view name = code[i];
    const std::size_t bar = name.find('_');
    if (bar == std::string_view::npos || !isInterfaceName(name.substr(0, bar)) || code[i + 1] != "(") return;
    const std::vector<Range> arguments = code.arguments(i + 1);
    if (arguments.empty() || known.macros.contains(name) || known.functions.contains(name)) return;
    const std::string call = ")->" + std::string(name.substr(bar + 1)) + "(";
    code.remove(i, "called a method as C++ does, without its macro");
    if (arguments.size() > 1) {
        code.replace(arguments[0].end, call);
    } else {
        code.replace(arguments[0].end, call + ")");
    }
}

/// C passes an id by its address, and C++ by reference. `references` are the names that already are one in C++.
void mendIdAddress(Code& code, int i, const Declarations& known, const Names& references) {
    const auto isId = [](std::string_view name) {
        return name.starts_with("IID_") || name.starts_with("CLSID_") || name.starts_with("GUID_");
    };
    if (code[i] != "(") return;
    const std::string_view callee = code[i - 1];
    const bool isGamesOwn = code[i - 2] != "->" && known.functions.contains(callee);
    if (isGamesOwn && !known.takingIdReferences.contains(callee)) return;
    if (isOneOf(callee, "memcmp memcpy memmove CopyMemory")) return;
    const bool takesOnlyIds = isOneOf(callee, "IsEqualGUID IsEqualIID");
    const bool takesIdFirst = isOneOf(callee, "CreateDevice IDirectInput8_CreateDevice");
    const std::vector<Range> arguments = code.arguments(i);
    for (std::size_t n = 0; n < arguments.size(); ++n) {
        const int first = arguments[n].first;
        // DirectInput's CreateDevice has three parameters after the object, and Direct3D's has six.
        const bool isPlaceOfId = takesOnlyIds || (takesIdFirst && arguments.size() == 4 && n == 1);
        if (code[first] == "&" && (isPlaceOfId || isId(code[first + 1]))) {
            code.remove(first, "passed an id by reference");
        } else if (isPlaceOfId && !references.contains(code[first])) {
            code.wrap(arguments[n], "*(", ")", "passed an id by reference");
        }
    }
}

void renameKeyword(Code& code, int i, std::string_view keywords) {
    if (!code.isName(i) || !isOneOf(code[i], keywords)) return;
    code.replace(i, std::string(code[i]) + "_", "renamed '" + std::string(code[i]) + "', which is a keyword of C++");
}

/// Old C has none, and so makes its own.
bool definesBool(const Code* code) {
    for (int i = 0; i < code->size(); ++i) {
        if ((*code)[i] == "bool" && (*code)[i + 1] == ";" && !code->isSkipped(i)) return true;
    }
    return false;
}

}  // namespace

void mendPlainC(const std::vector<Code*>& files, const Declarations& known) {
    constexpr std::string_view kOnlyInCpp =
        "catch class delete explicit export friend mutable namespace new operator private protected public template "
        "this throw try typeid typename using virtual";
    const bool hasOwnBool = std::any_of(files.begin(), files.end(), definesBool);
    for (Code* code : files) {
        const bool knowsCpp = code->mentions("__cplusplus");
        Names idReferences;
        for (int i = 0; i < code->size(); ++i) {
            if (isIdReferenceType((*code)[i])) idReferences.emplace((*code)[i + 1]);
            mendTableCall(*code, i);
            mendMethodMacro(*code, i, known);
            mendIdAddress(*code, i, known, idReferences);
            if (!knowsCpp) renameKeyword(*code, i, kOnlyInCpp);
            if (!knowsCpp && hasOwnBool) renameKeyword(*code, i, "bool true false");
        }
    }
}

std::string cppWrapperOf(const std::string& include, const std::vector<const Code*>& parts) {
    std::set<std::string> options;
    std::set<std::string> headers;
    for (const Code* code : parts) {
        headers.merge(windowsHeadersOf(*code));
        for (int i = 0; i < code->size(); ++i) {
            const bool isOption = isOneOf((*code)[i], "UNICODE _UNICODE WIN32_LEAN_AND_MEAN NOMINMAX");
            if (isOption && (*code)[i - 1] == "define" && !code->isSkipped(i)) options.emplace((*code)[i]);
        }
    }
    std::string text =
        "// The Windows headers are C++ here, so this file is compiled as C++. Its names stay those of C.\n";
    for (const std::string& option : options) text += replaced("#ifndef @\n#define @\n#endif\n", "@", option);
    for (const std::string& header : headers) text += "#include <" + header + ">\n";
    return text + "\nextern \"C\" {\n#include \"" + include + "\"\n}\n";
}

}  // namespace sprite9::port
