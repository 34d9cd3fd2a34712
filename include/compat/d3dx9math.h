// D3DX's vectors, matrices, quaternions, planes and colours. An output may be one of the inputs.
#pragma once

#include "sprite9/d3dx_inline.h"

#define D3DX_PI 3.141592654F
#define D3DX_1BYPI 0.318309886F
#define D3DXToRadian(degrees) ((degrees) * (D3DX_PI / 180.0F))
#define D3DXToDegree(radians) ((radians) * (180.0F / D3DX_PI))

SPRITE9_INTERFACE(ID3DXMatrixStack, 0xC7885BA7, 0xF990, 0x4FE7, 0x92, 0x2D, 0x85, 0x15, 0xE4, 0x77, 0xDD, 0x85);
typedef ID3DXMatrixStack* LPD3DXMATRIXSTACK;

/// A Local call applies its matrix before the top one; the others apply theirs after it.
struct ID3DXMatrixStack : IUnknown {
    virtual HRESULT Pop() = 0;
    virtual HRESULT Push() = 0;
    virtual HRESULT LoadIdentity() = 0;
    virtual HRESULT LoadMatrix(const D3DXMATRIX* matrix) = 0;
    virtual HRESULT MultMatrix(const D3DXMATRIX* matrix) = 0;
    virtual HRESULT MultMatrixLocal(const D3DXMATRIX* matrix) = 0;
    virtual HRESULT RotateAxis(const D3DXVECTOR3* axis, FLOAT angle) = 0;
    virtual HRESULT RotateAxisLocal(const D3DXVECTOR3* axis, FLOAT angle) = 0;
    virtual HRESULT RotateYawPitchRoll(FLOAT yaw, FLOAT pitch, FLOAT roll) = 0;
    virtual HRESULT RotateYawPitchRollLocal(FLOAT yaw, FLOAT pitch, FLOAT roll) = 0;
    virtual HRESULT Scale(FLOAT x, FLOAT y, FLOAT z) = 0;
    virtual HRESULT ScaleLocal(FLOAT x, FLOAT y, FLOAT z) = 0;
    virtual HRESULT Translate(FLOAT x, FLOAT y, FLOAT z) = 0;
    virtual HRESULT TranslateLocal(FLOAT x, FLOAT y, FLOAT z) = 0;
    virtual D3DXMATRIX* GetTop() = 0;
};

