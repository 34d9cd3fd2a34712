// The messages are those of GCC 12, Clang 14 and GNU ld. bindings/ and faulty/ meet the real compiler.
#include <random>

#include "port/common/strings.hpp"
#include "port/syntax/expressions.hpp"
#include "port/trial/bindings.hpp"
#include "port/trial/leniencies.hpp"
#include "port/trial/process.hpp"
#include "support/checks.hpp"
#include "support/temp_folder.hpp"

namespace sprite9::port {
namespace {

/// The @ stands before the token that is pointed at. The result has the range in brackets.
std::string bracketed(const std::string& marked, Range (*rangeAt)(const Code&, int)) {
    Report report;
    Code code("a.cpp", replaced(marked, "@", ""), report);
    const std::optional<int> token = code.tokenAt(1, marked.find('@') + 1);
    code.wrap(rangeAt(code, token.value_or(-1)), "[", "]");
    return code.edited();
}

TEST_CASE("an expression is found from its operator, by precedence") {
    CHECK(bracketed("f(a, b @* c + d);", operationAt) == "f(a, [b * c] + d);");
    CHECK(bracketed("f(a - b * c @- d - e);", operationAt) == "f([a - b * c - d] - e);");
    CHECK(bracketed("out >> a.b->c@(1, 2) >> d;", operationAt) == "out >> [a.b->c(1, 2)] >> d;");
    CHECK(bracketed("f(P<int, int>(1, 2) @* -k, 3);", operationAt) == "f([P<int, int>(1, 2) * -k], 3);");
    CHECK(bracketed("if (a) b @+ c == d;", operationAt) == "if (a) [b + c] == d;");
    CHECK(bracketed("{} v = a < b @? c : d;", operationAt) == "{} v = [a < b ? c : d];");
    CHECK(bracketed("A() : b(1, T(2@)) {}", operationAt) == "A() : b(1, [T(2)]) {}");
    CHECK(bracketed("#define M a @+ b", operationAt) == "#define M a + b");
    CHECK(bracketed("f(x, @a * b + c, y);", argumentAt) == "f(x, [a * b + c], y);");
}

TEST_CASE("errors are read once each, at a line of the port") {
    const auto errors = readDiagnostics(R"([1/3] Building CXX object a.o
In file included from /the port/src/a.cpp:1:
/the port/src/x/../a.h:3:14: error: 'b' was not declared in this scope
/the port/src/a.h:2:5: note: declared here
/the port/src/a.cpp:15:14:   required from here
/usr/include/c++/12/bits/predefined_ops.h:45:23: error: no match for 'operator<'
[2/3] Building CXX object b.o
/the port/src/a.h:3:14: error: 'b' was not declared in this scope
/usr/include/c++/v1/algorithm:9:9: error: invalid operands to binary expression
/the port/src/b.cpp:7:10: note: in instantiation of function template specialization 'std::sort' requested here
/the port/src/b.cpp:8:10: fatal error: 'dwmapi.h' file not found
[3/3] Linking CXX executable game
a.cpp:(.text+0x5): undefined reference to `BASS_Init'
/usr/bin/ld: b.o:(.bss+0x0): multiple definition of `score'; a.o:(.bss+0x0): first defined here
collect2: error: ld returned 1 exit status
)",
                                        "/the port");
    REQUIRE(errors.size() == 6);
    CHECK(errors[0].place == Place{"src/a.h", 3, 14});
    CHECK(errors[0].notes == std::vector<std::string>{"declared here"});
    CHECK(errors[1].place == Place{"src/a.cpp", 15});
    CHECK(errors[2].place == Place{"src/b.cpp", 7});
    CHECK(errors[3].message == "'dwmapi.h' file not found");
    CHECK(errors[4].message == "nothing defines `BASS_Init'");
    CHECK(errors[5].message == "two files define `score'");
}

TEST_CASE("an error at any place leaves the lines as they were") {
    const auto words =
        splitList("( ) { } [ ] < > & , ; = :: # ? : * a T sprite9 lvalue if for template class void return", ' ');
    const std::vector<Diagnostic> kinds{
        {{}, "cannot bind non-const lvalue reference of type 'T&' to an rvalue", {"initializing argument 1"}},
        {{}, "non-const lvalue reference to type 'T' cannot bind", {"passing argument to parameter"}},
        {{}, "no matching function", {"candidate function not viable: expects an lvalue for 2nd argument"}},
        {{}, "no matching function", {"candidate function not viable: expects an lvalue"}},
        {{}, "storage size of 'a' isn't known"},
        {{}, "redeclaration of 'a'"},
        {{}, "'a' was not declared in this scope"},
        {{}, "ordered comparison of pointer with integer zero"},
        {{}, "'static void T::a()' cannot be declared"}};
    std::mt19937 random(15);
    for (int round = 0; round < 1000; ++round) {
        std::string text;
        for (int i = 1; i <= 20; ++i) text += words[random() % words.size()] + (i % 10 == 0 ? "\n" : " ");
        Report report;
        Code code("a.cpp", text, report);
        Diagnostic error = kinds[random() % kinds.size()];
        error.place = {"a.cpp", random() % 4, random() % 30};
        mendBindings(code, {&error, 1});
        std::vector<StaticClash> clashes;
        mendLeniencies(code, {&error, 1}, clashes);
        CHECK(linesOf(code.edited()).size() == 2);
    }
}

TEST_CASE_FIXTURE(test::TempFolder, "a program gets its words as text, and one that is missing has failed") {
    const Finished echoed = runProgram({"printf", "%s", "$(a) ; 'b' *"}, path / "log");
    CHECK(echoed.succeeded);
    CHECK(echoed.output == "$(a) ; 'b' *");
    CHECK_FALSE(runProgram({"false"}, path / "log").succeeded);
    CHECK_FALSE(runProgram({"sprite9-no-such-program"}, path / "log").succeeded);
}

}  // namespace
}  // namespace sprite9::port
