// D3DX's loaders for what is built into the program hand its bytes to those that read memory.
#pragma once

#include <d3dx9.h>

#include "compat/common/resource_table.hpp"
#include "compat/d3d9/errors.hpp"

namespace sprite9::d3d9 {

/// `load` takes the resource's bytes and their count.
template <class Load>
HRESULT fromResource(const char* call, const compat::ResourceName& name, Load load) {
    for (const char* type : {compat::kBitmapResource, compat::kDataResource}) {
        if (const compat::Resource* found = compat::resourceTable().find(type, name))
            return load(reinterpret_cast<const char*>(found->data()), static_cast<UINT>(found->size()));
    }
    warn(call, "the program has no BITMAP or RCDATA resource '" + name.key + "'");
    return D3DXERR_INVALIDDATA;
}

}  // namespace sprite9::d3d9
