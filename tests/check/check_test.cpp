// That merging never shows, and the program that tells a user whether it does on their GPU.
#include "check/comparison.hpp"
#include "support/checks.hpp"
#include "support/shell.hpp"

namespace sprite9::check {
namespace {

TEST_CASE("optimised frames equal frames of one plain draw a sprite") {
    Device device({.size = Size{1, 1}});
    for (const Scene& scene : kScenes) {
        for (unsigned seed = 1; seed <= 2; ++seed) {
            CAPTURE(std::string(scene.name));
            CAPTURE(seed);
            const Drawn want = draw(device, scene.theme, seed, kAllOff);
            CHECK(largestDifference(draw(device, scene.theme, seed, {.mergeBlends = false}).pictures, want.pictures) ==
                  0);
            const Drawn got = draw(device, scene.theme, seed, {});
            CHECK(largestDifference(got.pictures, want.pictures) <= 1);
            CHECK(got.drawCalls * 2 < want.drawCalls);
        }
    }
}

TEST_CASE("a difference is found in any channel of any picture") {
    const std::vector<Image> plain(2, Image({3, 2}, Color{9, 9, 9, 9}));
    CHECK(largestDifference(plain, plain) == 0);
    for (const Color other : {Color{2, 9, 9, 9}, Color{9, 16, 9, 9}, Color{9, 8, 2, 9}, Color{9, 9, 9, 16}}) {
        std::vector<Image> changed = plain;
        changed[1].at(2, 1) = other;
        CHECK(largestDifference(plain, changed) == 7);
    }
    CHECK(largestDifference(plain, std::span(plain).first(1)) == 255);
    CHECK(largestDifference(plain, std::vector<Image>(2, Image({2, 3}))) == 255);
}

bool isOnMesa() { return Device({.size = Size{1, 1}}).caps().version.find("Mesa") != std::string::npos; }

std::string reportOf(const std::string& variables, const std::string& options) {
    return test::outputOf("env -u DISPLAY -u WAYLAND_DISPLAY " + variables + " " + test::shellWord(CHECK_PROGRAM) +
                          " " + options + " 2>&1; echo status $?");
}

TEST_CASE("sprite9-check reports the driver, each optimisation and a verdict") {
    // Mesa's softpipe starts at once, where llvmpipe would compile for minutes. Its anisotropic filter is unsteady.
    const std::string report = reportOf(
        "LIBGL_ALWAYS_SOFTWARE=1 GALLIUM_DRIVER=softpipe "
        "MESA_EXTENSION_OVERRIDE='-GL_ARB_texture_filter_anisotropic -GL_EXT_texture_filter_anisotropic'",
        "");
    CAPTURE(report);
    CHECK(report.find(isOnMesa() ? "- Renderer: softpipe" : "- Renderer: ") != std::string::npos);
    CHECK(report.find(" INVSRCALPHA ") != std::string::npos);
    for (const Switch& each : kSwitches) {
        const std::string row = "| " + std::string(each.name) + " off |";
        CHECK(report.find(row) < report.rfind(row));
    }
    CHECK(report.ends_with("The pictures agree.\nstatus 0\n"));
}

TEST_CASE("sprite9-check names an option that it does not know") {
    const std::string report = reportOf("", "--fast");
    CHECK(report.starts_with("sprite9-check: '--fast' is not understood"));
    CHECK(report.ends_with("status 2\n"));
}

TEST_CASE("sprite9-check fails a driver that draws nothing") {
    if (!isOnMesa()) return;  // No other can be told to be one.
    CHECK(reportOf("GALLIUM_NOOP=1 GALLIUM_THREAD=0", "--offscreen").ends_with("status 1\n"));
}

}  // namespace
}  // namespace sprite9::check
