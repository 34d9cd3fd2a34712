#include "port/common/strings.hpp"
#include "port/rules/rules.hpp"
#include "port/syntax/grammar.hpp"

namespace sprite9::port {
namespace {

/// Widens the cast that `value` begins with, so that a pointer survives it.
void widenCast(Code& code, Range value, const std::string& why = {}) {
    const int type = code[value.first] == "(" ? value.first + 1 : value.first + (code[value.first + 1] == "<" ? 2 : 0);
    if (isOneOf(code[type], "LONG long DWORD int UINT")) code.replace(type, "LONG_PTR", why);
}

void mendWindowLong(Code& code, int i) {
    const std::string_view name = code[i];
    if (!name.starts_with("GetWindowLong") && !name.starts_with("SetWindowLong")) return;
    const auto arguments = code.arguments(i + 1);
    if (code[i + 1] != "(" || arguments.size() < 2) return;
    if (isOneOf(code[arguments[1].first], "GWL_STYLE GWL_EXSTYLE GWL_ID")) return;
    constexpr std::size_t kStemLength = std::string_view("GetWindowLong").size();
    const std::string_view suffix = name.substr(kStemLength);
    if (arguments.size() == 3) widenCast(code, arguments[2]);
    if (!suffix.empty() && !isOneOf(suffix, "A W")) return;
    const std::string wide = std::string(name.substr(0, kStemLength)) + "Ptr" + std::string(suffix);
    code.replace(i, wide, "turned " + std::string(name) + " into " + wide + ", which has room for a pointer");
}

/// The multimedia calls carry pointers and windows in integers, which games cast to the 32 bits of Win32.
void mendMultimediaCasts(Code& code, int i) {
    std::vector<Range> values;
    if (isOneOf(code[i], "dwCallback dwReturn") && code[i + 1] == "=") values.push_back({i + 2, i + 3});
    const bool carriesPointers = code[i].starts_with("mciSendCommand") || code[i] == "timeSetEvent";
    if (carriesPointers && code[i + 1] == "(" && code.arguments(i + 1).size() >= 4)
        values.push_back(code.arguments(i + 1)[3]);
    for (const Range value : values) widenCast(code, value, "gave a cast room for a pointer");
}

/// A window procedure that is declared with the 32-bit types that its own stand for on Win32.
void mendWindowProcedure(Code& code, int i) {
    if (code[i + 1] != "(" || code[i + 2] != "HWND") return;
    const int name = startOfQualifiedName(code, i);
    int result = name - 1;
    while (isOneOf(code[result], "CALLBACK WINAPI PASCAL APIENTRY FAR")) --result;
    const auto parameters = code.arguments(i + 1);
    if (parameters.size() != 4 || code[parameters[1].first] != "UINT") return;
    if (!isOneOf(code[parameters[3].first], "LPARAM long LONG")) return;
    const auto widen = [&](int type, const char* wide) {
        if (!isOneOf(code[type], "long LONG HRESULT UINT DWORD")) return;
        code.replace(type, wide, "gave a window procedure its 64-bit types");
    };
    widen(result, "LRESULT");
    widen(parameters[2].first, "WPARAM");
    widen(parameters[3].first, "LPARAM");
}

void mendIntegerSuffix(Code& code, int i) {
    if (!code.is(i, TokenKind::Number)) return;
    const std::string number = lowerCase(code[i]);
    if (number.ends_with("i64")) {
        code.replace(i, std::string(code[i].substr(0, number.size() - 3)) + "LL", "turned the suffix i64 into LL");
    }
    // Where the type of 0L decides which function is called.
    const bool isLong = number.ends_with('l') && !number.ends_with("ll") && number.find('.') == std::string::npos;
    const int open = code[i + 1] == ")" ? code.partner(i + 1) : i - 1;
    if (isLong && code[open] == "(" && isOneOf(code[open - 1], "min max")) {
        code.replace(i, std::string(code[i].substr(0, number.size() - 1)), "removed the suffix L");
    }
}

void mendStreamPath(Code& code, int i, const Declarations& known) {
    if (!known.usesWideText || code[i + 1] != "(") return;
    const auto isStreamType = [&](int at) { return isFileStreamType(code[at]); };
    const bool opens = code[i] == "open" && isOneOf(code[i - 1], ". ->") && known.fileStreams.contains(code[i - 2]);
    const bool initializes = isOneOf(code[i - 1], ": ,") && known.fileStreams.contains(code[i]);
    if (!opens && !initializes && !isStreamType(i) && !(isStreamType(i - 1) && code.isName(i))) return;
    const auto arguments = code.arguments(i + 1);
    if (arguments.empty()) return;
    const Range path = arguments[0];
    const bool isParameter =
        code.isName(path.first) && (code.isName(path.first + 1) || isBuiltInType(code[path.first]));
    if (code[path.first].starts_with('"') || isParameter) return;
    code.wrap(path, "sprite9::streamPath(", ")", "let a stream take a wide path through sprite9::streamPath");
}

/// Windows has them as macros, which a variable of the same name does not hide.
void mendMinMax(Code& code, int i, const Declarations& known) {
    if (!known.hasMinMaxVariables || known.hasMinMaxFunctions || !isOneOf(code[i], "min max")) return;
    if (code[i + 1] != "(" || isOneOf(code[i - 1], ":: . ->") || code.arguments(i + 1).size() != 2) return;
    code.replace(i, "__" + std::string(code[i]),
                 "used the macro __" + std::string(code[i]) + ", which no variable hides");
}

/// On Windows a macro makes these one name, in a game's own classes too.
void mendDrawText(Code& code, int i, const Declarations& known) {
    const std::string_view suffixed = known.isUnicode ? "DrawTextW" : "DrawTextA";
    if (code[i] != suffixed ||
        !(known.returningValues.contains("DrawText") || known.returningValues.contains(suffixed)))
        return;
    code.replace(i, "DrawText", "turned " + std::string(suffixed) + " into DrawText");
}

void mendExceptionMessage(Code& code, int i) {
    const int first = startOfQualifiedName(code, i);
    if (code[i] == "exception" && code[i + 1] == "(" && code[i + 2] != ")" && isOneOf(code[first - 1], "throw new")) {
        code.replace(i, "runtime_error", "threw a runtime_error, since std::exception takes no message");
    }
}

/// Old versions of Microsoft's library take any type of number, and give whole ones.
void mendIntegerDistribution(Code& code, int i) {
    if (code[i] == "uniform_int_distribution" && code[i + 1] == "<" && isOneOf(code[i + 2], "float double"))
        code.replace(i + 2, "int", "gave uniform_int_distribution a type of whole numbers");
}

void mendTr1(Code& code, int i) {
    if (code[i] == "tr1" && code[i - 2] == "std" && code[i + 1] == "::") {
        code.remove(i, "removed 'tr1::'");
        code.remove(i + 1);
    }
}

/// Windows has its own names for locales. The shortest, "C", is the same everywhere.
void mendLocaleName(Code& code, int i) {
    const int name = code.isName(i + 1) ? i + 3 : i + 2;
    if (code[i] == "locale" && code[name - 1] == "(" && code.is(name, TokenKind::String) && code[name].size() > 3) {
        code.replace(name, "\"\"", "took the user's locale in place of " + std::string(code[name]));
    }
}

}  // namespace

void mendPlatform(Code& code, const Declarations& known) {
    for (int i = 0; i < code.size(); ++i) {
        mendWindowLong(code, i);
        mendMultimediaCasts(code, i);
        mendWindowProcedure(code, i);
        mendStreamPath(code, i, known);
        mendMinMax(code, i, known);
        mendDrawText(code, i, known);
        mendExceptionMessage(code, i);
        mendIntegerDistribution(code, i);
        mendTr1(code, i);
        mendLocaleName(code, i);
        mendIntegerSuffix(code, i);
    }
}

}  // namespace sprite9::port
