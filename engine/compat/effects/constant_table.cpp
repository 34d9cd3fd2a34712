#include "compat/effects/constant_table.hpp"

#include <climits>
#include <cmath>

#include "compat/common/com_object.hpp"
#include "compat/effects/variable_tree.hpp"

namespace sprite9::effects {
namespace {

using d3d9::guarded;
using d3d9::required;
using shader::RegisterSet;

class D3dxConstantTable final : public compat::ComObject<ID3DXConstantTable> {
public:
    explicit D3dxConstantTable(shader::TokenSpan bytecode)
        : bytes_(shader::commentOf(bytecode, shader::kConstantTableTag)),
          table_(shader::constantTableOf(bytecode)),
          stage_(shader::Profile::ofToken(bytecode[0]).stage) {
        for (const shader::Constant& constant : table_.constants) {
            const Node& root = tree_.add({.name = constant.name, .type = constant.type}, constant.set);
            numbers_.emplace_back(root.cells.size());
            const auto defaults =
                shader::packRegisters(root.cells, constant.defaults, constant.set, constant.registerCount);
            defaults_.emplace_back(defaults.begin(), defaults.end());
        }
    }

    void* GetBufferPointer() override { return bytes_.data(); }
    DWORD GetBufferSize() override { return static_cast<DWORD>(bytes_.size()); }
    HRESULT GetDesc(D3DXCONSTANTTABLE_DESC* desc) override {
        return d3d9::answer(
            __func__, desc,
            D3DXCONSTANTTABLE_DESC{table_.creator.c_str(), table_.version, static_cast<UINT>(numbers_.size())});
    }
    HRESULT GetConstantDesc(D3DXHANDLE constant, D3DXCONSTANT_DESC* desc, UINT* count) override {
        return guarded(__func__, [&] {
            const Node& node = find(constant);
            if (desc != nullptr) *desc = describe(node);
            if (count != nullptr) *count = 1;
        });
    }
    UINT GetSamplerIndex(D3DXHANDLE constant) override {
        const Node* node = lookUp(constant);
        return node != nullptr && node->field.type.isSampler() ? describe(*node).RegisterIndex : UINT_MAX;
    }

    D3DXHANDLE GetConstant(D3DXHANDLE parent, UINT index) override { return handleOf(nodeAt(partsOf(parent), index)); }
    D3DXHANDLE GetConstantByName(D3DXHANDLE parent, LPCSTR name) override {
        return name != nullptr ? handleOf(findByPath(partsOf(parent), name)) : nullptr;
    }
    D3DXHANDLE GetConstantElement(D3DXHANDLE constant, UINT index) override {
        const Node* node = lookUp(constant);
        if (node == nullptr) return nullptr;
        return handleOf(node->field.type.elements > 0 ? nodeAt(node->parts, index) : index == 0 ? node : nullptr);
    }

