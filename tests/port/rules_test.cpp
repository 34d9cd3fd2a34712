// What the rules must leave alone, and how they spell what they change. dialect/ checks that the result builds and
// runs.
#include "port/rules/rules.hpp"

#include <random>

#include "port/common/strings.hpp"
#include "port/rules/long_size.hpp"
#include "port/syntax/conditions.hpp"
#include "support/checks.hpp"

namespace sprite9::port {
namespace {

std::string mended(const std::string& text, Report* notes = nullptr) {
    Report report;
    Code code("game.cpp", text, notes != nullptr ? *notes : report);
    Declarations known;
    known.learn(code);
    markSkippedBranches(code, {"WIN32", "LEVEL=2"}, known);
    applyRules(code, known);
    mendLongs({&code, 1}, {});
    return code.edited();
}

TEST_CASE("standard C++ is left as it is") {
    for (const char* text : {
             "f(&a, &b.c, &d[g(1)], &(*p), &p->q().r, x & mask(1), (y) & z(2), &Type::method);",
             "int& at(int i); int* p = &at(1); int* q = &v.front();",
             "void move(Vec& v); void move(Vec* v) {} void g() { move(a); move(*b); move(c.d); }",
             "class A { A::Inner make(); void f() { A::g(); } int n = A::count(); friend void A::h(); };",
             "long long a; long double b; unsigned long long c; printf(\"%lld %lf %ls 100%%ld\");",
             "// &Vec(1) for each (a in b) long\nconst char* s = \"&Vec(1) long\"; auto r = R\"(\" long)\";",
             "unsigned int (*callback)(int); std::function<unsigned int(int)> f;",
             "#define JOIN(a, b) a##b\n#define WIDE(x) L##x\n#pragma region long things\n",
             "DWORD style = GetWindowLong(w, GWL_STYLE); std::ifstream in(name);",
             "#ifdef __GNUC__\nlong portable;\n#endif\n",
             "bool* done; void f() { *done = false; } A* g() { h([](int) { return false; }); return 0; }",
             "V& operator=(V& o); V& V::operator=(V& o) { o.p = 0; } V operator-(V& o) { return o.get(); }",
             R"(auto w = L"wide"; void skipIfstream(std::ifstream& in, int n); void f() { skipIfstream(in, 1); })",
             "void put(int v); void put(long v);",
             "void f(int a, V& v); void g() { f(P<int, V>(1) * 2, v); }",
         }) {
        CHECK(mended(text) == text);
    }
}

TEST_CASE("Microsoft's forms become standard ones") {
    CHECK(mended("f(&V(g(&W()), 2));") == "f(&sprite9::lvalue(V(g(&sprite9::lvalue(W())), 2)));");
    CHECK(mended("p = (RECT*)&a->box();") == "p = (RECT*)&sprite9::lvalue(a->box());");
    CHECK(mended("auto& it = m.find(1);") == "auto&& it = m.find(1);");
    CHECK(mended("for each (auto& a in f(b, c)) {}") == "for (auto& a : f(b, c)) {}");
    CHECK(mended("struct A { public: A::A(); A::~A(); static A* A::get(); };") ==
          "struct A { public: A(); ~A(); static A* get(); };");
    CHECK(mended("unsigned long int a; long b = long(c);") == "unsigned int a; int b = int(c);");
    CHECK(mended("SetWindowLongW(w, 0, reinterpret_cast<LONG>(p));") ==
          "SetWindowLongPtrW(w, 0, reinterpret_cast<LONG_PTR>(p));");
    CHECK(mended("wstring s; fstream f; f.open(s, ios::in);") ==
          "wstring s; fstream f; f.open(sprite9::streamPath(s), ios::in);");
}

TEST_CASE("a digit separator starts no character literal") {
    CHECK(mended("int m = 0xFF'FF; long a;") == "int m = 0xFF'FF; int a;");
    CHECK(mended("int m = 1'000; long a;") == "int m = 1'000; int a;");
}

TEST_CASE("a pointer survives its way through MCI") {
    CHECK(mended("p.dwCallback = (DWORD)window; mciSendCommand(id, MCI_PLAY, (DWORD)flags, (DWORD)(LPVOID)&p);") ==
          "p.dwCallback = (LONG_PTR)window; mciSendCommand(id, MCI_PLAY, (DWORD)flags, (LONG_PTR)(LPVOID)&p);");
}

TEST_CASE("each change and each problem has its line") {
    Report report;
    mended("/* one\ntwo */ long a;\nWSAStartup(2, &w);\nD3DCompile(p);\ncreateIrrKlangDevice();", &report);
    CHECK(describeNotes(report.changes, "") ==
          std::vector<std::string>{"game.cpp:2: turned long into int, since it has 32 bits on Windows"});
    const auto problems = describeNotes(report.problems, "");
    REQUIRE(problems.size() == 3);
    CHECK(problems[0].starts_with("game.cpp:3: WSAStartup: Winsock"));
    CHECK(problems[1].starts_with("game.cpp:4: D3DCompile: D3DCompile is not"));
    CHECK(problems[2].ends_with("or use sprite9::Audio"));
}

std::size_t problemsIn(const std::string& text) {
    Report report;
    mended(text, &report);
    return report.problems.size();
}

TEST_CASE("a name that only resembles an unsupported one is no problem") {
    for (const char* text : {
             R"(__asm__("nop"); __asm volatile("nop"); int f() __asm("g"); int __trying, _asmCount;)",
             "void DialogBoxes() {} void f() { DialogBoxes(); }",
             "void f() { font.DialogBox(1); ui->CreateDialog(); }",
             "#define WSAStartup(a) copy(a)\nvoid f() { WSAStartup(1); }",
         }) {
        CAPTURE(text);
        CHECK(problemsIn(text) == 0);
    }
    CHECK(problemsIn("void f() { __asm mov eax, 1\n _asm { nop } __try {} if (a) ::DialogBoxA(dc); }") == 4);
}

TEST_CASE("a branch that the compiler skips has no problems") {
    const auto isRead = [](const std::string& before) { return problemsIn(before + "\n__asm nop\n#endif\n") == 1; };
    for (const char* skipped :
         {"#if 0", "#ifdef _MSC_VER", "#if _MSC_VER >= 1400 && defined(__x86_64__)", "#ifndef WIN32", "#if LEVEL > 2",
          "#if LEVEL != 2 || !defined __GNUC__", "#ifdef __BORLANDC__", "#ifdef USE_ASM",
          "#if defined(__GNUC__)\n#else", "#if 1\n#elif 1", "#if 0\n#if 1\n#else\n#endif", "#if 0\n#if 0\n#else",
          "#if 0\n#define S(a) #endif"}) {
        CAPTURE(skipped);
        CHECK_FALSE(isRead(skipped));
    }
    for (const char* read : {"#if 1", "#ifdef WIN32", "#if (LEVEL <= 2)", "#if 0\n#else", "#if 0\n#elif LEVEL == 2",
                             "#define USE_ASM\n#ifdef USE_ASM", "#ifndef GUARD\n#define GUARD", "#ifdef __x86_64__",
                             "#ifdef __x86_64__\n#else", "#if 1 - 1 + 1", "#if 0\n#endif", "#endif\n#else", "#if"}) {
        CAPTURE(read);
        CHECK(isRead(read));
    }
}

TEST_CASE("files that declare the same thing agree on long") {
    const auto keepsLong = [](const std::string& library, const std::vector<std::string>& others) {
        Report report;
        std::vector<Code> files{{"library.h", "#ifdef __GNUC__\n#endif\n" + library, report}};
        for (const std::string& text : others) files.emplace_back(std::to_string(files.size()) + ".cpp", text, report);
        mendLongs(files, {});
        return files.back().edited() == others.back();
    };
    CHECK(keepsLong("struct H { static int fold(unsigned long v); };", {"int H::fold(unsigned long value) {}"}));
    CHECK(keepsLong("const long* table();", {"const long* table() { return 0; }"}));
    CHECK(keepsLong("extern unsigned long seed;", {"unsigned long seed = 1;"}));
    CHECK(keepsLong("struct A { static long count; };", {"long A::count;"}));
    CHECK(keepsLong("struct A { virtual long tell() const = 0; };",
                    {"struct B : A { long tell() const; };", "long B::tell() const {}"}));
    CHECK(keepsLong("long a();", {"long a() {} void b(long) {}", "void b(long);"}));

    CHECK_FALSE(keepsLong("long a();", {"void f() { long x = a(); }"}));
    CHECK_FALSE(keepsLong("struct A { long size; };", {"struct B { long size; };"}));
    CHECK_FALSE(keepsLong("void seek(long);", {"void seek(File* file, long to) {}"}));
}

TEST_CASE("any jumble of tokens keeps its lines") {
    const auto words = splitList(
        R"x(( ) { } [ ] < > & , ; = :: " ' \ # ## /* */ // A class for each in long virtual enum min R" include if else endif defined ! ||)x",
        ' ');
    std::mt19937 random(9);
    for (int round = 0; round < 300; ++round) {
        std::string text;
        for (int i = 0; i < 60; ++i)
            text += words[random() % words.size()] + std::array{"", " ", " ", "\n"}[random() % 4];
        const std::string result = mended(text);
        CHECK(std::count(result.begin(), result.end(), '\n') == std::count(text.begin(), text.end(), '\n'));
    }
}

}  // namespace
}  // namespace sprite9::port
