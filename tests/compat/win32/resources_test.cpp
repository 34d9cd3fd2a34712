// Resources, icons and cursors.
#include <random>

#include "compat/win32/resources/icon_file.hpp"
#include "compat/win32/resources/icons.hpp"
#include "icon_files.hpp"
#include "support/temp_folder.hpp"
#include "test_window.hpp"

// NOLINTBEGIN(performance-no-int-to-ptr)
namespace sprite9::test {
namespace {

platform::CursorPicture decodeIcon(const std::string& file) {
    return win32::decodeIconFile(std::as_bytes(std::span(file)));
}

std::string bytesOfResource(HRSRC resource) {
    return {static_cast<const char*>(LockResource(LoadResource(nullptr, resource))), SizeofResource(nullptr, resource)};
}

TEST_CASE("a resource is found by number or by name, in either case and width") {
    sprite9AddResource("#10", "#101", "a\0b", 3);
    sprite9AddResource("level", "First", "one", 3);
    sprite9AddResource("level", "FIRST", "two", 3);
    CHECK(bytesOfResource(FindResource(nullptr, MAKEINTRESOURCEW(101), RT_RCDATA)) == std::string("a\0b", 3));
    CHECK(FindResource(nullptr, "#101", RT_RCDATA) != nullptr);
    CHECK(bytesOfResource(FindResource(nullptr, L"fIRST", "LEVEL")) == "one");
    CHECK(FindResource(nullptr, "first", RT_RCDATA) == nullptr);
    CHECK(GetLastError() == ERROR_RESOURCE_NAME_NOT_FOUND);
    CHECK((LoadResource(nullptr, nullptr) == nullptr && SizeofResource(nullptr, nullptr) == 0));

    static const std::string kBitmap = "BM" + littleEndian(4, {58, 0, 54}) + infoHeader(1, 1, 24) + "bgr.";
    sprite9AddResource(RT_BITMAP, "dot", kBitmap.data(), kBitmap.size());
    CHECK(bytesOfResource(FindResource(nullptr, "dot", RT_BITMAP)) == kBitmap.substr(14));

    const TempFolder folder;
    folder.write("dot.bmp", kBitmap);
    for (HANDLE bitmap : {HANDLE{LoadBitmap(nullptr, "DOT")},
                          LoadImage(nullptr, (folder.path / "dot.bmp").c_str(), IMAGE_BITMAP, 0, 0, LR_LOADFROMFILE)}) {
        BITMAP described{};
        REQUIRE(GetObject(bitmap, sizeof described, &described) == sizeof described);
        CHECK(std::string(static_cast<const char*>(described.bmBits), 3) == "bgr");
        DeleteObject(bitmap);
    }
    CHECK(LoadBitmap(nullptr, "absent") == nullptr);
}

TEST_CASE("LoadString gives as much as fits, or a pointer to all of it") {
    sprite9AddString(7, "naïve");
    std::array<WCHAR, 4> text{};
    CHECK((LoadString(nullptr, 7, text.data(), 4) == 3 && text.data() == std::wstring(L"naï")));
    CHECK((LoadString(nullptr, 8, text.data(), 4) == 0 && text[0] == 0));
    const WCHAR* whole = nullptr;
    REQUIRE(LoadString(nullptr, 7, reinterpret_cast<WCHAR*>(&whole), 0) == 5);
    CHECK(whole == std::wstring(L"naïve"));
}

TEST_CASE("an icon file gives its largest picture, clear where its mask or its alpha says") {
    const std::string dot = infoHeader(1, 2, 32) + littleEndian(4, {0x80102030, 0x80});
    CHECK(decodeIcon(iconFile(IconKind::Icon, {{1, dot}})).image.at(0, 0) == Color::argb(0x80102030));

    const auto [image, hotSpot] = decodeIcon(iconFile(IconKind::Cursor, {{2, maskedPicture()}, {1, dot}}));
    CHECK(image == Image({2, 2}, {kRed, Color::argb(0x00FF0000), kBlue, kRed}));
    CHECK(hotSpot == Point{1, 0});

    CHECK_ERROR(decodeIcon("RIFF....ACON"), InvalidData, "animated cursors");
    CHECK_ERROR(decodeIcon("BM......"), InvalidData, "neither an icon nor a cursor");
    CHECK_ERROR(decodeIcon(iconFile(IconKind::Icon, {})), InvalidData, "no picture");
}

TEST_CASE("an icon file that is cut short is refused, and a damaged one does no harm") {
    const std::string whole = iconFile(IconKind::Icon, {{2, maskedPicture()}});
    for (std::size_t size = 0; size < whole.size(); ++size) CHECK(errorOf([&] { decodeIcon(whole.substr(0, size)); }));
    std::mt19937 random(1);
    for (int round = 0; round < 2000; ++round) {
        std::string damaged = whole;
        damaged[random() % damaged.size()] = static_cast<char>(random());
        Size size;
        errorOf([&] { size = decodeIcon(damaged).image.size(); });
        REQUIRE(size.width * size.height <= 256 * 256);
    }
}

TEST_CASE_FIXTURE(TestWindow, "a class's cursor comes back when the mouse moves, unless the game sees to it") {
    static const std::string kFile = iconFile(IconKind::Cursor, {{2, maskedPicture()}});
    sprite9AddResource(RT_GROUP_CURSOR, "#5", kFile.data(), kFile.size());
    HCURSOR own = LoadCursor(GetModuleHandle(nullptr), MAKEINTRESOURCE(5));
    CHECK(std::holds_alternative<platform::CursorPicture>(win32::objectOf<win32::Icon>(own)->look));
    CHECK((DestroyCursor(own) == TRUE && LoadCursor(GetModuleHandle(nullptr), "#5") == own));
    HCURSOR hand = LoadCursor(nullptr, IDC_HAND);
    CHECK(hand != LoadCursor(nullptr, IDC_ARROW));

    SetClassLongPtr(handle, GCLP_HCURSOR, reinterpret_cast<LONG_PTR>(own));
    SetCursor(hand);
    ignored = WM_SETCURSOR;
    happen({MouseMoveEvent{{1, 1}, {}}});
    CHECK(GetCursor() == hand);
    ignored = WM_NULL;
    happen({MouseMoveEvent{{2, 2}, {}}});
    CHECK(SetCursor(LoadCursor(nullptr, IDC_ARROW)) == own);

    const TempFolder folder;
    folder.write("Art/Aim.cur", kFile);
    HCURSOR loaded = LoadCursorFromFile((folder.path.string() + "\\art\\aim.CUR").c_str());
    CHECK((loaded != nullptr && DestroyCursor(loaded) == TRUE && DestroyCursor(loaded) == FALSE));
    CHECK(LoadCursorFromFile("no-such.cur") == nullptr);
}

}  // namespace
}  // namespace sprite9::test
// NOLINTEND(performance-no-int-to-ptr)