    HRESULT SetDefaults(IDirect3DDevice9* device) override {
        return guarded(__func__, [&] {
            for (const Node* root : tree_.roots()) {
                if (!root->cells.empty()) set(device, *root, table_.constants[root->variable].defaults, Packing::Tight);
            }
        });
    }
    HRESULT SetValue(IDirect3DDevice9* device, D3DXHANDLE constant, const void* data, UINT size) override {
        return guarded(__func__, [&] {
            set(device, find(constant), numbersInMemory(find(constant), data, size), Packing::Tight);
        });
    }
    HRESULT SetBool(IDirect3DDevice9* device, D3DXHANDLE constant, BOOL value) override {
        return guarded(__func__, [&] { set(device, find(constant), std::array{value}, Packing::Tight); });
    }
    HRESULT SetBoolArray(IDirect3DDevice9* device, D3DXHANDLE constant, const BOOL* values, UINT count) override {
        return guarded(__func__, [&] { set(device, find(constant), arrayOf(values, count), Packing::Tight); });
    }
    HRESULT SetInt(IDirect3DDevice9* device, D3DXHANDLE constant, INT value) override {
        return guarded(__func__, [&] { set(device, find(constant), std::array{value}, Packing::Tight); });
    }
    HRESULT SetIntArray(IDirect3DDevice9* device, D3DXHANDLE constant, const INT* values, UINT count) override {
        return guarded(__func__, [&] { set(device, find(constant), arrayOf(values, count), Packing::Tight); });
    }
    HRESULT SetFloat(IDirect3DDevice9* device, D3DXHANDLE constant, FLOAT value) override {
        return guarded(__func__, [&] { set(device, find(constant), std::array{value}, Packing::Tight); });
    }
    HRESULT SetFloatArray(IDirect3DDevice9* device, D3DXHANDLE constant, const FLOAT* values, UINT count) override {
        return guarded(__func__, [&] { set(device, find(constant), arrayOf(values, count), Packing::Tight); });
    }
    HRESULT SetVector(IDirect3DDevice9* device, D3DXHANDLE constant, const D3DXVECTOR4* value) override {
        return guarded(__func__, [&] { set(device, find(constant), floatsOf(value, 1), Packing::Vectors); });
    }
    HRESULT SetVectorArray(IDirect3DDevice9* device, D3DXHANDLE constant, const D3DXVECTOR4* values,
                           UINT count) override {
        return guarded(__func__, [&] { set(device, find(constant), floatsOf(values, count), Packing::Vectors); });
    }
    HRESULT SetMatrix(IDirect3DDevice9* device, D3DXHANDLE constant, const D3DXMATRIX* value) override {
        return guarded(__func__, [&] { set(device, find(constant), floatsOf(value, 1), Packing::Matrices); });
    }
    HRESULT SetMatrixArray(IDirect3DDevice9* device, D3DXHANDLE constant, const D3DXMATRIX* values,
                           UINT count) override {
        return guarded(__func__, [&] { set(device, find(constant), floatsOf(values, count), Packing::Matrices); });
    }
    HRESULT SetMatrixPointerArray(IDirect3DDevice9* device, D3DXHANDLE constant, const D3DXMATRIX** values,
                                  UINT count) override {
        return guarded(__func__, [&] { set(device, find(constant), gatherFloats(values, count), Packing::Matrices); });
    }
    HRESULT SetMatrixTranspose(IDirect3DDevice9* device, D3DXHANDLE constant, const D3DXMATRIX* value) override {
        return guarded(__func__, [&] { set(device, find(constant), floatsOf(value, 1), Packing::TransposedMatrices); });
    }
    HRESULT SetMatrixTransposeArray(IDirect3DDevice9* device, D3DXHANDLE constant, const D3DXMATRIX* values,
                                    UINT count) override {
        return guarded(__func__,
                       [&] { set(device, find(constant), floatsOf(values, count), Packing::TransposedMatrices); });
    }
    HRESULT SetMatrixTransposePointerArray(IDirect3DDevice9* device, D3DXHANDLE constant, const D3DXMATRIX** values,
                                           UINT count) override {
        return guarded(__func__,
                       [&] { set(device, find(constant), gatherFloats(values, count), Packing::TransposedMatrices); });
    }

private:
    const Node* lookUp(D3DXHANDLE handle) const {
        const Node* node = tree_.nodeOf(handle);
        return node != nullptr || handle == nullptr ? node : findByPath(tree_.roots(), handle);
    }
    const Node& find(D3DXHANDLE handle) const {
        if (const Node* node = lookUp(handle)) return *node;
        d3d9::throwInvalidCall(handle != nullptr ? "the shader uses no constant '" + std::string(handle) + "'"
                                                 : "the handle is null");
    }
    std::span<const Node* const> partsOf(D3DXHANDLE parent) const {
        const Node* node = lookUp(parent);
        return parent == nullptr ? tree_.roots() : node != nullptr ? node->parts : std::span<const Node* const>();
    }

    D3DXCONSTANT_DESC describe(const Node& node) const {
        const shader::Constant& whole = table_.constants[node.variable];
        const shader::Type& type = node.field.type;
        const std::size_t before = node.cells.empty() ? node.firstObject : node.cells[0].registerIndex;
        const std::size_t left = whole.registerCount - std::min<std::size_t>(before, whole.registerCount);
        const std::vector<glm::vec4>& defaults = defaults_[node.variable];
        return {node.field.name.c_str(),
                static_cast<D3DXREGISTER_SET>(whole.set),
                static_cast<UINT>(whole.firstRegister + before),
                static_cast<UINT>(std::min(shader::registersFor(type, whole.set), left)),
                static_cast<D3DXPARAMETER_CLASS>(type.kind),
                static_cast<D3DXPARAMETER_TYPE>(type.base),
                type.rows,
                type.columns,
                std::max(type.elements, 1U),
                static_cast<UINT>(type.members.size()),
                static_cast<UINT>(sizeof(DWORD) * (node.cells.size() + type.objectCount())),
                whole.set == RegisterSet::Float && before < defaults.size() ? &defaults[before] : nullptr};
    }

