// ID3DXBuffer.
#pragma once

#include <vector>

#include <d3dx9core.h>

#include "compat/common/com_object.hpp"

namespace sprite9::d3d9 {

class D3dxBuffer final : public compat::ComObject<ID3DXBuffer> {
public:
    explicit D3dxBuffer(std::vector<std::byte> bytes) : bytes_(std::move(bytes)) {}

    void* GetBufferPointer() override { return bytes_.data(); }
    DWORD GetBufferSize() override { return static_cast<DWORD>(bytes_.size()); }

private:
    std::vector<std::byte> bytes_;
};

}  // namespace sprite9::d3d9
