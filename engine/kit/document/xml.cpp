#include <pugixml.hpp>

#include "kit/document/document.hpp"

namespace sprite9::kit {
namespace {

/// `buffer` was parsed in place, so a name's address tells where in the file it is.
Node nodeOfElement(pugi::xml_node element, const SourceText& source, const std::string& buffer, std::size_t depth) {
    const auto offsetOf = [&](const char* name) { return static_cast<std::size_t>(name - buffer.data()); };
    Node node{.kind = Node::Kind::Record, .key = element.name(), .source = &source, .offset = offsetOf(element.name())};
    if (depth == kMaxNesting) failTooDeep(source, node.offset);
    for (const pugi::xml_attribute attribute : element.attributes()) {
        node.children.push_back({.kind = Node::Kind::Text,
                                 .key = attribute.name(),
                                 .text = attribute.value(),
                                 .source = &source,
                                 .offset = offsetOf(attribute.name())});
    }
    for (const pugi::xml_node child : element.children()) {
        if (child.type() == pugi::node_element) {
            node.children.push_back(nodeOfElement(child, source, buffer, depth + 1));
        } else {
            node.text += child.value();
        }
    }
    return node;
}

}  // namespace

Node parseXml(const SourceText& source) {
    std::string buffer = source.text;
    pugi::xml_document document;
    const pugi::xml_parse_result result = document.load_buffer_inplace(
        buffer.data(), buffer.size(), pugi::parse_default | pugi::parse_ws_pcdata_single, pugi::encoding_utf8);
    if (!result) {
        source.fail(static_cast<std::size_t>(result.offset),
                    std::string("this is not valid XML: ") + result.description());
    }
    return nodeOfElement(document.document_element(), source, buffer, 0);
}

}  // namespace sprite9::kit
