#include <istream>
#include <sstream>

#include <nlohmann/json.hpp>

#include "kit/document/document.hpp"

namespace sprite9::kit {
namespace {

/// Builds the tree from the parser's events. They carry no position, but the stream that it reads from has one.
class TreeBuilder final : public nlohmann::json::json_sax_t {
public:
    TreeBuilder(const SourceText& source, std::istream& stream) : source_(source), stream_(stream) {}

    bool null() override { return add({}); }
    bool boolean(bool value) override { return add({.kind = Node::Kind::Flag, .number = value ? 1.0 : 0.0}); }
    bool number_integer(number_integer_t value) override { return addNumber(static_cast<double>(value)); }
    bool number_unsigned(number_unsigned_t value) override { return addNumber(static_cast<double>(value)); }
    bool number_float(number_float_t value, const string_t& /*text*/) override { return addNumber(value); }
    bool string(string_t& value) override { return add({.kind = Node::Kind::Text, .text = std::move(value)}); }
    bool binary(binary_t& /*value*/) override { return false; }
    bool start_object(std::size_t /*size*/) override { return open(Node::Kind::Record); }
    bool start_array(std::size_t /*size*/) override { return open(Node::Kind::List); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool key(string_t& value) override {
        key_ = std::move(value);
        keyOffset_ = position() - std::min(position(), key_.size() + 2);
        return true;
    }

    bool parse_error(std::size_t read, const std::string& /*token*/, const nlohmann::json::exception& error) override {
        // The library's message starts with an id and a place, and may end with all that it has read of a token.
        std::string_view problem = error.what();
        for (const std::string_view lead : {"] ", " - "}) {
            if (const std::size_t at = problem.find(lead); at != std::string_view::npos) {
                problem.remove_prefix(at + lead.size());
            }
        }
        source_.fail(read - 1,
                     "this is not valid JSON: " + std::string(problem.substr(0, problem.find("; last read"))));
    }

    Node root;

private:
    std::size_t position() const {
        return static_cast<std::size_t>(stream_.rdbuf()->pubseekoff(0, std::ios::cur, std::ios::in));
    }

    /// A member of an object is where its key is.
    Node located(Node node) {
        const bool member = !open_.empty() && open_.back().kind == Node::Kind::Record;
        if (member) node.key = std::move(key_);
        node.offset = member ? keyOffset_ : position() - 1;
        node.source = &source_;
        return node;
    }

    bool attach(Node node) {
        (open_.empty() ? root : open_.back().children.emplace_back()) = std::move(node);
        return true;
    }

    bool add(Node node) { return attach(located(std::move(node))); }

    bool addNumber(double value) {
        if (open_.empty() || open_.back().kind != Node::Kind::List) {
            return add({.kind = Node::Kind::Number, .number = value});
        }
        open_.back().numbers.push_back(value);
        return true;
    }

    bool open(Node::Kind kind) {
        if (open_.size() == kMaxNesting) failTooDeep(source_, position());
        open_.push_back(located({.kind = kind}));
        return true;
    }

    bool close() {
        Node node = std::move(open_.back());
        open_.pop_back();
        return attach(std::move(node));
    }

    const SourceText& source_;
    std::istream& stream_;
    std::vector<Node> open_;
    std::string key_;
    std::size_t keyOffset_ = 0;
};

}  // namespace

Node parseJson(const SourceText& source) {
    std::istringstream stream(source.text);
    TreeBuilder builder(source, stream);
    constexpr bool kWholeInput = true;
    constexpr bool kAllowComments = true;
    nlohmann::json::sax_parse(stream, &builder, nlohmann::json::input_format_t::json, kWholeInput, kAllowComments);
    return std::move(builder.root);
}

}  // namespace sprite9::kit
