#include "shader/hlsl/entry.hpp"

#include <numeric>

#include "shader/hlsl/dialect.hpp"
#include "support/ascii.hpp"

namespace sprite9::shader {
namespace {

using state::Semantic;
using state::ShaderCode;
using state::Usage;

std::optional<Semantic> semanticNamed(std::string_view written) {
    std::string name = support::lowerCase(written);
    if (name.ends_with("_centroid")) name.resize(name.rfind('_'));
    if (name == "diffuse" || name == "specular")
        return Semantic{Usage::Color, static_cast<std::uint8_t>(name == "specular")};
    const std::size_t digits = name.find_last_not_of("0123456789") + 1;
    const auto index = static_cast<std::uint8_t>(std::strtoul(name.c_str() + digits, nullptr, 10));
    name.resize(digits);
    if (name == "sv_target") name = "color";
    if (name.starts_with("sv_")) name.erase(0, 3);
    for (std::size_t usage = 0; usage < state::kUsageNames.size(); ++usage) {
        if (support::equalsIgnoringCase(name, state::kUsageNames[usage]))
            return Semantic{static_cast<Usage>(usage), index};
    }
    return std::nullopt;
}

/// A scalar or a vector that has a semantic of its own.
struct Port {
    std::string expression;
    unsigned width;
    Semantic semantic;

    std::string swizzle() const { return "." + std::string("xyzw", width); }
};

/// The elements of an array, and the rows of a matrix, take the semantics that follow its own.
void listPorts(const Field& field, const std::string& expression, const Word& place, std::vector<Port>& ports) {
    const Type& type = field.type;
    std::optional<Semantic> semantic = semanticNamed(field.semantic);
    for (unsigned element = 0; element < std::max(type.elements, 1U); ++element) {
        const std::string one = type.elements > 0 ? expression + "[" + std::to_string(element) + "]" : expression;
        for (const Field& member : type.members) listPorts(member, one + "." + respell(member.name), place, ports);
        if (type.kind == TypeClass::Struct) continue;
        if (!semantic || !type.isNumeric())
            place.fail("'" + field.name + "' needs a semantic of Direct3D 9, such as TEXCOORD0");
        for (unsigned row = 0; row < type.rows; ++row, ++semantic->index) {
            ports.push_back({type.isMatrix() ? one + "[" + std::to_string(row) + "]" : one, type.columns, *semantic});
        }
    }
}

std::vector<Port> portsOf(const Variable& variable, const std::string& name) {
    std::vector<Port> ports;
    listPorts(variable.field, name, *variable.name, ports);
    return ports;
}

void addOnce(std::vector<Semantic>& semantics, Semantic semantic) {
    if (!contains(semantics, semantic)) semantics.push_back(semantic);
}

std::string readInputs(const std::vector<Port>& ports, ShaderCode& code) {
    std::string text;
    for (Port port : ports) {
        if (code.stage == ShaderStage::Pixel && port.semantic == Semantic{Usage::Position})
            port.semantic = {Usage::PixelPosition};
        addOnce(code.inputs, port.semantic);
        text += port.expression + " = " + ShaderCode::inputName(port.semantic) + port.swizzle() + "; ";
    }
    return text;
}

std::string writeOutputs(const std::vector<Port>& ports, ShaderCode& code) {
    std::string text;
    for (const Port& port : ports) {
        addOnce(code.outputs, port.semantic);
        text += ShaderCode::outputName(port.semantic) + port.swizzle() + " = " + port.expression + "; ";
    }
    return text;
}

}  // namespace

std::string declaratorOf(const Variable& variable, const std::string& name) {
    const unsigned length = std::accumulate(variable.sides.begin(), variable.sides.end(), 1U, std::multiplies());
    return respell(variable.typeName) + " " + name + (variable.sides.empty() ? "" : "[" + std::to_string(length) + "]");
}

EntryCall callOf(const Function& entry, ShaderCode& code) {
    EntryCall call{"void s9Main() { ", {}, "); "};
    for (const Variable& parameter : entry.parameters) {
        const std::string name = isUniformParameter(parameter) ? "" : "s9Value" + std::to_string(call.arguments.size());
        call.arguments.push_back(name);
        if (name.empty()) continue;
        call.before += declaratorOf(parameter, name) + "; ";
        if (parameter.isIn) call.before += readInputs(portsOf(parameter, name), code);
        if (parameter.isOut) call.after += writeOutputs(portsOf(parameter, name), code);
    }
    if (entry.result.typeName != "void") {
        call.before += declaratorOf(entry.result, "s9Result") + " = ";
        call.after += writeOutputs(portsOf(entry.result, "s9Result"), code);
    }
    call.before += respell(entry.result.field.name) + "(";
    call.after += "}";

    const Semantic needed{code.stage == ShaderStage::Pixel ? Usage::Color : Usage::Position};
    if (!contains(code.outputs, needed))
        entry.result.name->fail("'" + entry.result.field.name + "' must give " + needed.name());
    return call;
}

}  // namespace sprite9::shader
