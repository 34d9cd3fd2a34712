#include "port/common/strings.hpp"
#include "port/output/cmake_writer.hpp"
#include "workspace.hpp"

namespace sprite9::port {
namespace {

using namespace std::string_literals;

std::string projectOf(const std::string& body) { return "<Project>" + body + "</Project>"; }
std::string sourcesOf(const std::string& files) {
    return "<ItemGroup><ClCompile Include='" + files + "'/></ItemGroup>";
}

const char* const kTwoConfigurations = R"x(
    <ItemGroup><ProjectConfiguration Include="Debug|Win32"/><ProjectConfiguration Include="Release|x64"/></ItemGroup>
    <PropertyGroup><ProjectName>My Game</ProjectName><Lib>..\Lib %28old%29</Lib></PropertyGroup>
    <PropertyGroup Condition="'$(Configuration)|$(Platform)'=='Debug|Win32'"><CharacterSet>Unicode</CharacterSet></PropertyGroup>
    <ItemDefinitionGroup><ClCompile>
        <PreprocessorDefinitions>ALL;%(PreprocessorDefinitions)</PreprocessorDefinitions>
        <AdditionalIncludeDirectories>$(ProjectDir)$(Lib);$(DXSDK_DIR)Include;C:\SDK</AdditionalIncludeDirectories>
    </ClCompile></ItemDefinitionGroup>
    <ItemDefinitionGroup Condition="'$(Platform)' == 'x64' and '$(Unset)' == ''"><ClCompile>
        <PreprocessorDefinitions>WIDE=1;%(PreprocessorDefinitions)</PreprocessorDefinitions>
        <LanguageStandard>stdcpp17</LanguageStandard>
    </ClCompile></ItemDefinitionGroup>
    <ItemGroup>
        <ClCompile Include="MAIN.cpp"/><ClCompile Include="gone.cpp"/>
        <ClCompile Include="debug.cpp"><ExcludedFromBuild Condition="'$(Platform)'=='x64'">true</ExcludedFromBuild></ClCompile>
    </ItemGroup>)x";

TEST_CASE_FIXTURE(Workspace, "a project gives its sources, defines, include folders and character set") {
    write("game/g.vcxproj", projectOf(kTwoConfigurations));
    write("game/debug.cpp", "");
    write("lib (old)/Util.h", "");

    SUBCASE("of the first configuration") {
        write("game/main.cpp", "#include <util.h>\nint main() {}");
        CHECK(port("game/g.vcxproj").name == "My Game");
        CHECK(says("CMakeLists.txt", "add_executable(My_Game src/game/main.cpp src/game/debug.cpp)"));
        CHECK(says("CMakeLists.txt", "CXX_STANDARD 14 OUTPUT_NAME \"My Game\""));
        CHECK(says("CMakeLists.txt", "PRIVATE ALL UNICODE _UNICODE)"));
        CHECK(says("CMakeLists.txt", "PRIVATE \"src/lib (old)\")"));
        CHECK(says("src/game/main.cpp", "<Util.h>"));
        CHECK(says("PORTING.md", "gone.cpp is missing"));
    }
    SUBCASE("of the one that its strings agree with") {
        write("game/main.cpp", R"(int main() { MessageBox(0, "a", "b", 0); })");
        CHECK(port("game/g.vcxproj").configuration == "Release|x64");
        CHECK(says("CMakeLists.txt", "(My_Game src/main.cpp)"));
        CHECK(says("CMakeLists.txt", "CXX_STANDARD 17"));
        CHECK(says("CMakeLists.txt", "PRIVATE WIDE=1 ALL _MBCS)"));
    }
    SUBCASE("but not of one that it lacks") {
        write("game/main.cpp", "");
        CHECK_ERROR(port("game/g.vcxproj", {.configuration = "Final"}), InvalidArgument, "Debug|Win32, Release|x64");
    }
}

TEST_CASE_FIXTURE(Workspace, "UNICODE among a project's defines decides for the rules as it does for the build") {
    write("game/g.vcxproj", projectOf("<ItemDefinitionGroup><ClCompile><PreprocessorDefinitions>UNICODE"
                                      "</PreprocessorDefinitions></ClCompile></ItemDefinitionGroup>" +
                                      sourcesOf("main.cpp")));
    write("game/main.cpp", "struct Hud { void DrawText() {} }; int main() { Hud().DrawTextW(); }");
    port("game/g.vcxproj");
    CHECK(says("CMakeLists.txt", "PRIVATE UNICODE _UNICODE)"));
    CHECK(says("src/main.cpp", "Hud().DrawText();"));
}

TEST_CASE_FIXTURE(Workspace, "a solution's program takes in its libraries") {
    const auto entry = [](const std::string& name) {
        return R"(Project("{1}") = ")" + name + "\", \"" + name + "\\p.vcxproj\", \"{2}\"\r\nEndProject\r\n";
    };
    write("in/all.sln", "\xEF\xBB\xBF\r\n" + entry("Engine") + entry("Game") + entry("Editor"));
    write("in/engine/p.vcxproj",
          projectOf("<PropertyGroup><ConfigurationType>StaticLibrary</ConfigurationType></PropertyGroup>" +
                    sourcesOf("**\\*.cpp")));
    write("in/engine/deep/draw.cpp", "");
    write("in/editor/p.vcxproj", projectOf(""));
    write("in/game/p.vcxproj", projectOf(sourcesOf("main.cpp")));
    write("in/game/main.cpp", "int main() {}");
    CHECK_ERROR(port("in/all.sln"), InvalidArgument, "--project. Its projects are: Engine, Game, Editor");
    port("in/all.sln", {.project = "game"});
    CHECK(says("CMakeLists.txt", "src/game/main.cpp src/engine/deep/draw.cpp"));
}

