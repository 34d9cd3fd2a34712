#include "kit/document/node.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>
#include <locale>
#include <sstream>

#include "support/paths.hpp"
#include "support/text_file.hpp"

namespace sprite9::kit {
namespace {

[[noreturn]] void failKind(const Node& node, const std::string& wanted) {
    const std::string subject = node.key.empty() ? "this" : "'" + node.key + "'";
    const bool quotable = node.kind == Node::Kind::Text && node.text.size() <= 40;
    node.fail(subject + " must be " + wanted + (quotable ? ", not '" + node.text + "'" : ""));
}

}  // namespace

void SourceText::fail(std::size_t offset, const std::string& problem, ErrorCode code) const {
    throw Error(code, "'" + file.string() + "', " + support::describePlace(text, offset) + ": " + problem);
}

std::optional<double> parseNumber(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(kSpaces), text.size()));
    text.remove_suffix(text.size() - (text.find_last_not_of(kSpaces) + 1));
    std::int64_t whole = 0;
    const auto [end, failure] = std::from_chars(text.data(), text.data() + text.size(), whole);
    if (failure == std::errc() && end == text.data() + text.size()) return static_cast<double>(whole);

    std::istringstream in{std::string(text)};
    in.imbue(std::locale::classic());
    double value = 0;
    if (!(in >> value) || !in.eof() || !std::isfinite(value)) return std::nullopt;
    return value;
}

const Node* Node::find(std::string_view name) const {
    if (kind != Kind::Record) failKind(*this, isXml() ? "an element" : "an object");
    const auto found = std::find_if(children.begin(), children.end(), [&](const Node& n) { return n.key == name; });
    return found == children.end() || found->kind == Kind::Null ? nullptr : &*found;
}

const Node& Node::get(std::string_view name) const {
    const Node* found = find(name);
    if (found == nullptr) fail("'" + std::string(name) + "' is missing" + (key.empty() ? "" : " from '" + key + "'"));
    return *found;
}

std::vector<const Node*> Node::items(std::string_view list, std::string_view element) const {
    std::vector<const Node*> found;
    const Node* holder = isXml() ? this : find(list);
    if (holder == nullptr) return found;
    if (!isXml() && (holder->kind != Kind::List || !holder->numbers.empty())) failKind(*holder, "a list of objects");
    for (const Node& child : holder->children) {
        if (!isXml() || (child.kind == Kind::Record && child.key == element)) found.push_back(&child);
    }
    return found;
}

double Node::asNumber() const {
    std::optional<double> value;
    if (kind == Kind::Number) value = number;
    if (kind == Kind::Text) value = parseNumber(text);
    if (!value || std::abs(*value) > std::numeric_limits<float>::max()) failKind(*this, "a number");
    return *value;
}

int Node::asInt(int least, int most) const {
    const double value = asNumber();
    if (value < least || value > most || value != std::floor(value)) {
        failKind(*this, "a whole number from " + std::to_string(least) + " to " + std::to_string(most));
    }
    return static_cast<int>(value);
}

bool Node::asFlag() const {
    if (kind == Kind::Flag || kind == Kind::Number) return number != 0;
    if (kind == Kind::Text && (text == "1" || text == "true")) return true;
    if (kind == Kind::Text && (text == "0" || text == "false")) return false;
    failKind(*this, "true or false");
}

const std::string& Node::asText() const {
    if (kind != Kind::Text) failKind(*this, "text");
    return text;
}

std::filesystem::path Node::asPath() const {
    std::string slashed = asText();
    std::replace(slashed.begin(), slashed.end(), '\\', '/');
    return support::findFile((source->file.parent_path() / slashed).string());
}

float Node::numberOr(std::string_view name, float otherwise) const {
    const Node* found = find(name);
    return found != nullptr ? static_cast<float>(found->asNumber()) : otherwise;
}

int Node::intOr(std::string_view name, int otherwise, int least) const {
    const Node* found = find(name);
    return found != nullptr ? found->asInt(least) : otherwise;
}

bool Node::flagOr(std::string_view name, bool otherwise) const {
    const Node* found = find(name);
    return found != nullptr ? found->asFlag() : otherwise;
}

std::string Node::textOr(std::string_view name, const std::string& otherwise) const {
    const Node* found = find(name);
    return found != nullptr ? found->asText() : otherwise;
}

}  // namespace sprite9::kit
