// Reading resource scripts, as Microsoft's reference for the resource compiler describes them.
#include <random>

#include "port/resources/script.hpp"
#include "workspace.hpp"

namespace sprite9::port {
namespace {

struct Script : Workspace {
    /// Each resource as "type name path-or-bytes".
    std::vector<std::string> read(const std::string& text) {
        write("game.rc", text);
        resources = {};
        readResources(readWords(path / "game.rc", {.folder = path}, Decoder("", {})), resources, report);
        std::vector<std::string> all;
        all.reserve(resources.data.size());
        for (const Resource& each : resources.data)
            all.push_back(each.type + " " + each.name + " " + each.path + each.bytes);
        return all;
    }

    Resources resources;
    Report report;
};

const char* const kStudioScript = R"rc(// Microsoft's editor doesn't write more than this.
#include "Resource.h"
#include "winres.h"
#if !defined(AFX_RESOURCE_DLL) || defined(AFX_TARG_ENU)
LANGUAGE LANG_ENGLISH, SUBLANG_ENGLISH_US
#pragma code_page(1252)
#ifdef APSTUDIO_INVOKED
1 TEXTINCLUDE
BEGIN
    "#include ""winres.h""\r\n"
END
IDB_HERO BITMAP "editor.bmp"
#endif
IDI_MAIN ICON DISCARDABLE "res\\main.ico"
IDC_MENU MENU
BEGIN
    POPUP "&File" { MENUITEM "E&xit", 105 }
END
IDD_ABOUT DIALOGEX 0, 0, 170, 62
STYLE DS_SETFONT | WS_POPUP
FONT 8, "MS Shell Dlg"
BEGIN
    ICON 128,IDC_STATIC,14,14,21,20
END
IDB_HERO BITMAP "res\tiles.bmp"
IDB_NEXT bitmap res\next-one.bmp
Jump WAVE "jump.wav"
1 RT_MANIFEST "app.manifest"
#include "more.rc2"
#endif
LANGUAGE 0x11, 1
IDB_HERO BITMAP "japanese.bmp"
)rc";

TEST_CASE_FIXTURE(Script, "a script gives its files, under their numbers or their names") {
    write("resource.h",
          "#ifndef R_H\n#define R_H\n#define IDB_HERO 0x65\n#define IDB_NEXT (IDB_HERO + 1)\nint f();\n#endif");
    write("more.rc2", "7 300 \"a b.bin\"");
    CHECK(read(kStudioScript) == std::vector<std::string>{"#14 idi_main res\\main.ico", "#2 #101 res\\tiles.bmp",
                                                          "#2 #102 res\\next-one.bmp", "wave jump jump.wav",
                                                          "#300 #7 a b.bin"});
    CHECK(report.problems.empty());
}

TEST_CASE_FIXTURE(Script, "strings and data are written in the script itself") {
    const auto data = read(R"rc(#define TITLE 103
        STRINGTABLE DISCARDABLE BEGIN
            TITLE, "Say ""hi""\n\x41\101\q"
            TITLE+1
                L"\x263A"
            UNKNOWN "lost"
            5 ""
        END
        1 RCDATA { "ab", 0x0102, 3L, -1 })rc");
    CHECK(resources.strings == decltype(resources.strings){{5, ""}, {103, "Say \"hi\"\nAA\\q"}, {104, "☺"}});
    CHECK(data == std::vector{std::string("#10 #1 ab\2\1\3\0\0\0\xFF\xFF", 17)});
    REQUIRE(report.problems.size() == 1);
    CHECK(report.problems[0].line == 6);
}

TEST_CASE_FIXTURE(Script, "any script is read to its end") {
    const std::string whole =
        kStudioScript + std::string("#define A A A\nSTRINGTABLE { A (1 \"a\" }\nA RCDATA { (2) }");
    std::mt19937 random(1);
    for (int round = 0; round < 200; ++round) {
        std::string damaged = whole;
        damaged.erase(random() % damaged.size(), random() % 200);
        CHECK(read(damaged).size() < 100);
    }
}

TEST_CASE_FIXTURE(Workspace, "a resource's file is found as on Windows, and a missing one is reported") {
    write("in/main.cpp", "int main() {}");
    write("in/Art/Hero $(x).BMP", "hero");
    write("in/Art/far.bmp", "far");
    write("in/game.rc", R"rc(1 BITMAP "art\\hero $(X).bmp"
        2 BITMAP "C:\\Users\\author\\far.bmp"
        3 BITMAP "lost.bmp"
        STRINGTABLE { 1 """); //\n" })rc");
    port("in");
    CHECK(ported("resources/1_hero___X_.bmp") == "hero");
    CHECK(ported("resources/2_far.bmp") == "far");
    CHECK(says("PORTING.md", "game.rc:3: found no file lost.bmp"));
    CHECK(says("resources.cpp", R"c(sprite9AddString(1, "\"); //\012");)c"));
    CHECK(says("CMakeLists.txt", "(in resources.cpp src/main.cpp)"));
}

}  // namespace
}  // namespace sprite9::port