TEST_CASE_FIXTURE(Workspace, "a project of Visual Studio 2008 is read too") {
    write("in/old.vcproj",
          R"(<VisualStudioProject Name="Old"><Configurations><Configuration Name="Debug|Win32" CharacterSet="1">
        <Tool Name="VCCLCompilerTool" PreprocessorDefinitions="A;B"/></Configuration></Configurations>
        <Files><Filter><File RelativePath=".\main.cpp"/></Filter></Files></VisualStudioProject>)");
    write("in/main.cpp", "int main() {}");
    port("in/old.vcproj");
    CHECK(says("CMakeLists.txt", "target_compile_definitions(Old PRIVATE A B UNICODE _UNICODE)"));
}

TEST_CASE_FIXTURE(Workspace, "includes are found as on Windows, and the SDK's copies are left behind") {
    write("in/a/main.cpp",
          "#include \"..\\B\\\\thing.H\"\n#include \"stdafx.h\"\n#include <Math.h>\n#include \"sdk/d3d9.h\"\n#include "
          "<fmod.hpp>\n");
    write("in/b/Thing.h", "");
    write("in/StdAfx.h", "\xFF\xFEi\0n\0t\0"s);
    write("in/a/sdk/d3d9.h", "");
    write("in/a/sdk/d3d9types.h", "");
    port("in");
    CHECK(ported("src/a/main.cpp") ==
          "#include \"../b/Thing.h\"\n#include \"../StdAfx.h\"\n#include <math.h>\n#include <d3d9.h>\n#include "
          "<fmod.hpp>\n");
    CHECK(ported("src/StdAfx.h") == "int");
    CHECK(says("PORTING.md", "-DFMOD_SDK=FOLDER"));
    CHECK_FALSE(fs::exists(path / "out/src/a/sdk"));
}

TEST_CASE_FIXTURE(Workspace, "a whole DirectX SDK in a game's folder is no part of the game") {
    write("in/main.cpp", "int main() {}");
    write("in/SDK/Include/dxsdkver.h", "");
    write("in/SDK/Utilities/Source/tool.cpp", "");
    write("in/SDK/Utilities/tool.bmp", "");
    port("in");
    CHECK(says("CMakeLists.txt", "(in src/main.cpp)"));
    CHECK_FALSE(fs::exists(path / "out/assets/SDK"));
}

TEST_CASE_FIXTURE(Workspace, "a game that was started in its build folder gets one") {
    write("in/main.cpp", R"(int main() { load("../img/a.png"); })");
    write("in/img/a.png", "a");
    port("in");
    CHECK(says("CMakeLists.txt", "sprite9_use_assets(in assets build)"));
    CHECK(ported("assets/build/../img/a.png") == "a");
}

TEST_CASE_FIXTURE(Workspace, "assets come along, from outside the project too, and debris does not") {
    write("in/game/main.cpp", "// \202\240\225\\\nint main() { load(\"..\\\\Art\\\\a.png\", \"lost.png\"); }");
    write("in/art/b.png", "b");
    write("in/art/a.png", "a");
    write("in/private/notes.txt", "");
    write("in/game/words.txt", "\202\240");
    write("in/game/Debug/main.obj", "");
    port("in/game");
    CHECK(says("src/game/main.cpp", "// あ表\nint main"));
    CHECK(ported("assets/art/b.png") == "b");
    CHECK(ported("assets/game/words.txt") == "あ");
    CHECK(says("CMakeLists.txt", "sprite9_use_assets(game assets game)"));
    CHECK(says("PORTING.md", "main.cpp:2: found no file lost.png"));
    CHECK_FALSE(fs::exists(path / "out/assets/private"));
    CHECK_FALSE(fs::exists(path / "out/assets/game/Debug"));
}

