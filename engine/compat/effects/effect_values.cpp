// An effect: setting and getting its parameters.
#include <cstring>

#include "compat/d3d9/conversions.hpp"
#include "compat/effects/base_effect.hpp"

namespace sprite9::effects {
namespace {

using d3d9::guarded;
using d3d9::require;
using d3d9::required;
using shader::BaseType;
using shader::TypeClass;

/// D3DX takes an int for such a vector, and a vector for an int, as a D3DCOLOR.
bool isColorVector(const shader::Type& type) {
    return type.kind == TypeClass::Vector && type.base == BaseType::Float && type.columns >= 3 && type.elements == 0;
}
bool isColorWord(const Node& node) { return node.cells.size() == 1 && node.field.type.base == BaseType::Int; }

}  // namespace

const Node& BaseEffect::find(D3DXHANDLE parameter) const {
    if (const Node* node = lookUp(parameter)) return *node;
    const bool isName = parameter != nullptr && techniqueOf(parameter) == nullptr && passOf(parameter) == nullptr;
    d3d9::throwInvalidCall(isName ? "the effect has no parameter '" + std::string(parameter) + "'"
                                  : "the handle is not a parameter's");
}

const Node& BaseEffect::find(D3DXHANDLE parameter, Shape shape) const {
    const Node& node = find(parameter);
    const shader::Type& type = node.field.type;
    const bool isArray = type.elements > 0;
    const bool fits = shape == Shape::Any || (shape == Shape::Scalar && node.cells.size() == 1 && !isArray) ||
                      (shape == (isArray ? Shape::Vectors : Shape::Vector) && type.kind <= TypeClass::Vector) ||
                      (shape == (isArray ? Shape::Matrices : Shape::Matrix) && type.isMatrix());
    if (!type.isNumeric() || !fits) d3d9::throwInvalidCall("'" + node.field.name + "' is of another type");
    return node;
}

Values& BaseEffect::change(const Node& node) {
    Values& values = parameters_.valuesOf(node);
    ++values.changes;
    return values;
}

template <class Array>
void BaseEffect::set(const Node& node, const Array& array, Packing packing) {
    takeNumbers<typename Array::value_type>(node, array, packing, change(node).numbers);
}

template <class Number>
void BaseEffect::get(const Node& node, std::span<Number> array, Packing packing) const {
    if (packing != Packing::Tight) std::fill(array.begin(), array.end(), 0);
    for (std::size_t i = 0; i < node.cells.size(); ++i) {
        const double number = parameters_.valuesOf(node).numbers[node.firstNumber + i];
        const std::size_t place = placeOf(node, i, packing);
        if (place < array.size())
            array[place] = static_cast<Number>(
                shader::asType(std::is_integral_v<Number> ? BaseType::Int : BaseType::Float, number));
    }
}

void BaseEffect::getBools(const Node& node, std::span<BOOL> array) const {
    for (std::size_t i = 0; i < std::min(node.cells.size(), array.size()); ++i) {
        array[i] = parameters_.valuesOf(node).numbers[node.firstNumber + i] != 0 ? TRUE : FALSE;
    }
}

void BaseEffect::getEach(const Node& node, std::span<D3DXMATRIX*> matrices, Packing packing) const {
    for (std::size_t i = 0; i < std::min(node.parts.size(), matrices.size()); ++i)
        get(*node.parts[i], floatsOf(matrices[i], 1), packing);
}

HRESULT BaseEffect::SetValue(D3DXHANDLE parameter, const void* data, UINT size) {
    return guarded(__func__, [&] {
        const Node& node = find(parameter);
        const std::size_t objects = node.field.type.objectCount();
        if (objects == 0) return set(node, numbersInMemory(node, data, size), Packing::Tight);
        require(node.field.type.isTexture(), "of the objects, it sets only textures");
        const auto textures =
            arrayOf(static_cast<IDirect3DBaseTexture9* const*>(data), std::min(objects, size / sizeof(void*)));
        for (std::size_t i = node.firstObject; IDirect3DBaseTexture9 * texture : textures)
            change(node).textures[i++].reset(compat::shared(texture));
    });
}

HRESULT BaseEffect::GetValue(D3DXHANDLE parameter, void* data, UINT size) {
    return guarded(__func__, [&] {
        const Node& node = find(parameter);
        require(node.field.type.objectCount() == 0, "it gets only numbers");
        require(size / sizeof(DWORD) >= node.cells.size(), "the buffer is too small for the parameter");
        auto* bytes = &required(static_cast<std::byte*>(data));
        for (std::size_t i = 0; i < node.cells.size(); ++i) {
            const DWORD bits =
                shader::bitsOf(node.cells[i].base, parameters_.valuesOf(node).numbers[node.firstNumber + i]);
            std::memcpy(bytes + i * sizeof bits, &bits, sizeof bits);
        }
    });
}

/// The memory is as the registers are.
HRESULT BaseEffect::SetRawValue(D3DXHANDLE parameter, const void* data, UINT offset, UINT size) {
    return guarded(__func__, [&] {
        const Node& node = find(parameter, Shape::Any);
        const std::span<const std::byte> bytes = arrayOf(static_cast<const std::byte*>(data), size);
        for (std::size_t i = 0; i < node.cells.size(); ++i) {
            const shader::Cell& cell = node.cells[i];
            const std::size_t place =
                sizeof(DWORD) * (4 * (cell.registerIndex - node.cells[0].registerIndex) + cell.component);
            if (place < offset || place - offset + sizeof(DWORD) > size) continue;
            change(node).numbers[node.firstNumber + i] =
                shader::numberOf(cell.base, support::ByteReader::at(bytes, place - offset).u32());
        }
    });
}

HRESULT BaseEffect::SetInt(D3DXHANDLE parameter, INT value) {
    return guarded(__func__, [&] {
        if (!isColorVector(find(parameter).field.type))
            return set(find(parameter, Shape::Scalar), std::array{value}, Packing::Tight);
        const glm::vec4 channels = d3d9::toChannels(Color::argb(value));
        set(find(parameter), floatsOf(&channels, 1), Packing::Vectors);
    });
}

HRESULT BaseEffect::GetInt(D3DXHANDLE parameter, INT* value) {
    return guarded(__func__, [&] {
        if (!isColorVector(find(parameter).field.type))
            return get(find(parameter, Shape::Scalar), arrayOf(value, 1), Packing::Tight);
        glm::vec4 channels;
        get(find(parameter), floatsOf(&channels, 1), Packing::Vectors);
        required(value) = static_cast<INT>(d3d9::toColor(channels).toArgb());
    });
}

HRESULT BaseEffect::SetVector(D3DXHANDLE parameter, const D3DXVECTOR4* value) {
    return guarded(__func__, [&] {
        const Node& node = find(parameter, Shape::Vector);
        if (!isColorWord(node)) return set(node, floatsOf(value, 1), Packing::Vectors);
        set(node, std::array{d3d9::toColor(std::bit_cast<glm::vec4>(required(value))).toArgb()}, Packing::Tight);
    });
}

HRESULT BaseEffect::GetVector(D3DXHANDLE parameter, D3DXVECTOR4* value) {
    return guarded(__func__, [&] {
        const Node& node = find(parameter, Shape::Vector);
        if (!isColorWord(node)) return get(node, floatsOf(value, 1), Packing::Vectors);
        INT word = 0;
        get(node, arrayOf(&word, 1), Packing::Tight);
        required(value) = std::bit_cast<D3DXVECTOR4>(d3d9::toChannels(Color::argb(word)));
    });
}

HRESULT BaseEffect::SetBool(D3DXHANDLE parameter, BOOL value) {
    return guarded(__func__, [&] { set(find(parameter, Shape::Scalar), std::array{value}, Packing::Tight); });
}

HRESULT BaseEffect::GetBool(D3DXHANDLE parameter, BOOL* value) {
    return guarded(__func__, [&] { getBools(find(parameter, Shape::Scalar), arrayOf(value, 1)); });
}

HRESULT BaseEffect::SetBoolArray(D3DXHANDLE parameter, const BOOL* values, UINT count) {
    return guarded(__func__, [&] { set(find(parameter, Shape::Any), arrayOf(values, count), Packing::Tight); });
}

HRESULT BaseEffect::GetBoolArray(D3DXHANDLE parameter, BOOL* values, UINT count) {
    return guarded(__func__, [&] { getBools(find(parameter, Shape::Any), arrayOf(values, count)); });
}

HRESULT BaseEffect::SetIntArray(D3DXHANDLE parameter, const INT* values, UINT count) {
    return guarded(__func__, [&] { set(find(parameter, Shape::Any), arrayOf(values, count), Packing::Tight); });
}

HRESULT BaseEffect::GetIntArray(D3DXHANDLE parameter, INT* values, UINT count) {
    return guarded(__func__, [&] { get(find(parameter, Shape::Any), arrayOf(values, count), Packing::Tight); });
}

HRESULT BaseEffect::SetFloat(D3DXHANDLE parameter, FLOAT value) {
    return guarded(__func__, [&] { set(find(parameter, Shape::Scalar), std::array{value}, Packing::Tight); });
}

HRESULT BaseEffect::GetFloat(D3DXHANDLE parameter, FLOAT* value) {
    return guarded(__func__, [&] { get(find(parameter, Shape::Scalar), arrayOf(value, 1), Packing::Tight); });
}

HRESULT BaseEffect::SetFloatArray(D3DXHANDLE parameter, const FLOAT* values, UINT count) {
    return guarded(__func__, [&] { set(find(parameter, Shape::Any), arrayOf(values, count), Packing::Tight); });
}

HRESULT BaseEffect::GetFloatArray(D3DXHANDLE parameter, FLOAT* values, UINT count) {
    return guarded(__func__, [&] { get(find(parameter, Shape::Any), arrayOf(values, count), Packing::Tight); });
}

HRESULT BaseEffect::SetVectorArray(D3DXHANDLE parameter, const D3DXVECTOR4* values, UINT count) {
    return guarded(__func__, [&] { set(find(parameter, Shape::Vectors), floatsOf(values, count), Packing::Vectors); });
}

HRESULT BaseEffect::GetVectorArray(D3DXHANDLE parameter, D3DXVECTOR4* values, UINT count) {
    return guarded(__func__, [&] { get(find(parameter, Shape::Vectors), floatsOf(values, count), Packing::Vectors); });
}

HRESULT BaseEffect::SetMatrix(D3DXHANDLE parameter, const D3DXMATRIX* value) {
    return guarded(__func__, [&] { set(find(parameter, Shape::Matrix), floatsOf(value, 1), Packing::Matrices); });
}

HRESULT BaseEffect::GetMatrix(D3DXHANDLE parameter, D3DXMATRIX* value) {
    return guarded(__func__, [&] { get(find(parameter, Shape::Matrix), floatsOf(value, 1), Packing::Matrices); });
}

HRESULT BaseEffect::SetMatrixArray(D3DXHANDLE parameter, const D3DXMATRIX* values, UINT count) {
    return guarded(__func__,
                   [&] { set(find(parameter, Shape::Matrices), floatsOf(values, count), Packing::Matrices); });
}

HRESULT BaseEffect::GetMatrixArray(D3DXHANDLE parameter, D3DXMATRIX* values, UINT count) {
    return guarded(__func__,
                   [&] { get(find(parameter, Shape::Matrices), floatsOf(values, count), Packing::Matrices); });
}

HRESULT BaseEffect::SetMatrixPointerArray(D3DXHANDLE parameter, const D3DXMATRIX** values, UINT count) {
    return guarded(__func__,
                   [&] { set(find(parameter, Shape::Matrices), gatherFloats(values, count), Packing::Matrices); });
}

HRESULT BaseEffect::GetMatrixPointerArray(D3DXHANDLE parameter, D3DXMATRIX** values, UINT count) {
    return guarded(__func__,
                   [&] { getEach(find(parameter, Shape::Matrices), arrayOf(values, count), Packing::Matrices); });
}

HRESULT BaseEffect::SetMatrixTranspose(D3DXHANDLE parameter, const D3DXMATRIX* value) {
    return guarded(__func__,
                   [&] { set(find(parameter, Shape::Matrix), floatsOf(value, 1), Packing::TransposedMatrices); });
}

HRESULT BaseEffect::GetMatrixTranspose(D3DXHANDLE parameter, D3DXMATRIX* value) {
    return guarded(__func__,
                   [&] { get(find(parameter, Shape::Matrix), floatsOf(value, 1), Packing::TransposedMatrices); });
}

HRESULT BaseEffect::SetMatrixTransposeArray(D3DXHANDLE parameter, const D3DXMATRIX* values, UINT count) {
    return guarded(
        __func__, [&] { set(find(parameter, Shape::Matrices), floatsOf(values, count), Packing::TransposedMatrices); });
}

HRESULT BaseEffect::GetMatrixTransposeArray(D3DXHANDLE parameter, D3DXMATRIX* values, UINT count) {
    return guarded(
        __func__, [&] { get(find(parameter, Shape::Matrices), floatsOf(values, count), Packing::TransposedMatrices); });
}

HRESULT BaseEffect::SetMatrixTransposePointerArray(D3DXHANDLE parameter, const D3DXMATRIX** values, UINT count) {
    return guarded(__func__, [&] {
        set(find(parameter, Shape::Matrices), gatherFloats(values, count), Packing::TransposedMatrices);
    });
}

HRESULT BaseEffect::GetMatrixTransposePointerArray(D3DXHANDLE parameter, D3DXMATRIX** values, UINT count) {
    return guarded(__func__, [&] {
        getEach(find(parameter, Shape::Matrices), arrayOf(values, count), Packing::TransposedMatrices);
    });
}

HRESULT BaseEffect::SetString(D3DXHANDLE parameter, LPCSTR text) {
    return guarded(__func__, [&] {
        const Node& node = find(parameter);
        require(node.field.type.base == BaseType::String && node.parts.empty(), "the parameter is not a string");
        change(node).strings[node.firstObject] = &required(text);
    });
}

HRESULT BaseEffect::GetString(D3DXHANDLE parameter, LPCSTR* text) {
    return guarded(__func__, [&] {
        const Node& node = find(parameter);
        require(node.field.type.base == BaseType::String && node.parts.empty(), "the parameter is not a string");
        required(text) = parameters_.valuesOf(node).strings[node.firstObject].c_str();
    });
}

HRESULT BaseEffect::SetTexture(D3DXHANDLE parameter, IDirect3DBaseTexture9* texture) {
    return guarded(__func__, [&] {
        const Node& node = find(parameter);
        require(node.field.type.isTexture() && node.parts.empty(), "the parameter is not a texture");
        change(node).textures[node.firstObject].reset(compat::shared(texture));
    });
}

HRESULT BaseEffect::GetTexture(D3DXHANDLE parameter, IDirect3DBaseTexture9** texture) {
    return guarded(__func__, [&] {
        const Node& node = find(parameter);
        require(node.field.type.isTexture() && node.parts.empty(), "the parameter is not a texture");
        IDirect3DBaseTexture9*& result = required(texture);
        result = compat::shared(parameters_.valuesOf(node).textures[node.firstObject].get());
    });
}

}  // namespace sprite9::effects
