// The half of an effect that has no device: ID3DXBaseEffect.
#pragma once

#include "compat/effects/parameters.hpp"

namespace sprite9::effects {

class BaseEffect : public compat::ComObject<ID3DXEffect> {
public:
    BaseEffect(std::shared_ptr<const EffectModel> described, EffectPool* pool)
        : model_(std::move(described)), parameters_(*model_, pool) {}

    // base_effect.cpp
    HRESULT GetDesc(D3DXEFFECT_DESC* desc) override;
    HRESULT GetParameterDesc(D3DXHANDLE parameter, D3DXPARAMETER_DESC* desc) override;
    HRESULT GetTechniqueDesc(D3DXHANDLE technique, D3DXTECHNIQUE_DESC* desc) override;
    HRESULT GetPassDesc(D3DXHANDLE pass, D3DXPASS_DESC* desc) override;
    D3DXHANDLE GetParameter(D3DXHANDLE parent, UINT index) override;
    D3DXHANDLE GetParameterByName(D3DXHANDLE parent, LPCSTR name) override;
    D3DXHANDLE GetParameterBySemantic(D3DXHANDLE parent, LPCSTR semantic) override;
    D3DXHANDLE GetParameterElement(D3DXHANDLE parameter, UINT index) override;
    D3DXHANDLE GetTechnique(UINT index) override;
    D3DXHANDLE GetTechniqueByName(LPCSTR name) override;
    D3DXHANDLE GetPass(D3DXHANDLE technique, UINT index) override;
    D3DXHANDLE GetPassByName(D3DXHANDLE technique, LPCSTR name) override;
    D3DXHANDLE GetAnnotation(D3DXHANDLE object, UINT index) override;
    D3DXHANDLE GetAnnotationByName(D3DXHANDLE object, LPCSTR name) override;

    // effect_values.cpp
    HRESULT SetValue(D3DXHANDLE parameter, const void* data, UINT size) override;
    HRESULT GetValue(D3DXHANDLE parameter, void* data, UINT size) override;
    HRESULT SetBool(D3DXHANDLE parameter, BOOL value) override;
    HRESULT GetBool(D3DXHANDLE parameter, BOOL* value) override;
    HRESULT SetBoolArray(D3DXHANDLE parameter, const BOOL* values, UINT count) override;
    HRESULT GetBoolArray(D3DXHANDLE parameter, BOOL* values, UINT count) override;
    HRESULT SetInt(D3DXHANDLE parameter, INT value) override;
    HRESULT GetInt(D3DXHANDLE parameter, INT* value) override;
    HRESULT SetIntArray(D3DXHANDLE parameter, const INT* values, UINT count) override;
    HRESULT GetIntArray(D3DXHANDLE parameter, INT* values, UINT count) override;
    HRESULT SetFloat(D3DXHANDLE parameter, FLOAT value) override;
    HRESULT GetFloat(D3DXHANDLE parameter, FLOAT* value) override;
    HRESULT SetFloatArray(D3DXHANDLE parameter, const FLOAT* values, UINT count) override;
    HRESULT GetFloatArray(D3DXHANDLE parameter, FLOAT* values, UINT count) override;
    HRESULT SetVector(D3DXHANDLE parameter, const D3DXVECTOR4* value) override;
    HRESULT GetVector(D3DXHANDLE parameter, D3DXVECTOR4* value) override;
    HRESULT SetVectorArray(D3DXHANDLE parameter, const D3DXVECTOR4* values, UINT count) override;
    HRESULT GetVectorArray(D3DXHANDLE parameter, D3DXVECTOR4* values, UINT count) override;
    HRESULT SetMatrix(D3DXHANDLE parameter, const D3DXMATRIX* value) override;
    HRESULT GetMatrix(D3DXHANDLE parameter, D3DXMATRIX* value) override;
    HRESULT SetMatrixArray(D3DXHANDLE parameter, const D3DXMATRIX* values, UINT count) override;
    HRESULT GetMatrixArray(D3DXHANDLE parameter, D3DXMATRIX* values, UINT count) override;
    HRESULT SetMatrixPointerArray(D3DXHANDLE parameter, const D3DXMATRIX** values, UINT count) override;
    HRESULT GetMatrixPointerArray(D3DXHANDLE parameter, D3DXMATRIX** values, UINT count) override;
    HRESULT SetMatrixTranspose(D3DXHANDLE parameter, const D3DXMATRIX* value) override;
    HRESULT GetMatrixTranspose(D3DXHANDLE parameter, D3DXMATRIX* value) override;
    HRESULT SetMatrixTransposeArray(D3DXHANDLE parameter, const D3DXMATRIX* values, UINT count) override;
    HRESULT GetMatrixTransposeArray(D3DXHANDLE parameter, D3DXMATRIX* values, UINT count) override;
    HRESULT SetMatrixTransposePointerArray(D3DXHANDLE parameter, const D3DXMATRIX** values, UINT count) override;
    HRESULT GetMatrixTransposePointerArray(D3DXHANDLE parameter, D3DXMATRIX** values, UINT count) override;
    HRESULT SetString(D3DXHANDLE parameter, LPCSTR text) override;
    HRESULT GetString(D3DXHANDLE parameter, LPCSTR* text) override;
    HRESULT SetTexture(D3DXHANDLE parameter, IDirect3DBaseTexture9* texture) override;
    HRESULT GetTexture(D3DXHANDLE parameter, IDirect3DBaseTexture9** texture) override;
    HRESULT SetRawValue(D3DXHANDLE parameter, const void* data, UINT offset, UINT size) override;

protected:
    const std::shared_ptr<const EffectModel>& model() const { return model_; }
    const Parameters& parameters() const { return parameters_; }
    // These give null for a handle or a name that is not one.
    const Node* lookUp(D3DXHANDLE parameter) const;
    const Technique* techniqueOf(D3DXHANDLE technique) const;
    const Pass* passOf(D3DXHANDLE pass) const;

private:
    /// Which parameters a call takes.
    enum class Shape { Any, Scalar, Vector, Vectors, Matrix, Matrices };

    bool isAlso(REFIID id) const override { return id == IID_ID3DXBaseEffect; }
    std::span<const Node* const> partsOf(D3DXHANDLE parent) const;
    std::vector<const Node*> annotationsOf(D3DXHANDLE object) const;
    const DWORD* bytecodeIn(const Pass& pass, StateTarget stage) const;

    const Node& find(D3DXHANDLE parameter) const;
    const Node& find(D3DXHANDLE parameter, Shape shape) const;
    Values& change(const Node& node);
    template <class Array>
    void set(const Node& node, const Array& array, Packing packing);
    template <class Number>
    void get(const Node& node, std::span<Number> array, Packing packing) const;
    void getBools(const Node& node, std::span<BOOL> array) const;
    void getEach(const Node& node, std::span<D3DXMATRIX*> matrices, Packing packing) const;

    std::shared_ptr<const EffectModel> model_;
    Parameters parameters_;
};

}  // namespace sprite9::effects
