#include "port/encoding/code_pages.hpp"

#include <algorithm>
#include <cstdint>
#include <vector>

#include <iconv.h>

#include <sprite9/error.hpp>

#include "port/common/strings.hpp"
#include "support/text_file.hpp"

namespace sprite9::port {
namespace {

bool hasHighBytes(std::string_view text) { return std::any_of(text.begin(), text.end(), isHighByte); }

class Converter {
public:
    explicit Converter(const std::string& codePage) : handle_(iconv_open("UTF-8", codePage.c_str())) {}
    Converter(const Converter&) = delete;
    Converter& operator=(const Converter&) = delete;
    ~Converter() {
        if (exists()) iconv_close(handle_);
    }

    bool exists() const { return reinterpret_cast<std::intptr_t>(handle_) != -1; }

    /// Appends as much as is valid to `utf8`, and returns the rest.
    std::string_view convert(std::string_view bytes, std::string& utf8) {
        if (!exists()) return bytes;
        std::string buffer(bytes.size() * 4 + 8, '\0');
        char* in = const_cast<char*>(bytes.data());
        char* out = buffer.data();
        std::size_t inLeft = bytes.size();
        std::size_t outLeft = buffer.size();
        iconv(handle_, &in, &inLeft, &out, &outLeft);
        iconv(handle_, nullptr, nullptr, &out, &outLeft);
        utf8.append(buffer.data(), out);
        return {in, inLeft};
    }

private:
    iconv_t handle_;
};

}  // namespace

bool isUtf8(std::string_view text) { return support::findInvalidUtf8(text) == std::string_view::npos; }

std::string windowsNameFor(std::string_view name) {
    const std::string key = replaced(replaced(lowerCase(name), "-", ""), "_", "");
    if (isOneOf(key, "shiftjis sjis 932 cp932 windows31j")) return "CP932";
    if (isOneOf(key, "euckr uhc 949 cp949")) return "CP949";
    if (isOneOf(key, "gbk gb2312 gb18030 936 cp936")) return "GBK";
    if (isOneOf(key, "big5 950 cp950")) return "CP950";
    if (isOneOf(key, "latin1 iso88591 1252 cp1252 windows1252")) return "WINDOWS-1252";
    if (key.size() == 4 && key.starts_with("125")) return "WINDOWS-" + key;
    return std::string(name);
}

std::string codePageNamed(std::string_view name) {
    std::string codePage = windowsNameFor(name);
    if (!codePage.empty() && Converter(codePage).exists()) return codePage;
    throw Error(ErrorCode::InvalidArgument,
                "there is no encoding '" + std::string(name) + "'; try shift-jis, cp949, gbk, big5 or windows-1252");
}

std::optional<std::string> convertToUtf8(std::string_view bytes, const std::string& codePage) {
    std::string utf8;
    if (!Converter(codePage).convert(bytes, utf8).empty()) return std::nullopt;
    return utf8;
}

std::string convertLeniently(std::string_view bytes, const std::string& codePage) {
    const std::string foreign = foreignLines(bytes);
    const auto samples = linesOf(foreign);
    const bool mostlyUtf8 =
        2 * static_cast<std::size_t>(std::count_if(samples.begin(), samples.end(), isUtf8)) >= samples.size();
    Converter converter(codePage);
    std::string utf8;
    for (std::string_view line : linesOf(bytes)) {
        if (!hasHighBytes(line) || (mostlyUtf8 && isUtf8(line))) {
            utf8 += line;
            continue;
        }
        constexpr std::size_t kStep = 4096;  // Keeps a line full of bad bytes from taking quadratic time.
        while (!line.empty()) {
            const std::string_view part = line.substr(0, kStep);
            const std::size_t taken = part.size() - converter.convert(part, utf8).size();
            if (taken == 0) support::appendUtf8(utf8, support::kReplacementCharacter);
            line.remove_prefix(std::max<std::size_t>(taken, 1));
        }
    }
    return utf8;
}

std::string foreignLines(std::string_view bytes) {
    std::string lines;
    for (const std::string_view line : linesOf(bytes)) {
        if (hasHighBytes(line)) lines.append(line).append(line.ends_with('\n') ? "" : "\n");
    }
    return lines;
}

}  // namespace sprite9::port
