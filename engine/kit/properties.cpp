#include <sprite9/properties.hpp>

#include <array>

#include <sprite9/error.hpp>

namespace sprite9 {
namespace {

template <class Value>
Value propertyOr(const Properties& properties, std::string_view name, Value otherwise) {
    const auto found = properties.values.find(name);
    if (found == properties.values.end()) return otherwise;
    if (const Value* value = std::get_if<Value>(&found->second)) return *value;
    constexpr std::array<const char*, 4> kGetters{"flag", "number", "text", "color"};
    throw Error(ErrorCode::InvalidArgument, "the property '" + std::string(name) +
                                                "' is of another type: read it with " +
                                                kGetters.at(found->second.index()) + "()");
}

}  // namespace

bool Properties::flag(std::string_view name, bool otherwise) const { return propertyOr(*this, name, otherwise); }
double Properties::number(std::string_view name, double otherwise) const { return propertyOr(*this, name, otherwise); }
Color Properties::color(std::string_view name, Color otherwise) const { return propertyOr(*this, name, otherwise); }

std::string Properties::text(std::string_view name, std::string otherwise) const {
    return propertyOr(*this, name, std::move(otherwise));
}

}  // namespace sprite9
