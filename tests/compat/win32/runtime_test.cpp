// NOLINTBEGIN(modernize-avoid-c-arrays): the functions under test take them.
#include <fstream>

#include <dlfcn.h>

#include <io.h>
#include <windows.h>

#include "support/checks.hpp"
#include "support/temp_folder.hpp"

namespace sprite9::test {
namespace {

using namespace std::string_literals;

TEST_CASE("formats follow Microsoft's rules") {
    wchar_t wide[32];
    CHECK(swprintf_s(wide, L"%s %S %hs %3c %ld%%", L"日本", "é", "n", L'語', LONG{-1}) == 14);
    CHECK(wide == L"日本 é n   語 -1%"s);
    swprintf(wide, L"%I64d %.1f", 1LL << 40, 0.25 + 1);
    CHECK(wide == L"1099511627776 1.2"s);
    char narrow[8];
    CHECK(sprintf_s(narrow, "%s%S", "a", L"é") == 3);
    CHECK(narrow == "aé"s);
    CHECK(sprintf_s(narrow, "%d", 12345678) == -1);
    CHECK(narrow == ""s);
    CHECK(_snprintf_s(narrow, _TRUNCATE, "%d", 12345678) == -1);
    CHECK(narrow == "1234567"s);

    int number = 0;
    char letter = 0;
    CHECK(sscanf_s("7,x,overlong", "%d,%c,%s", &number, &letter, 1, narrow, 5) == 3);
    CHECK((number == 7 && letter == 'x' && narrow == "over"s));
    CHECK(swscanf_s(L"a b:3", L"%[^:]:%d", wide, 32, &number) == 2);
    CHECK((wide == L"a b"s && number == 3));
}

TEST_CASE("strings are copied, converted and refused") {
    char text[6];
    CHECK((strcpy_s(text, "abc") == 0 && strcat_s(text, "de") == 0 && text == "abcde"s));
    CHECK((strcat_s(text, "f") == ERANGE && text == ""s));
    CHECK((strncpy_s(text, "abcdefgh", _TRUNCATE) == STRUNCATE && text == "abcde"s));
    CHECK((_itoa_s(-42, text, 10) == 0 && text == "-42"s));
    wchar_t wide[9];
    CHECK(_itow(-1, wide, 16) == L"ffffffff"s);
    std::size_t count = 0;
    CHECK((mbstowcs_s(&count, nullptr, 0, "né", 2) == 0 && count == 3));
    CHECK((mbstowcs_s(&count, wide, "née", 2) == 0 && count == 3 && wide == L"né"s));
    CHECK(MultiByteToWideChar(CP_ACP, 0, "né", -1, nullptr, 0) == 3);
    CHECK(WideCharToMultiByte(CP_UTF8, 0, L"日本", 2, text, 5, nullptr, nullptr) == 0);
    CHECK(max(1, 2.5) == 2.5);
}

TEST_CASE("rand gives Windows' numbers, and the clocks count a sleep") {
    srand(1);
    CHECK(std::array{rand(), rand(), rand()} == std::array{41, 18467, 6334});
    const clock_t start = clock();
    const DWORD tick = GetTickCount();
    Sleep(20);
    CHECK((clock() - start >= 20 && GetTickCount() - tick >= 20 && CLOCKS_PER_SEC == 1000));
}

TEST_CASE_FIXTURE(TempFolder, "every kind of file stream opens as on Windows, with the library's fopen left alone") {
    write("Data/Map.txt", "one\r\ntwo\r\n");
    const std::string name = path.string() + "\\DATA\\map.txt";
    std::wstring wide;
    CHECK((std::getline(std::wifstream(std::wstring(name.begin(), name.end())), wide) && wide == L"one"));
    std::filebuf buffer;
    CHECK((buffer.open(name.c_str(), std::ios::in) == &buffer && buffer.pubseekoff(0, std::ios::end) == 8));

    std::basic_fstream<char> both(std::filesystem::path(name), std::ios::out | std::ios::app);
    std::fstream moved = std::move(both);
    moved << "three";
    moved.close();
    CHECK((moved.good() && !moved.rdbuf()->is_open() && std::filesystem::file_size(path / "Data/Map.txt") == 15));
    moved.open("no\\such.txt");
    CHECK(moved.fail());

    FILE* file = std::fopen(name.c_str(), "rb");
    REQUIRE(file != nullptr);
    fclose(file);
    const auto librarys = reinterpret_cast<FILE* (*)(const char*, const char*)>(dlsym(RTLD_DEFAULT, "fopen"));
    CHECK(librarys(name.c_str(), "rb") == nullptr);
}

TEST_CASE_FIXTURE(TempFolder, "files are found despite backslashes and case, and text mode drops CR") {
    write("Data/Map.txt", "one\r\ntwo\r\n");
    const std::string name = path.string() + "\\data\\MAP.TXT";
    std::string line;
    CHECK((std::getline(std::ifstream(name), line) && line == "one"));
    CHECK((std::getline(std::ifstream(name, std::ios::binary), line) && line == "one\r"));
    FILE* file = nullptr;
    REQUIRE(fopen_s(&file, name.c_str(), "rt") == 0);
    char text[16] = {};
    CHECK(fread(text, 1, sizeof text, file) == 8);
    fclose(file);
    CHECK(fopen_s(&file, "no\\such.txt", "r") == ENOENT);

    std::ofstream(name) << "saved";
    HANDLE handle = CreateFile(name.c_str(), GENERIC_READ, 0, nullptr, OPEN_EXISTING, 0, nullptr);
    DWORD done = 0;
    CHECK((GetFileSize(handle, nullptr) == 5 && SetFilePointer(handle, -3, nullptr, FILE_END) == 2));
    CHECK((ReadFile(handle, text, 9, &done, nullptr) == TRUE && std::string(text, done) == "ved"));
    CHECK(CloseHandle(handle) == TRUE);
    CHECK(CloseHandle(handle) == FALSE);
    CHECK(CreateFile("nothing", GENERIC_READ, 0, nullptr, OPEN_EXISTING, 0, nullptr) == INVALID_HANDLE_VALUE);
    CHECK(GetLastError() == ERROR_FILE_NOT_FOUND);
    CHECK(_access(name.c_str(), 0) == 0);
}

TEST_CASE_FIXTURE(TempFolder, "a search lists in Windows' order, and an ini file keeps what it had") {
    for (const char* name : {"Art/B.PNG", "Art/a.png", "Art/c.txt"}) write(name, "");
    WIN32_FIND_DATAW found{};
    HANDLE search = FindFirstFile((path.string() + "\\art\\*.png").c_str(), &found);
    CHECK(found.cFileName == L"a.png"s);
    CHECK((FindNextFile(search, &found) == TRUE && found.cFileName == L"B.PNG"s));
    CHECK((FindNextFile(search, &found) == FALSE && GetLastError() == ERROR_NO_MORE_FILES));
    FindClose(search);

    write("game.ini", "[Video]\r\nWidth = 800\r\n[Player]\r\nName=\"Ada\"\r\n");
    const std::string ini = path / "GAME.INI";
    WritePrivateProfileString("video", "height", "600", ini.c_str());
    WritePrivateProfileString("video", "WIDTH", "640", ini.c_str());
    CHECK(GetPrivateProfileInt("Video", "Width", 0, ini.c_str()) == 640);
    CHECK(GetPrivateProfileInt("Video", "Height", 0, ini.c_str()) == 600);
    CHECK(GetPrivateProfileInt("Player", "Height", 7, ini.c_str()) == 7);
    char name[8];
    CHECK((GetPrivateProfileString("player", "name", "", name, 8, ini.c_str()) == 3 && name == "Ada"s));
}

TEST_CASE("a thread waits for an event") {
    HANDLE event = CreateEvent(nullptr, FALSE, FALSE, nullptr);
    HANDLE thread = CreateThread(
        nullptr, 0, [](void* go) { return WaitForSingleObject(go, INFINITE); }, event, 0, nullptr);
    CHECK(WaitForSingleObject(thread, 0) == WAIT_TIMEOUT);
    SetEvent(event);
    CHECK(WaitForSingleObject(thread, INFINITE) == WAIT_OBJECT_0);
    CHECK(WaitForSingleObject(event, 0) == WAIT_TIMEOUT);
    CloseHandle(thread);
    CloseHandle(event);
}

TEST_CASE("a glyph has GDI's rows and levels, and lies within its cell") {
    HDC context = GetDC(nullptr);
    HFONT font = CreateFont(40, 0, 0, 0, FW_BOLD, 0, 0, 0, 0, 0, 0, 0, 0, "Arial");
    SelectObject(context, font);
    TEXTMETRIC cell{};
    REQUIRE(GetTextMetrics(context, &cell) == TRUE);
    CHECK(cell.tmHeight == 40);
    GLYPHMETRICS glyph{};
    std::vector<BYTE> levels(GetGlyphOutline(context, 'H', GGO_GRAY4_BITMAP, &glyph, 0, nullptr, nullptr));
    REQUIRE(levels.size() == (glyph.gmBlackBoxX + 3) / 4 * 4 * glyph.gmBlackBoxY);
    GetGlyphOutline(context, 'H', GGO_GRAY4_BITMAP, &glyph, levels.size(), levels.data(), nullptr);
    CHECK(*std::max_element(levels.begin(), levels.end()) == 16);
    CHECK(
        (glyph.gmptGlyphOrigin.y == static_cast<LONG>(glyph.gmBlackBoxY) && glyph.gmptGlyphOrigin.y <= cell.tmAscent));
    CHECK(AddFontResource("no-such.ttf") == 0);
    CHECK((DeleteObject(font) == TRUE && ReleaseDC(nullptr, context) == 1));
}

TEST_CASE("GetFullPathName resolves dots, and points at the last part") {
    std::array<WCHAR, 16> full{};
    WCHAR* last = nullptr;
    CHECK(GetFullPathName(R"(\no\such\..\é.png)", 4, full.data(), &last) == 10);
    REQUIRE(GetFullPathName(R"(\no\such\..\é.png)", 16, full.data(), &last) == 9);
    CHECK(full.data() == std::wstring(LR"(\no\é.png)"));
    CHECK(last == &full[4]);
}

}  // namespace
}  // namespace sprite9::test
// NOLINTEND(modernize-avoid-c-arrays)