    template <class Array>
    void set(IDirect3DDevice9* device, const Node& node, const Array& array, Packing packing) {
        d3d9::require(!node.cells.empty(), "the constant holds no numbers");
        const std::span<double> numbers = numbers_[node.variable];
        const std::size_t reached = takeNumbers<typename Array::value_type>(node, array, packing, numbers);
        if (reached == 0) return;
        const D3DXCONSTANT_DESC desc = describe(node);
        const auto byRegister = [](const shader::Cell& a, const shader::Cell& b) {
            return a.registerIndex < b.registerIndex;
        };
        const std::span<const shader::Cell> taken = node.cells.first(reached);
        const UINT count =
            std::max_element(taken.begin(), taken.end(), byRegister)->registerIndex - taken[0].registerIndex + 1;
        const auto registerSet = static_cast<RegisterSet>(desc.RegisterSet);
        setRegisters(required(device), {stage_, registerSet, desc.RegisterIndex},
                     shader::packRegisters(node.cells, numbers.subspan(node.firstNumber), registerSet,
                                           std::min(count, desc.RegisterCount)));
    }

    std::vector<std::byte> bytes_;
    shader::ConstantTable table_;
    shader::ShaderStage stage_;
    VariableTree tree_;
    // For each constant:
    std::vector<shader::Numbers> numbers_;
    std::vector<std::vector<glm::vec4>> defaults_;
};

}  // namespace

ID3DXConstantTable* makeConstantTable(shader::TokenSpan bytecode) { return new D3dxConstantTable(bytecode); }

void setRegisters(IDirect3DDevice9& device, RegisterPlace place, std::span<const glm::dvec4> values) {
    const bool isForPixels = place.stage == shader::ShaderStage::Pixel;
    for (UINT index = place.first; const glm::dvec4& value : values) {
        if (place.set == RegisterSet::Float) {
            glm::vec4 floats;
            for (int i = 0; i < 4; ++i)
                floats[i] = static_cast<float>(shader::asType(shader::BaseType::Float, value[i]));
            isForPixels ? device.SetPixelShaderConstantF(index, &floats.x, 1)
                        : device.SetVertexShaderConstantF(index, &floats.x, 1);
        } else if (place.set == RegisterSet::Int) {
            glm::ivec4 ints;
            for (int i = 0; i < 4; ++i)
                ints[i] = static_cast<int>(shader::asType(shader::BaseType::Int, std::round(value[i])));
            isForPixels ? device.SetPixelShaderConstantI(index, &ints.x, 1)
                        : device.SetVertexShaderConstantI(index, &ints.x, 1);
        } else if (place.set == RegisterSet::Bool) {
            const BOOL isTrue = value.x != 0 ? TRUE : FALSE;
            isForPixels ? device.SetPixelShaderConstantB(index, &isTrue, 1)
                        : device.SetVertexShaderConstantB(index, &isTrue, 1);
        }
        ++index;
    }
}

}  // namespace sprite9::effects

HRESULT D3DXGetShaderConstantTable(const DWORD* code, ID3DXConstantTable** constants) {
    using namespace sprite9;
    return d3d9::guarded(__func__, [&] {
        ID3DXConstantTable*& result = d3d9::cleared(constants);
        const shader::Tokens tokens = shader::copyUpToEnd(&d3d9::required(code));
        if (shader::commentOf(tokens, shader::kConstantTableTag).empty())
            support::failDamaged("the bytecode has no constant table");
        result = effects::makeConstantTable(tokens);
    });
}

UINT D3DXGetShaderSize(const DWORD* code) {
    std::size_t tokens = 0;
    if (code != nullptr) sprite9::d3d9::guarded(__func__, [&] { tokens = sprite9::shader::copyUpToEnd(code).size(); });
    return static_cast<UINT>(tokens * sizeof(DWORD));
}
