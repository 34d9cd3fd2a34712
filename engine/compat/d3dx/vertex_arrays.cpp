// The helpers of d3dx9mesh.h that need only an array of vertices.
#include <d3dx9mesh.h>

#include "compat/d3d9/vertex_format.hpp"
#include "compat/d3dx/math.hpp"

using namespace sprite9::d3d9;

UINT D3DXGetFVFVertexSize(DWORD fvf) {
    UINT size = 0;
    guarded(__func__, [&] { size = vertexSizeOf(elementsOf(fvf)); });
    return size;
}

HRESULT D3DXComputeBoundingBox(const D3DXVECTOR3* first, DWORD count, DWORD stride, D3DXVECTOR3* low,
                               D3DXVECTOR3* high) {
    return guarded(__func__, [&] {
        required(low) = required(high) = required(first);
        for (DWORD i = 1; i < count; ++i) {
            D3DXVec3Minimize(low, low, strided(first, i, stride));
            D3DXVec3Maximize(high, high, strided(first, i, stride));
        }
    });
}

/// The centre is the mean of the points.
HRESULT D3DXComputeBoundingSphere(const D3DXVECTOR3* first, DWORD count, DWORD stride, D3DXVECTOR3* center,
                                  FLOAT* radius) {
    if (first == nullptr || center == nullptr || radius == nullptr) return refuse(__func__, "a pointer is null");
    glm::vec3 mean(0);
    for (DWORD i = 0; i < count; ++i) mean += toGlm(strided(first, i, stride)) / static_cast<float>(count);
    *radius = 0;
    for (DWORD i = 0; i < count; ++i)
        *radius = std::max(*radius, glm::distance(mean, toGlm(strided(first, i, stride))));
    put(center, mean);
    return D3D_OK;
}
