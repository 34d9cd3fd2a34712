// Reads a file's bytes as a tree of nodes.
#pragma once

#include <functional>
#include <memory>
#include <span>

#include "kit/document/node.hpp"

namespace sprite9::kit {

inline constexpr std::size_t kMaxNesting = 100;

struct Document {
    std::unique_ptr<SourceText> source;
    Node root;
};

/// JSON or XML is told from the content.
Document parseDocument(const std::filesystem::path& file, std::span<const std::byte> bytes);

/// How the readers get at a file.
using ReadFile = std::function<std::vector<std::byte>(const std::filesystem::path&)>;

/// For a node that lies deeper than kMaxNesting.
[[noreturn]] inline void failTooDeep(const SourceText& source, std::size_t offset) {
    source.fail(offset, "this is nested more than " + std::to_string(kMaxNesting) + " deep", ErrorCode::LimitExceeded);
}

// Each is in a file of its own, for the sake of the library that it includes.
Node parseJson(const SourceText& source);
Node parseXml(const SourceText& source);

}  // namespace sprite9::kit
