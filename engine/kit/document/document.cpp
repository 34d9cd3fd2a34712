#include "kit/document/document.hpp"

#include <iconv.h>

#include "support/text_file.hpp"

namespace sprite9::kit {
namespace {

/// The encoding in an XML declaration, or nothing.
std::string declaredEncodingOf(std::string_view text) {
    std::string_view rest = text.starts_with("<?xml") ? text.substr(0, text.find("?>")) : "";
    const std::size_t quote = rest.find_first_of("\"'", rest.find("encoding"));
    if (quote == std::string_view::npos) return {};
    rest.remove_prefix(quote + 1);
    return std::string(rest.substr(0, rest.find_first_of("\"'/")));
}

std::optional<std::string> convertedToUtf8(std::string text, const std::string& encoding) {
    iconv_t converter = iconv_open("UTF-8", encoding.c_str());
    if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
    std::string utf8(3 * text.size(), '\0');
    char* from = text.data();
    char* to = utf8.data();
    std::size_t unread = text.size();
    std::size_t room = utf8.size();
    iconv(converter, &from, &unread, &to, &room);
    iconv_close(converter);
    utf8.resize(utf8.size() - room);
    return unread == 0 ? std::optional(std::move(utf8)) : std::nullopt;
}

/// A legacy code page is never guessed: it must be declared, which only XML can do.
void makeUtf8(SourceText& source) {
    const std::size_t stray = support::findInvalidUtf8(source.text);
    if (stray == std::string_view::npos) return;
    const std::string declared = declaredEncodingOf(source.text);
    std::optional<std::string> utf8 = declared.empty() ? std::nullopt : convertedToUtf8(source.text, declared);
    if (!utf8) source.fail(stray, "this is not UTF-8 or UTF-16 text; save the file as UTF-8");
    source.text = std::move(*utf8);
}

}  // namespace

Document parseDocument(const std::filesystem::path& file, std::span<const std::byte> bytes) {
    auto source = std::make_unique<SourceText>(SourceText{file, support::decodeText(bytes)});
    makeUtf8(*source);
    const std::size_t start = source->text.find_first_not_of(kSpaces);
    if (start == std::string::npos) source->fail(0, "the file is empty");
    source->isXml = source->text[start] == '<';
    Node root = source->isXml ? parseXml(*source) : parseJson(*source);
    return {std::move(source), std::move(root)};
}

}  // namespace sprite9::kit
