#include "compat/effects/variable_tree.hpp"

#include <charconv>
#include <cstring>

namespace sprite9::effects {

const Node& VariableTree::add(const shader::Field& field, shader::RegisterSet set) {
    const std::span<const shader::Cell> cells = cells_.emplace_back(shader::cellsOf(field.type, set));
    return *roots_.emplace_back(&addNode({.field = field, .variable = roots_.size(), .cells = cells}));
}

const Node& VariableTree::addNode(Node node) {
    const shader::Type& type = node.field.type;
    const std::vector<shader::Field> parts =
        type.elements > 0
            ? std::vector(type.elements, shader::Field{node.field.name, node.field.semantic, type.element()})
            : type.members;
    std::size_t numbers = 0;
    std::size_t objects = 0;
    for (const shader::Field& part : parts) {
        const std::span<const shader::Cell> cells = node.cells.subspan(numbers, part.type.numberCount());
        node.parts.push_back(
            &addNode({part, node.variable, node.firstNumber + numbers, node.firstObject + objects, cells}));
        numbers += cells.size();
        objects += part.type.objectCount();
    }
    handles_.insert(handleOf(&nodes_.emplace_back(std::move(node))));
    return nodes_.back();
}

const Node* VariableTree::nodeOf(D3DXHANDLE handle) const {
    return handles_.contains(handle) ? reinterpret_cast<const Node*>(handle) : nullptr;
}

const Node* nodeAt(std::span<const Node* const> among, std::size_t index) {
    return index < among.size() ? among[index] : nullptr;
}

const Node* findByPath(std::span<const Node* const> among, std::string_view path) {
    const std::string_view name = path.substr(0, path.find_first_of(".["));
    const auto found =
        std::find_if(among.begin(), among.end(), [name](const Node* node) { return node->field.name == name; });
    const Node* node = found != among.end() ? *found : nullptr;
    path.remove_prefix(name.size());
    if (node != nullptr && path.starts_with('[')) {
        std::size_t index = 0;
        const auto [end, problem] = std::from_chars(path.data() + 1, path.data() + path.size(), index);
        path.remove_prefix(end - path.data());
        if (problem != std::errc() || !path.starts_with(']') || node->field.type.elements == 0) return nullptr;
        node = nodeAt(node->parts, index);
        path.remove_prefix(1);
    }
    if (node == nullptr || path.empty()) return node;
    return path.starts_with('.') && node->field.type.elements == 0 ? findByPath(node->parts, path.substr(1)) : nullptr;
}

std::size_t placeOf(const Node& node, std::size_t number, Packing packing) {
    const shader::Cell& cell = node.cells[number];
    if (packing == Packing::Tight) return number;
    if (packing == Packing::Vectors || !cell.isInMatrix)
        return std::size_t{4} * (cell.line - node.cells[0].line) + cell.column;
    const int within = packing == Packing::Matrices ? 4 * cell.row + cell.column : 4 * cell.column + cell.row;
    return std::size_t{16} * (cell.leaf - node.cells[0].leaf) + within;
}

shader::Numbers numbersInMemory(const Node& node, const void* data, std::size_t size) {
    const auto* bytes = &d3d9::required(static_cast<const std::byte*>(data));
    shader::Numbers numbers;
    for (const shader::Cell& cell : node.cells.first(std::min(node.cells.size(), size / sizeof(DWORD)))) {
        DWORD bits = 0;
        std::memcpy(&bits, bytes + numbers.size() * sizeof bits, sizeof bits);
        numbers.push_back(shader::numberOf(cell.base, bits));
    }
    return numbers;
}

std::vector<float> gatherFloats(const D3DXMATRIX** matrices, std::size_t count) {
    std::vector<float> floats;
    for (const D3DXMATRIX* matrix : arrayOf(matrices, count)) {
        const std::span<const float> own = floatsOf(matrix, 1);
        floats.insert(floats.end(), own.begin(), own.end());
    }
    return floats;
}

}  // namespace sprite9::effects
