// What maps, tilesets and templates have in common: colours, properties, images and objects.
#pragma once

#include <span>

#include <sprite9/map_layer.hpp>

#include "kit/document/node.hpp"

namespace sprite9::kit {

/// #RRGGBB or #AARRGGBB.
Color readColor(const Node& owner, std::string_view name, Color otherwise);

/// Adds the owner's properties to those that are there, over any of the same name.
void readProperties(const Node& owner, Properties& properties);

/// "class", which before and after Tiled 1.9 is "type" for objects and tiles.
std::string readClass(const Node& owner, const std::string& otherwise = {});

struct ImageLink {
    const Node* source = nullptr;  ///< Null: there is no image.
    std::optional<Color> colorKey{};
};
ImageLink readImageLink(const Node& owner);

/// What the node does not say stays as it is in `object`, which may be a template's.
MapObject readObject(const Node& node, MapObject object = {});

/// The index in `choices` of the owner's value for `name`, or 0 when it has none. Any other value fails.
std::size_t readChoice(const Node& owner, std::string_view name, std::span<const std::string_view> choices);

/// Fails, naming the feature, when the owner has `name` with a value other than `supported`.
void requireValue(const Node& owner, std::string_view name, std::string_view supported);

}  // namespace sprite9::kit
