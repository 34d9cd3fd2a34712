// ID3DXMatrixStack.
#include <vector>

#include <d3dx9math.h>

#include "compat/common/com_object.hpp"
#include "compat/d3d9/errors.hpp"

namespace sprite9::d3d9 {
namespace {

class MatrixStack final : public compat::ComObject<ID3DXMatrixStack> {
public:
    MatrixStack() : matrices_(1) { D3DXMatrixIdentity(&matrices_.back()); }

    D3DXMATRIX* GetTop() override { return &matrices_.back(); }
    HRESULT Push() override {
        return guarded(__func__, [this] { matrices_.push_back(matrices_.back()); });
    }
    /// The last matrix stays.
    HRESULT Pop() override {
        if (matrices_.size() > 1) matrices_.pop_back();
        return D3D_OK;
    }
    HRESULT LoadIdentity() override { return LoadMatrix(D3DXMatrixIdentity(&step_)); }
    HRESULT LoadMatrix(const D3DXMATRIX* matrix) override {
        return guarded(__func__, [&] { *GetTop() = required(matrix); });
    }
    HRESULT MultMatrix(const D3DXMATRIX* matrix) override {
        return guarded(__func__, [&] { *GetTop() *= required(matrix); });
    }
    HRESULT MultMatrixLocal(const D3DXMATRIX* matrix) override {
        return guarded(__func__, [&] { *GetTop() = required(matrix) * *GetTop(); });
    }

    HRESULT RotateAxis(const D3DXVECTOR3* axis, FLOAT angle) override {
        return MultMatrix(axis != nullptr ? D3DXMatrixRotationAxis(&step_, axis, angle) : nullptr);
    }
    HRESULT RotateAxisLocal(const D3DXVECTOR3* axis, FLOAT angle) override {
        return MultMatrixLocal(axis != nullptr ? D3DXMatrixRotationAxis(&step_, axis, angle) : nullptr);
    }
    HRESULT RotateYawPitchRoll(FLOAT yaw, FLOAT pitch, FLOAT roll) override {
        return MultMatrix(D3DXMatrixRotationYawPitchRoll(&step_, yaw, pitch, roll));
    }
    HRESULT RotateYawPitchRollLocal(FLOAT yaw, FLOAT pitch, FLOAT roll) override {
        return MultMatrixLocal(D3DXMatrixRotationYawPitchRoll(&step_, yaw, pitch, roll));
    }
    HRESULT Scale(FLOAT x, FLOAT y, FLOAT z) override { return MultMatrix(D3DXMatrixScaling(&step_, x, y, z)); }
    HRESULT ScaleLocal(FLOAT x, FLOAT y, FLOAT z) override {
        return MultMatrixLocal(D3DXMatrixScaling(&step_, x, y, z));
    }
    HRESULT Translate(FLOAT x, FLOAT y, FLOAT z) override { return MultMatrix(D3DXMatrixTranslation(&step_, x, y, z)); }
    HRESULT TranslateLocal(FLOAT x, FLOAT y, FLOAT z) override {
        return MultMatrixLocal(D3DXMatrixTranslation(&step_, x, y, z));
    }

private:
    std::vector<D3DXMATRIX> matrices_;
    D3DXMATRIX step_{};  ///< Where a call builds the matrix that it applies.
};

}  // namespace
}  // namespace sprite9::d3d9

HRESULT D3DXCreateMatrixStack(DWORD /*flags*/, ID3DXMatrixStack** stack) {
    using namespace sprite9::d3d9;
    return guarded(__func__, [&] {
        ID3DXMatrixStack*& result = cleared(stack);
        result = new MatrixStack;
    });
}
