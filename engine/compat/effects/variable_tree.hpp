// A variable and its parts, which a program names by handle or by a path such as "lights[2].color". Effects and
// constant tables both keep theirs so.
#pragma once

#include <deque>
#include <set>

#include <d3dx9shader.h>

#include "compat/d3d9/errors.hpp"
#include "shader/types.hpp"

namespace sprite9::effects {

struct Node {
    shader::Field field;
    std::size_t variable = 0;  ///< Which whole variable it is part of.
    std::size_t firstNumber = 0;
    std::size_t firstObject = 0;
    std::span<const shader::Cell> cells{};
    std::vector<const Node*> parts{};  ///< The elements of an array, or else the members.
};

template <class Object>
D3DXHANDLE handleOf(const Object* object) {
    return reinterpret_cast<D3DXHANDLE>(object);
}

class VariableTree {
public:
    /// Returns its root. Variables are numbered as they are added.
    const Node& add(const shader::Field& field, shader::RegisterSet set = shader::RegisterSet::Float);
    const Node& root(std::size_t variable) const { return *roots_[variable]; }
    std::span<const Node* const> roots() const { return roots_; }

    /// Null when the handle is not one of the tree's, and so is a name.
    const Node* nodeOf(D3DXHANDLE handle) const;

private:
    const Node& addNode(Node node);

    std::deque<Node> nodes_;
    std::deque<std::vector<shader::Cell>> cells_;
    std::vector<const Node*> roots_;
    std::set<D3DXHANDLE> handles_;
};

/// Null when the path leads to nothing.
const Node* findByPath(std::span<const Node* const> among, std::string_view path);
/// Null when there is no such one.
const Node* nodeAt(std::span<const Node* const> among, std::size_t index);

/// How a program's array holds a variable's numbers.
enum class Packing {
    Tight,
    Vectors,  ///< Four for each scalar, vector or row.
    Matrices,
    TransposedMatrices,
};

/// Where a number of a node is in such an array.
std::size_t placeOf(const Node& node, std::size_t number, Packing packing);

/// Takes what the array has of the node's numbers. `numbers` are the whole variable's. Returns how many of the node's
/// there are up to the last that was taken.
template <class Number>
std::size_t takeNumbers(const Node& node, std::span<const Number> array, Packing packing, std::span<double> numbers) {
    std::size_t reached = 0;
    for (std::size_t i = 0; i < node.cells.size(); ++i) {
        const std::size_t place = placeOf(node, i, packing);
        if (place >= array.size()) continue;
        numbers[node.firstNumber + i] = shader::asType(node.cells[i].base, array[place]);
        reached = i + 1;
    }
    return reached;
}

/// The node's numbers, from memory that holds each in its own type.
shader::Numbers numbersInMemory(const Node& node, const void* data, std::size_t size);

/// These throw for null.
template <class Value>
std::span<Value> arrayOf(Value* values, std::size_t count) {
    return {count > 0 ? &d3d9::required(values) : values, count};
}
/// The floats of a program's vectors or matrices.
template <class Floats>
auto floatsOf(Floats* values, std::size_t count) {
    using Float = std::conditional_t<std::is_const_v<Floats>, const float, float>;
    return arrayOf(reinterpret_cast<Float*>(values), count * (sizeof(Floats) / sizeof(float)));
}
std::vector<float> gatherFloats(const D3DXMATRIX** matrices, std::size_t count);

}  // namespace sprite9::effects