TEST_CASE_FIXTURE(Workspace, "an encoding that is in doubt is not guessed silently") {
    SUBCASE("Korean or Chinese") {
        write("in/main.cpp", "// \260\241\nint main() {}");
        port("in");
        CHECK(says("PORTING.md", "too little text to tell CP949 from GBK"));
    }
    SUBCASE("until it is named") {
        write("in/main.cpp", "// \260\241\nint main() {}");
        CHECK(port("in", {.encoding = "gbk"}).report.problems.empty());
        CHECK(says("src/main.cpp", "啊"));
    }
    SUBCASE("UTF-8 with a stray byte") {
        write("in/main.cpp", "// éèêëç \353\nint main() {}");
        port("in");
        CHECK(says("src/main.cpp", "éèêëç \uFFFD"));
        CHECK(says("PORTING.md", "not all of it is valid UTF-8"));
    }
}

TEST_CASE_FIXTURE(Workspace, "nothing is overwritten, and a failure leaves nothing") {
    write("in/main.cpp", "long a;");
    write("full/mine.txt", "");
    write("bad/cut.vcxproj", "<Project>\n<ItemGroup>");
    write("bad/empty.sln", "");
    CHECK_ERROR(port("in", {.output = path / "full"}), FileAccess, "is not empty");
    CHECK_ERROR(port("in", {.output = path / "in/port"}), InvalidArgument, "inside the game's folder");
    CHECK_ERROR(port("missing.sln"), FileNotFound, "missing.sln");
    CHECK_ERROR(port("bad/cut.vcxproj"), InvalidData, "line 2");
    CHECK_ERROR(port("bad/empty.sln"), InvalidData, "no C++ project");
    CHECK_ERROR(port("full"), InvalidData, "no C or C++ sources");
    CHECK_FALSE(fs::exists(path / "out"));
    port("in");
    CHECK(support::readTextFile(path / "in/main.cpp") == "long a;");
}

TEST_CASE("a game's names stay text in CMake") {
    CHECK(executableName("../a$(b)\"") == "_._a__b__");
    const std::string text = cmakeLists({.name = "test", .sources = {"src/a #1.cpp"}, .defines = {"S=\"${x};)\""}});
    CHECK(text.find(R"(add_executable(test_game "src/a #1.cpp"))") != std::string::npos);
    CHECK(text.find(R"x("S=\"\${x}\;)\"")x") != std::string::npos);
}

TEST_CASE_FIXTURE(Workspace, "a file is missing only where the code opens it") {
    write("game/main.cpp", R"(#define HERO L"a.png"
        const char* kTune = "b.wav"; const char* kUnused = "no.wav";
        int main() { LoadSprite(HERO); PlaySound(kTune, 0, 0); D3DXCreateTextureFromFile(d, TEXT("c.png"), &t);
            fopen("d.bmp", "rb"); fopen("no.bmp", "wb"); D3DXSaveSurfaceToFile("no.png"); Load(name + "_no.png");
            if (suffix == "no.jpg") puts("no.tga");
        #if 0
            Load("no.dds");
        #endif
        })");
    std::string missing;
    for (const Note& problem : port("game").report.problems) missing += splitList(problem.text, ' ').at(3);
    CHECK(missing == "a.png;b.wav;c.png;d.bmp;");
}

TEST_CASE_FIXTURE(Workspace, "a header that is skipped, or is the game's own, is no problem") {
    write("game/main.cpp", "#include \"fmodel.h\"\n#ifdef _XBOX\n#include \"console.h\"\n#endif\nint main() {}");
    write("game/fmodel.h", "");
    write("game/console.h", "#include <xtl.h>\n");
    CHECK(port("game").report.problems.empty());
    CHECK(says("src/console.h", "<xtl.h>"));
}

TEST_CASE_FIXTURE(Workspace, "a port that cannot be built here is written all the same, and says why") {
    write("game/main.cpp", "int main() { long a; }");
    write("package/sprite9-config.cmake", "message(FATAL_ERROR Broken)");
    const Outcome outcome = port("game", {.package = path / "package", .proof = Proof::Build});
    CHECK(outcome.verdict.starts_with("It has not been built"));
    CHECK(outcome.verdict.find("Broken") != std::string::npos);
    CHECK(says("src/main.cpp", "int a;"));
}

}  // namespace
}  // namespace sprite9::port