extern "C" {
D3DXVECTOR2* D3DXVec2Normalize(D3DXVECTOR2* out, const D3DXVECTOR2* v);
D3DXVECTOR2* D3DXVec2Hermite(D3DXVECTOR2* out, const D3DXVECTOR2* from, const D3DXVECTOR2* fromTangent,
                             const D3DXVECTOR2* to, const D3DXVECTOR2* toTangent, FLOAT s);
D3DXVECTOR2* D3DXVec2CatmullRom(D3DXVECTOR2* out, const D3DXVECTOR2* before, const D3DXVECTOR2* from,
                                const D3DXVECTOR2* to, const D3DXVECTOR2* after, FLOAT s);
D3DXVECTOR2* D3DXVec2BaryCentric(D3DXVECTOR2* out, const D3DXVECTOR2* a, const D3DXVECTOR2* b, const D3DXVECTOR2* c,
                                 FLOAT f, FLOAT g);
D3DXVECTOR4* D3DXVec2Transform(D3DXVECTOR4* out, const D3DXVECTOR2* v, const D3DXMATRIX* matrix);
D3DXVECTOR4* D3DXVec2TransformArray(D3DXVECTOR4* out, UINT outStride, const D3DXVECTOR2* v, UINT stride,
                                    const D3DXMATRIX* matrix, UINT count);
D3DXVECTOR2* D3DXVec2TransformCoord(D3DXVECTOR2* out, const D3DXVECTOR2* v, const D3DXMATRIX* matrix);
D3DXVECTOR2* D3DXVec2TransformCoordArray(D3DXVECTOR2* out, UINT outStride, const D3DXVECTOR2* v, UINT stride,
                                         const D3DXMATRIX* matrix, UINT count);
D3DXVECTOR2* D3DXVec2TransformNormal(D3DXVECTOR2* out, const D3DXVECTOR2* v, const D3DXMATRIX* matrix);
D3DXVECTOR2* D3DXVec2TransformNormalArray(D3DXVECTOR2* out, UINT outStride, const D3DXVECTOR2* v, UINT stride,
                                          const D3DXMATRIX* matrix, UINT count);

D3DXVECTOR3* D3DXVec3Normalize(D3DXVECTOR3* out, const D3DXVECTOR3* v);
D3DXVECTOR3* D3DXVec3Hermite(D3DXVECTOR3* out, const D3DXVECTOR3* from, const D3DXVECTOR3* fromTangent,
                             const D3DXVECTOR3* to, const D3DXVECTOR3* toTangent, FLOAT s);
D3DXVECTOR3* D3DXVec3CatmullRom(D3DXVECTOR3* out, const D3DXVECTOR3* before, const D3DXVECTOR3* from,
                                const D3DXVECTOR3* to, const D3DXVECTOR3* after, FLOAT s);
D3DXVECTOR3* D3DXVec3BaryCentric(D3DXVECTOR3* out, const D3DXVECTOR3* a, const D3DXVECTOR3* b, const D3DXVECTOR3* c,
                                 FLOAT f, FLOAT g);
D3DXVECTOR4* D3DXVec3Transform(D3DXVECTOR4* out, const D3DXVECTOR3* v, const D3DXMATRIX* matrix);
D3DXVECTOR4* D3DXVec3TransformArray(D3DXVECTOR4* out, UINT outStride, const D3DXVECTOR3* v, UINT stride,
                                    const D3DXMATRIX* matrix, UINT count);
D3DXVECTOR3* D3DXVec3TransformCoord(D3DXVECTOR3* out, const D3DXVECTOR3* v, const D3DXMATRIX* matrix);
D3DXVECTOR3* D3DXVec3TransformCoordArray(D3DXVECTOR3* out, UINT outStride, const D3DXVECTOR3* v, UINT stride,
                                         const D3DXMATRIX* matrix, UINT count);
D3DXVECTOR3* D3DXVec3TransformNormal(D3DXVECTOR3* out, const D3DXVECTOR3* v, const D3DXMATRIX* matrix);
D3DXVECTOR3* D3DXVec3TransformNormalArray(D3DXVECTOR3* out, UINT outStride, const D3DXVECTOR3* v, UINT stride,
                                          const D3DXMATRIX* matrix, UINT count);
D3DXVECTOR3* D3DXVec3Project(D3DXVECTOR3* out, const D3DXVECTOR3* v, const D3DVIEWPORT9* viewport,
                             const D3DXMATRIX* projection, const D3DXMATRIX* view, const D3DXMATRIX* world);
D3DXVECTOR3* D3DXVec3ProjectArray(D3DXVECTOR3* out, UINT outStride, const D3DXVECTOR3* v, UINT stride,
                                  const D3DVIEWPORT9* viewport, const D3DXMATRIX* projection, const D3DXMATRIX* view,
                                  const D3DXMATRIX* world, UINT count);
D3DXVECTOR3* D3DXVec3Unproject(D3DXVECTOR3* out, const D3DXVECTOR3* v, const D3DVIEWPORT9* viewport,
                               const D3DXMATRIX* projection, const D3DXMATRIX* view, const D3DXMATRIX* world);
D3DXVECTOR3* D3DXVec3UnprojectArray(D3DXVECTOR3* out, UINT outStride, const D3DXVECTOR3* v, UINT stride,
                                    const D3DVIEWPORT9* viewport, const D3DXMATRIX* projection, const D3DXMATRIX* view,
                                    const D3DXMATRIX* world, UINT count);

D3DXVECTOR4* D3DXVec4Normalize(D3DXVECTOR4* out, const D3DXVECTOR4* v);
D3DXVECTOR4* D3DXVec4Hermite(D3DXVECTOR4* out, const D3DXVECTOR4* from, const D3DXVECTOR4* fromTangent,
                             const D3DXVECTOR4* to, const D3DXVECTOR4* toTangent, FLOAT s);
D3DXVECTOR4* D3DXVec4CatmullRom(D3DXVECTOR4* out, const D3DXVECTOR4* before, const D3DXVECTOR4* from,
                                const D3DXVECTOR4* to, const D3DXVECTOR4* after, FLOAT s);
D3DXVECTOR4* D3DXVec4BaryCentric(D3DXVECTOR4* out, const D3DXVECTOR4* a, const D3DXVECTOR4* b, const D3DXVECTOR4* c,
                                 FLOAT f, FLOAT g);
D3DXVECTOR4* D3DXVec4Transform(D3DXVECTOR4* out, const D3DXVECTOR4* v, const D3DXMATRIX* matrix);
D3DXVECTOR4* D3DXVec4TransformArray(D3DXVECTOR4* out, UINT outStride, const D3DXVECTOR4* v, UINT stride,
                                    const D3DXMATRIX* matrix, UINT count);
D3DXVECTOR4* D3DXVec4Cross(D3DXVECTOR4* out, const D3DXVECTOR4* a, const D3DXVECTOR4* b, const D3DXVECTOR4* c);

FLOAT D3DXMatrixDeterminant(const D3DXMATRIX* matrix);
/// Null when there is no inverse.
D3DXMATRIX* D3DXMatrixInverse(D3DXMATRIX* out, FLOAT* determinant, const D3DXMATRIX* matrix);
D3DXMATRIX* D3DXMatrixTranspose(D3DXMATRIX* out, const D3DXMATRIX* matrix);
D3DXMATRIX* D3DXMatrixMultiplyTranspose(D3DXMATRIX* out, const D3DXMATRIX* first, const D3DXMATRIX* second);
HRESULT D3DXMatrixDecompose(D3DXVECTOR3* scale, D3DXQUATERNION* rotation, D3DXVECTOR3* translation,
                            const D3DXMATRIX* matrix);
D3DXMATRIX* D3DXMatrixRotationX(D3DXMATRIX* out, FLOAT angle);
D3DXMATRIX* D3DXMatrixRotationY(D3DXMATRIX* out, FLOAT angle);
D3DXMATRIX* D3DXMatrixRotationAxis(D3DXMATRIX* out, const D3DXVECTOR3* axis, FLOAT angle);
D3DXMATRIX* D3DXMatrixRotationQuaternion(D3DXMATRIX* out, const D3DXQUATERNION* rotation);
D3DXMATRIX* D3DXMatrixRotationYawPitchRoll(D3DXMATRIX* out, FLOAT yaw, FLOAT pitch, FLOAT roll);
// In these four, a null pointer leaves its step out.
D3DXMATRIX* D3DXMatrixTransformation(D3DXMATRIX* out, const D3DXVECTOR3* scaleCenter, const D3DXQUATERNION* scaleAxes,
                                     const D3DXVECTOR3* scale, const D3DXVECTOR3* rotationCenter,
                                     const D3DXQUATERNION* rotation, const D3DXVECTOR3* translation);
D3DXMATRIX* D3DXMatrixTransformation2D(D3DXMATRIX* out, const D3DXVECTOR2* scaleCenter, FLOAT scaleAxes,
                                       const D3DXVECTOR2* scale, const D3DXVECTOR2* rotationCenter, FLOAT rotation,
                                       const D3DXVECTOR2* translation);
D3DXMATRIX* D3DXMatrixAffineTransformation(D3DXMATRIX* out, FLOAT scale, const D3DXVECTOR3* rotationCenter,
                                           const D3DXQUATERNION* rotation, const D3DXVECTOR3* translation);
D3DXMATRIX* D3DXMatrixAffineTransformation2D(D3DXMATRIX* out, FLOAT scale, const D3DXVECTOR2* rotationCenter,
                                             FLOAT rotation, const D3DXVECTOR2* translation);
D3DXMATRIX* D3DXMatrixShadow(D3DXMATRIX* out, const D3DXVECTOR4* light, const D3DXPLANE* plane);
D3DXMATRIX* D3DXMatrixReflect(D3DXMATRIX* out, const D3DXPLANE* plane);
HRESULT D3DXCreateMatrixStack(DWORD flags, ID3DXMatrixStack** stack);

D3DXMATRIX* D3DXMatrixLookAtLH(D3DXMATRIX* out, const D3DXVECTOR3* eye, const D3DXVECTOR3* at, const D3DXVECTOR3* up);
D3DXMATRIX* D3DXMatrixLookAtRH(D3DXMATRIX* out, const D3DXVECTOR3* eye, const D3DXVECTOR3* at, const D3DXVECTOR3* up);
D3DXMATRIX* D3DXMatrixOrthoLH(D3DXMATRIX* out, FLOAT width, FLOAT height, FLOAT zNear, FLOAT zFar);
D3DXMATRIX* D3DXMatrixOrthoRH(D3DXMATRIX* out, FLOAT width, FLOAT height, FLOAT zNear, FLOAT zFar);
D3DXMATRIX* D3DXMatrixOrthoOffCenterLH(D3DXMATRIX* out, FLOAT left, FLOAT right, FLOAT bottom, FLOAT top, FLOAT zNear,
                                       FLOAT zFar);
D3DXMATRIX* D3DXMatrixOrthoOffCenterRH(D3DXMATRIX* out, FLOAT left, FLOAT right, FLOAT bottom, FLOAT top, FLOAT zNear,
                                       FLOAT zFar);
D3DXMATRIX* D3DXMatrixPerspectiveLH(D3DXMATRIX* out, FLOAT width, FLOAT height, FLOAT zNear, FLOAT zFar);
D3DXMATRIX* D3DXMatrixPerspectiveRH(D3DXMATRIX* out, FLOAT width, FLOAT height, FLOAT zNear, FLOAT zFar);
D3DXMATRIX* D3DXMatrixPerspectiveFovLH(D3DXMATRIX* out, FLOAT fovY, FLOAT aspect, FLOAT zNear, FLOAT zFar);
D3DXMATRIX* D3DXMatrixPerspectiveFovRH(D3DXMATRIX* out, FLOAT fovY, FLOAT aspect, FLOAT zNear, FLOAT zFar);
D3DXMATRIX* D3DXMatrixPerspectiveOffCenterLH(D3DXMATRIX* out, FLOAT left, FLOAT right, FLOAT bottom, FLOAT top,
                                             FLOAT zNear, FLOAT zFar);
D3DXMATRIX* D3DXMatrixPerspectiveOffCenterRH(D3DXMATRIX* out, FLOAT left, FLOAT right, FLOAT bottom, FLOAT top,
                                             FLOAT zNear, FLOAT zFar);

D3DXQUATERNION* D3DXQuaternionNormalize(D3DXQUATERNION* out, const D3DXQUATERNION* q);
D3DXQUATERNION* D3DXQuaternionInverse(D3DXQUATERNION* out, const D3DXQUATERNION* q);
D3DXQUATERNION* D3DXQuaternionLn(D3DXQUATERNION* out, const D3DXQUATERNION* q);
D3DXQUATERNION* D3DXQuaternionExp(D3DXQUATERNION* out, const D3DXQUATERNION* q);
void D3DXQuaternionToAxisAngle(const D3DXQUATERNION* q, D3DXVECTOR3* axis, FLOAT* angle);
D3DXQUATERNION* D3DXQuaternionRotationAxis(D3DXQUATERNION* out, const D3DXVECTOR3* axis, FLOAT angle);
D3DXQUATERNION* D3DXQuaternionRotationMatrix(D3DXQUATERNION* out, const D3DXMATRIX* matrix);
D3DXQUATERNION* D3DXQuaternionRotationYawPitchRoll(D3DXQUATERNION* out, FLOAT yaw, FLOAT pitch, FLOAT roll);
D3DXQUATERNION* D3DXQuaternionSlerp(D3DXQUATERNION* out, const D3DXQUATERNION* from, const D3DXQUATERNION* to, FLOAT t);
D3DXQUATERNION* D3DXQuaternionSquad(D3DXQUATERNION* out, const D3DXQUATERNION* from, const D3DXQUATERNION* a,
                                    const D3DXQUATERNION* b, const D3DXQUATERNION* to, FLOAT t);
void D3DXQuaternionSquadSetup(D3DXQUATERNION* a, D3DXQUATERNION* b, D3DXQUATERNION* c, const D3DXQUATERNION* before,
                              const D3DXQUATERNION* from, const D3DXQUATERNION* to, const D3DXQUATERNION* after);
D3DXQUATERNION* D3DXQuaternionBaryCentric(D3DXQUATERNION* out, const D3DXQUATERNION* a, const D3DXQUATERNION* b,
                                          const D3DXQUATERNION* c, FLOAT f, FLOAT g);

D3DXPLANE* D3DXPlaneNormalize(D3DXPLANE* out, const D3DXPLANE* plane);
D3DXPLANE* D3DXPlaneFromPointNormal(D3DXPLANE* out, const D3DXVECTOR3* point, const D3DXVECTOR3* normal);
D3DXPLANE* D3DXPlaneFromPoints(D3DXPLANE* out, const D3DXVECTOR3* a, const D3DXVECTOR3* b, const D3DXVECTOR3* c);
/// Null when the line is parallel to the plane.
D3DXVECTOR3* D3DXPlaneIntersectLine(D3DXVECTOR3* out, const D3DXPLANE* plane, const D3DXVECTOR3* a,
                                    const D3DXVECTOR3* b);
/// `matrix` is the inverse transpose of the one that moves points.
D3DXPLANE* D3DXPlaneTransform(D3DXPLANE* out, const D3DXPLANE* plane, const D3DXMATRIX* matrix);
D3DXPLANE* D3DXPlaneTransformArray(D3DXPLANE* out, UINT outStride, const D3DXPLANE* planes, UINT stride,
                                   const D3DXMATRIX* matrix, UINT count);

D3DXCOLOR* D3DXColorAdjustSaturation(D3DXCOLOR* out, const D3DXCOLOR* color, FLOAT saturation);
D3DXCOLOR* D3DXColorAdjustContrast(D3DXCOLOR* out, const D3DXCOLOR* color, FLOAT contrast);
FLOAT D3DXFresnelTerm(FLOAT cosine, FLOAT refraction);
}
