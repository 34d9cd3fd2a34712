#include "kit/map/map_values.hpp"

#include <algorithm>
#include <charconv>

#include <glm/trigonometric.hpp>

#include "kit/map/tile_data.hpp"

namespace sprite9::kit {
namespace {

Color colorOfNode(const Node& node, Color whenBlank) {
    std::string_view digits = node.asText();
    if (digits.empty()) return whenBlank;
    if (digits.starts_with('#')) digits.remove_prefix(1);
    std::uint32_t value = 0;
    const char* end = digits.data() + digits.size();
    if ((digits.size() != 6 && digits.size() != 8) || std::from_chars(digits.data(), end, value, 16).ptr != end) {
        node.fail("'" + node.key + "' must be a colour, as #RRGGBB or #AARRGGBB");
    }
    return digits.size() == 6 ? Color::rgb(value) : Color::argb(value);
}

/// For values that carry no type but JSON's own: the members of a class, and the properties of Tiled before 1.2.
void readPlainValues(const Node& record, const std::string& prefix, Properties& properties) {
    for (const Node& member : record.children) {
        const std::string name = prefix + member.key;
        switch (member.kind) {
            case Node::Kind::Flag: properties.values[name] = member.asFlag(); break;
            case Node::Kind::Number: properties.values[name] = member.number; break;
            case Node::Kind::Text: properties.values[name] = member.text; break;
            case Node::Kind::Record: readPlainValues(member, name + ".", properties); break;
            case Node::Kind::List: member.fail("list properties are not supported", ErrorCode::Unsupported);
            case Node::Kind::Null: break;
        }
    }
}

void readPropertiesAs(const Node& owner, const std::string& prefix, Properties& properties) {
    const Node* holder = owner.find("properties");
    if (holder == nullptr) return;
    if (!owner.isXml() && holder->kind == Node::Kind::Record) return readPlainValues(*holder, prefix, properties);

    for (const Node* node : (owner.isXml() ? *holder : owner).items("properties", "property")) {
        const std::string name = prefix + node->get("name").asText();
        const std::string type = node->textOr("type", "string");
        const Node* value = node->find("value");
        if (type == "class") {
            readPropertiesAs(*node, name + ".", properties);
            if (value != nullptr) readPlainValues(*value, name + ".", properties);
        } else if (type == "string") {
            properties.values[name] = value != nullptr ? value->asText() : node->text;
        } else if (type == "int" || type == "float" || type == "object") {
            properties.values[name] = value != nullptr ? value->asNumber() : 0.0;
        } else if (type == "bool") {
            properties.values[name] = node->flagOr("value", false);
        } else if (type == "color") {
            properties.values[name] = readColor(*node, "value", Color::transparent());
        } else if (type == "file") {
            properties.values[name] =
                node->textOr("value").empty() ? std::string() : node->get("value").asPath().string();
        } else {
            node->get("type").fail("the property type '" + type + "' is not supported", ErrorCode::Unsupported);
        }
    }
}

std::vector<glm::vec2> readPoints(const Node& object, std::string_view shape) {
    std::vector<glm::vec2> points;
    if (!object.isXml()) {
        for (const Node* point : object.items(shape))
            points.emplace_back(point->numberOr("x", 0), point->numberOr("y", 0));
        return points;
    }
    const Node& list = object.get(shape).get("points");
    for (std::string_view rest = list.text; !rest.empty();) {
        const std::string_view pair = rest.substr(0, rest.find(' '));
        rest.remove_prefix(std::min(pair.size() + 1, rest.size()));
        if (pair.empty()) continue;
        const std::size_t comma = pair.find(',');
        const std::optional<double> x = parseNumber(pair.substr(0, comma));
        const std::optional<double> y = parseNumber(pair.substr(comma + 1));
        if (comma == std::string_view::npos || !x || !y || std::max(std::abs(*x), std::abs(*y)) > kMaxWholeNumber) {
            list.fail("'points' must be pairs of numbers, such as 0,0 16,8");
        }
        points.emplace_back(*x, *y);
    }
    return points;
}

void readShape(const Node& node, MapObject& object) {
    const auto has = [&](std::string_view name) {
        return node.isXml() ? node.find(name) != nullptr : node.flagOr(name, false);
    };
    if (has("capsule")) node.fail("capsule objects are not supported", ErrorCode::Unsupported);
    if (has("ellipse")) object.shape = ObjectShape::Ellipse;
    if (has("point")) object.shape = ObjectShape::Point;
    for (const auto& [name, shape] :
         {std::pair("polygon", ObjectShape::Polygon), {"polyline", ObjectShape::Polyline}}) {
        if (node.find(name) == nullptr) continue;
        object.shape = shape;
        object.points = readPoints(node, name);
    }
    if (const Node* text = node.find("text")) {
        object.shape = ObjectShape::Text;
        object.text = node.isXml() ? text->text : text->textOr("text");
    }
    if (const Node* gid = node.find("gid")) object.tile = tileOfGid(gid->asNumber(), *gid);
    if (object.tile) object.shape = ObjectShape::Tile;
}

}  // namespace

Color readColor(const Node& owner, std::string_view name, Color otherwise) {
    const Node* node = owner.find(name);
    return node != nullptr ? colorOfNode(*node, otherwise) : otherwise;
}

void readProperties(const Node& owner, Properties& properties) { readPropertiesAs(owner, "", properties); }

std::string readClass(const Node& owner, const std::string& otherwise) {
    const std::string name = owner.textOr("class", owner.textOr("type"));
    return name.empty() ? otherwise : name;
}

ImageLink readImageLink(const Node& owner) {
    const Node* image = owner.find("image");
    if (image == nullptr) return {};
    if (owner.isXml() && image->find("data") != nullptr) {
        image->fail("images embedded in the file are not supported", ErrorCode::Unsupported);
    }
    ImageLink link{owner.isXml() ? image->find("source") : image};
    if (link.source == nullptr || link.source->asText().empty()) return {};
    if (const Node* key = owner.isXml() ? image->find("trans") : owner.find("transparentcolor")) {
        link.colorKey = colorOfNode(*key, Color::transparent());
    }
    return link;
}

MapObject readObject(const Node& node, MapObject object) {
    object.id = node.intOr("id", 0);
    object.name = node.textOr("name", object.name);
    object.type = readClass(node, object.type);
    object.position = {node.numberOr("x", 0), node.numberOr("y", 0)};
    object.size = {node.numberOr("width", object.size.x), node.numberOr("height", object.size.y)};
    if (node.find("rotation") != nullptr) object.rotation = glm::radians(node.numberOr("rotation", 0));
    object.visible = node.flagOr("visible", object.visible);
    readShape(node, object);
    readProperties(node, object.properties);
    return object;
}

std::size_t readChoice(const Node& owner, std::string_view name, std::span<const std::string_view> choices) {
    const Node* node = owner.find(name);
    if (node == nullptr) return 0;
    std::string listed;
    for (std::size_t i = 0; i < choices.size(); ++i) {
        if (node->asText() == choices[i]) return i;
        listed += (i == 0 ? "'" : ", '") + std::string(choices[i]) + "'";
    }
    node->fail("the " + node->key + " '" + node->text + "' is not supported, only " + listed, ErrorCode::Unsupported);
}

void requireValue(const Node& owner, std::string_view name, std::string_view supported) {
    readChoice(owner, name, {&supported, 1});
}

}  // namespace sprite9::kit
