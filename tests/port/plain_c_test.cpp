// How C that uses Windows is spelled in a port. extras/ checks that the result builds and runs.
#include "workspace.hpp"

namespace sprite9::port {
namespace {

TEST_CASE_FIXTURE(Workspace, "C that includes a Windows header is compiled as C++, and other C is not") {
    write("in/game/main.c", "#define UNICODE\n#include \"main.h\"\nint main() {}");
    write("in/game/main.h", "#include <WinUser.h>\n");
    write("in/plain.c", "#include <stdio.h>\n");
    port("in");
    CHECK(says("CMakeLists.txt", " c/game/main.cpp src/plain.c)"));
    CHECK(says("c/game/main.cpp", "#define UNICODE\n#endif\n#include <windows.h>\n"));
    CHECK(says("c/game/main.cpp", "extern \"C\" {\n#include \"../../src/game/main.c\"\n}"));
}

TEST_CASE_FIXTURE(Workspace, "C's calls of methods become those of C++") {
    const std::vector<std::pair<std::string, std::string>> forms{
        {"g.d->lpVtbl->Clear(g.d, 0, f(1, 2));", "g.d->Clear(0, f(1, 2));"},
        {"(*p)->lpVtbl->Release(*p);", "(*p)->Release();"},
        {"IDirect3DDevice9_SetFVF(*p, 2);", "(*p)->SetFVF( 2);"},
        {"if (t) IDirect3DTexture9_Release(t);", "if (t) (t)->Release();"},
        {"f(&IID_IDirectInput8, &other);", "f(IID_IDirectInput8, &other);"},
        {"IDirectInput8_CreateDevice(i, &d->guidInstance, &p, 0);", "(i)->CreateDevice( d->guidInstance, &p, 0);"},
        {"IsEqualGUID(id, &GUID_XAxis);", "IsEqualGUID(*(id), GUID_XAxis);"},
        {"memcmp(id, &GUID_XAxis, 16);", "memcmp(id, &GUID_XAxis, 16);"},
        {"void byAddress(const GUID* id) {}", "void byAddress(const GUID* id) {}"},
        {"void g() { byAddress(&GUID_XAxis); }", "void g() { byAddress(&GUID_XAxis); }"},
        {"int isX(REFGUID r) { IsEqualGUID(r, &GUID_XAxis); }", "int isX(REFGUID r) { IsEqualGUID(r, GUID_XAxis); }"},
        {"void h() { isX(&GUID_YAxis); }", "void h() { isX(GUID_YAxis); }"},
        {"void k() { inCpp(&GUID_ZAxis); }", "void k() { inCpp(GUID_ZAxis); }"},
        {"int new = this->class; char* s = \"new\";", "int new_ = this_->class_; char* s = \"new\";"},
    };
    std::string before = "#include <d3d9.h>\n";
    std::string after = before;
    for (const auto& [c, cpp] : forms) {
        before += c + "\n";
        after += cpp + "\n";
    }
    write("in/main.c", before);
    write("in/other.cpp", "#include \"shared.h\"\nint* p = new int;\nextern \"C\" void inCpp(REFIID id) {}");
    write("in/shared.h", "class A;");
    port("in");
    CHECK(ported("src/main.c") == after);
    CHECK(says("src/other.cpp", "new int"));
    CHECK(ported("src/shared.h") == "class A;");
}

}  // namespace
}  // namespace sprite9::port
