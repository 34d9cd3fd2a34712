// Assertions and printing for the engine's plain types.
#pragma once

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstdlib>
#include <optional>
#include <ostream>
#include <string>

#include <doctest/doctest.h>

#include <sprite9/error.hpp>
#include <sprite9/image.hpp>

#include "support/rects.hpp"

namespace sprite9 {

inline std::ostream& operator<<(std::ostream& out, Color color) {
    std::array<char, 16> text{};
    std::snprintf(text.data(), text.size(), "0x%08X", color.toArgb());
    return out << text.data();
}
inline std::ostream& operator<<(std::ostream& out, Size size) { return out << support::toString(size); }
inline std::ostream& operator<<(std::ostream& out, Rect area) { return out << support::toString(area); }

namespace test {

inline constexpr Color kBlack = Color::black();
inline constexpr Color kWhite = Color::white();
inline constexpr Color kRed = Color::rgb(0xFF0000);
inline constexpr Color kGreen = Color::rgb(0x00FF00);
inline constexpr Color kBlue = Color::rgb(0x0000FF);

/// Equal to any colour within `tolerance` in every channel: CHECK(pixel == Near{kRed}).
struct Near {
    Color color;
    int tolerance = 2;

    friend bool operator==(Color got, Near want) {
        const Color c = want.color;
        return std::max({std::abs(got.r - c.r), std::abs(got.g - c.g), std::abs(got.b - c.b), std::abs(got.a - c.a)}) <=
               want.tolerance;
    }
    friend std::ostream& operator<<(std::ostream& out, Near near) { return out << near.color << "~" << near.tolerance; }
};

inline int countOf(const Image& image, Color color) {
    return static_cast<int>(std::count(image.pixels().begin(), image.pixels().end(), color));
}

/// The Error that `action` throws, if it throws one.
template <class Action>
std::optional<Error> errorOf(Action&& action) {
    try {
        action();
    } catch (const Error& error) {
        return error;
    }
    return std::nullopt;
}

}  // namespace test
}  // namespace sprite9

/// Checks that `expression` throws an Error with the code `ErrorCode::name` and a message that contains `words`.
#define CHECK_ERROR(expression, name, words)                                                \
    do {                                                                                    \
        const auto thrown = sprite9::test::errorOf([&] { static_cast<void>(expression); }); \
        REQUIRE_MESSAGE(thrown.has_value(), #expression " did not throw");                  \
        const std::string thrownMessage = thrown->what();                                   \
        CAPTURE(thrownMessage);                                                             \
        CHECK(thrown->code() == sprite9::ErrorCode::name);                                  \
        CHECK(thrownMessage.find(words) != std::string::npos);                              \
    } while (false)
