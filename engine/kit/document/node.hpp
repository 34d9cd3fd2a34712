// JSON and XML as one kind of tree, in which every value knows its place in the file. So one reader serves both of
// Tiled's formats, and every complaint names a file, a line and a column.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include <sprite9/error.hpp>

namespace sprite9::kit {

inline constexpr std::string_view kSpaces = " \t\r\n";
/// No whole number in a file may be further from 0, so that sums of a few cannot overflow.
inline constexpr int kMaxWholeNumber = 1 << 28;

struct SourceText {
    std::filesystem::path file;
    std::string text;
    bool isXml = false;

    [[noreturn]] void fail(std::size_t offset, const std::string& problem,
                           ErrorCode code = ErrorCode::InvalidData) const;
};

/// A JSON value, or an XML element or attribute. An element is a record of its attributes and its elements.
struct Node {
    enum class Kind : std::uint8_t { Null, Flag, Number, Text, List, Record };

    Kind kind = Kind::Null;
    std::string key{};
    std::string text{};  ///< An element's is its content.
    double number = 0;
    std::vector<Node> children{};
    std::vector<double> numbers{};  ///< A list's numbers are kept here, since a map has millions.
    const SourceText* source = nullptr;
    std::size_t offset = 0;

    bool isXml() const { return source->isXml; }
    [[noreturn]] void fail(const std::string& problem, ErrorCode code = ErrorCode::InvalidData) const {
        source->fail(offset, problem, code);
    }

    /// Null when it is missing, or is JSON's null.
    const Node* find(std::string_view name) const;
    const Node& get(std::string_view name) const;
    /// The records in the JSON list `list`, or the XML elements called `element`.
    std::vector<const Node*> items(std::string_view list, std::string_view element = {}) const;

    /// These convert text, as XML needs, and fail on a value of another kind.
    double asNumber() const;
    int asInt(int least = -kMaxWholeNumber, int most = kMaxWholeNumber) const;
    bool asFlag() const;
    const std::string& asText() const;
    /// The file that the text names, from the folder of this one.
    std::filesystem::path asPath() const;

    float numberOr(std::string_view name, float otherwise) const;
    int intOr(std::string_view name, int otherwise, int least = -kMaxWholeNumber) const;
    bool flagOr(std::string_view name, bool otherwise) const;
    std::string textOr(std::string_view name, const std::string& otherwise = {}) const;
};

/// A finite number that is all of the text but for spaces, in any locale.
std::optional<double> parseNumber(std::string_view text);

/// Runs `action`, and puts the place of `cause` before the message of an Error that it throws.
template <class Action>
auto onBehalfOf(const Node& cause, Action action) {
    try {
        return action();
    } catch (const Error& error) {
        cause.fail(error.what(), error.code());
    }
}

}  // namespace sprite9::kit
