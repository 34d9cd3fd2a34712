// Rewrites Microsoft's printf and scanf formats into standard ones, and leaves the work to the C library.
#include <algorithm>
#include <array>
#include <clocale>
#include <tuple>
#include <vector>

#ifdef __APPLE__
#include <xlocale.h>
#endif

#include "compat/win32/base/text.hpp"
#include "support/log.hpp"
#include "support/paths.hpp"

namespace sprite9::win32 {
namespace {

constexpr std::size_t kMaxFormattedLength = std::size_t{1} << 24;
constexpr std::size_t kMaxScannedValues = 32;

/// While it lives, the C library converts between wide and narrow text as UTF-8, and writes a decimal point.
class Utf8Locale {
public:
    Utf8Locale() : previous_(uselocale(utf8Locale())) {}
    Utf8Locale(const Utf8Locale&) = delete;
    Utf8Locale& operator=(const Utf8Locale&) = delete;
    ~Utf8Locale() { uselocale(previous_); }

private:
    static locale_t utf8Locale() {
        static locale_t locale = [] {
            locale_t found = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
            return found != nullptr ? found : newlocale(LC_CTYPE_MASK, "UTF-8", nullptr);  // As macOS names it.
        }();
        return locale;
    }

    locale_t previous_;
};

/// What follows a %.
struct Conversion {
    std::string options;  ///< Flags, width and precision.
    std::string size;
    std::string kind;

    bool takesText() const { return kind == "s" || kind == "c" || kind.starts_with('['); }
};

std::string takeSpan(std::string_view& rest, std::size_t length) {
    std::string taken(rest.substr(0, length));
    rest.remove_prefix(taken.size());
    return taken;
}

Conversion takeConversion(std::string_view& rest, bool isWideFormat) {
    Conversion conversion;
    conversion.options = takeSpan(rest, rest.find_first_not_of("-+ #0123456789.*"));
    const bool isSized = rest.starts_with("I64") || rest.starts_with("I32");
    std::string size = takeSpan(rest, isSized ? 3 : rest.find_first_not_of("hlLwIzjt"));
    const std::size_t setEnd = rest.starts_with('[') ? rest.find(']', rest.starts_with("[^") ? 3 : 2) : 0;
    conversion.kind = takeSpan(rest, setEnd == std::string_view::npos ? setEnd : setEnd + 1);

    const bool isOtherWidth = conversion.kind == "S" || conversion.kind == "C";
    if (isOtherWidth) conversion.kind = foldCase(conversion.kind);
    if (conversion.takesText()) {
        size = (size.empty() ? isWideFormat != isOtherWidth : size != "h") ? "l" : "";
    } else if (size.starts_with('I')) {
        size = size == "I64" ? "ll" : size == "I" ? "z" : "";
    }
    conversion.size = size;
    return conversion;
}

/// `adjust` may change each conversion.
template <class Adjust>
std::string standardFormat(Text format, Adjust adjust) {
    const std::string text = utf8(format);
    std::string result;
    for (std::string_view rest = text; !rest.empty();) {
        result += takeSpan(rest, rest.find('%'));
        if (takeSpan(rest, 1).empty() || rest.empty()) break;
        Conversion conversion = takeConversion(rest, format.wide != nullptr);
        adjust(conversion);
        result += "%" + conversion.options + conversion.size + conversion.kind;
    }
    return result;
}

/// Calls vsnprintf or vswprintf with ever more room.
template <class Char, class Print>
std::basic_string<Char> printed(const std::basic_string<Char>& format, va_list values, Print print) {
    for (std::basic_string<Char> text(256, 0); text.size() <= kMaxFormattedLength; text.resize(text.size() * 4)) {
        va_list copy;
        va_copy(copy, values);
        errno = 0;
        const int length = print(text.data(), text.size(), format.c_str(), copy);
        va_end(copy);
        if (length >= 0 && static_cast<std::size_t>(length) < text.size()) return text.substr(0, length);
        if (length < 0 && errno == EILSEQ) break;
    }
    return {};
}

std::string formatted(Text format, va_list values) {
    const std::string standard = standardFormat(format, [](Conversion& conversion) {
        if (conversion.size == "l" && !conversion.takesText()) conversion.size.clear();  // As LONG and DWORD need.
    });
    const Utf8Locale locale;
    if (format.wide == nullptr) return printed(standard, values, vsnprintf);
    return support::toUtf8(printed(support::toWide(standard), values, vswprintf));
}

}  // namespace
}  // namespace sprite9::win32

namespace sprite9::msvc {

int formatList(TextBuffer to, size_t size, Overflow overflow, Text format, va_list values) {
    const std::string text = win32::formatted(format, values);
    const std::size_t length = format.wide != nullptr ? support::toWide(text).size() : text.size();
    if (win32::isNull(to)) return static_cast<int>(length);
    const errno_t failure = strncpy_s(to, size, text.c_str(), overflow == Overflow::Truncate ? _TRUNCATE : kUnbounded);
    return failure == 0 ? static_cast<int>(length) : -1;
}

int format(TextBuffer to, size_t size, Overflow overflow, Text format, ...) {
    va_list values;
    va_start(values, format);
    const int length = formatList(to, size, overflow, format, values);
    va_end(values);
    return length;
}

int print(FILE* file, Text format, ...) {
    va_list values;
    va_start(values, format);
    const std::string text = win32::formatted(format, values);
    va_end(values);
    return file != nullptr && fputs(text.c_str(), file) >= 0 ? static_cast<int>(text.size()) : -1;
}

int scanList(FILE* file, Text text, Text format, const ScanArgument* arguments, size_t count) {
    std::vector<void*> places;
    std::size_t next = 0;
    const std::string standard = win32::standardFormat(format, [&](win32::Conversion& conversion) {
        if (conversion.kind == "%" || conversion.options.starts_with('*')) return;
        places.push_back(next < count ? arguments[next++].to : nullptr);
        if (next == count || arguments[next].to != nullptr) return;
        const std::size_t room = arguments[next++].size;
        if (conversion.takesText() && conversion.kind != "c" && conversion.options.empty() && room > 1) {
            conversion.options = std::to_string(room - 1);
        }
    });
    std::array<void*, win32::kMaxScannedValues> all{};
    if (places.size() > all.size() || std::count(places.begin(), places.end(), nullptr) > 0) {
        support::logOnce("scanf_s needs a pointer for each conversion, and takes at most 32: " + standard);
        return EOF;
    }
    std::copy(places.begin(), places.end(), all.begin());
    const win32::Utf8Locale locale;
    const auto scanInto = [&](auto... to) {
        return file != nullptr ? fscanf(file, standard.c_str(), to...)
                               : sscanf(win32::utf8(text).c_str(), standard.c_str(), to...);
    };
    return std::apply(scanInto, all);
}

}  // namespace sprite9::msvc
