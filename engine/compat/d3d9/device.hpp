// IDirect3DDevice9, on a sprite9::Device.
#pragma once

#include <optional>

#include "compat/d3d9/conversions.hpp"
#include "compat/d3d9/device_outside_2d.hpp"
#include "compat/d3d9/handover.hpp"
#include "compat/d3d9/state_store.hpp"

namespace sprite9::d3d9 {

class D3dDevice final : public DeviceOutside2d {
public:
    /// Fills in what `parameters` leaves open.
    D3dDevice(IDirect3D9& direct3d, const D3DDEVICE_CREATION_PARAMETERS& creation, D3DPRESENT_PARAMETERS& parameters);
    ~D3dDevice() override;

    static D3dDevice& of(IDirect3DDevice9* device) { return static_cast<D3dDevice&>(required(device)); }
    Device& engine() { return engine_; }
    detail::DeviceCore& core() { return core_; }
    Handover& handover() { return handover_; }
    StateStore& states() { return states_; }
    const D3DPRESENT_PARAMETERS& presentParameters() const { return present_; }
    const Hold<D3dSurface>& target() const { return target_; }
    const Hold<D3dSurface>& depth() const { return depth_; }
    Hold<D3dSurface> makeSurface(const SurfaceSpec& spec);
    bool isInScene() const { return inScene_; }

    /// Drawing outside a scene is against the rules, but drivers do it and so programs do.
    void warnOutsideScene(const char* call) const {
        if (!inScene_) warn(call, "this should come between BeginScene and EndScene; drawing all the same");
    }

    /// Brings the GPU up to date with what was written through locks. It comes before every use of the GPU.
    void uploadChanges() {
        if (handover_.hasWork()) handover_.doWork();
    }
    /// The same before a draw, which is a use of the textures that are set.
    void prepareToDraw() {
        if (hasNewTextures_) useNewTextures();
        uploadChanges();
    }
    /// A managed texture's first use loads all of it, whatever its locks said.
    void use(D3dTexture& texture) const {
        if (!hasUsed(texture) && !texture.isInSystemMemory()) texture.load(evictions_);
    }
    /// Never for a texture in system memory.
    bool hasUsed(const D3dTexture& texture) const { return texture.loadedAt == evictions_; }
    void noteNewTextures() { hasNewTextures_ = true; }
    void countResetBlockers(int change) { resetBlockers_ += change; }
    void countVideoBytes(std::int64_t change) { videoBytes_ += change; }
    /// Returns when all that has been drawn is done.
    void waitForGpu();

    // device.cpp
    HRESULT TestCooperativeLevel() override;
    UINT GetAvailableTextureMem() override;
    HRESULT GetDirect3D(IDirect3D9** direct3d) override;
    HRESULT GetDeviceCaps(D3DCAPS9* caps) override;
    HRESULT GetDisplayMode(UINT swapChain, D3DDISPLAYMODE* mode) override;
    HRESULT GetCreationParameters(D3DDEVICE_CREATION_PARAMETERS* parameters) override;
    HRESULT GetSwapChain(UINT swapChain, IDirect3DSwapChain9** chain) override;
    UINT GetNumberOfSwapChains() override;
    HRESULT Reset(D3DPRESENT_PARAMETERS* parameters) override;
    HRESULT EvictManagedResources() override;
    HRESULT GetBackBuffer(UINT swapChain, UINT index, D3DBACKBUFFER_TYPE type, IDirect3DSurface9** surface) override;
    HRESULT BeginScene() override;
    HRESULT EndScene() override;
    HRESULT CreateQuery(D3DQUERYTYPE type, IDirect3DQuery9** query) override;

    // device_display.cpp
    HRESULT Present(const RECT* from, const RECT* to, HWND window, const RGNDATA* dirty) override;
    HRESULT GetFrontBufferData(UINT swapChain, IDirect3DSurface9* to) override;
    void SetGammaRamp(UINT swapChain, DWORD flags, const D3DGAMMARAMP* ramp) override;
    void GetGammaRamp(UINT swapChain, D3DGAMMARAMP* ramp) override;
    HRESULT SetCursorProperties(UINT hotX, UINT hotY, IDirect3DSurface9* picture) override;
    void SetCursorPosition(int x, int y, DWORD flags) override;
    BOOL ShowCursor(BOOL show) override;

    // device_shaders.cpp
    HRESULT CreateVertexShader(const DWORD* code, IDirect3DVertexShader9** shader) override;
    HRESULT SetVertexShader(IDirect3DVertexShader9* shader) override;
    HRESULT GetVertexShader(IDirect3DVertexShader9** shader) override;
    HRESULT SetVertexShaderConstantF(UINT first, const float* values, UINT count) override;
    HRESULT GetVertexShaderConstantF(UINT first, float* values, UINT count) override;
    HRESULT SetVertexShaderConstantI(UINT first, const int* values, UINT count) override;
    HRESULT GetVertexShaderConstantI(UINT first, int* values, UINT count) override;
    HRESULT SetVertexShaderConstantB(UINT first, const BOOL* values, UINT count) override;
    HRESULT GetVertexShaderConstantB(UINT first, BOOL* values, UINT count) override;
    HRESULT CreatePixelShader(const DWORD* code, IDirect3DPixelShader9** shader) override;
    HRESULT SetPixelShader(IDirect3DPixelShader9* shader) override;
    HRESULT GetPixelShader(IDirect3DPixelShader9** shader) override;
    HRESULT SetPixelShaderConstantF(UINT first, const float* values, UINT count) override;
    HRESULT GetPixelShaderConstantF(UINT first, float* values, UINT count) override;
    HRESULT SetPixelShaderConstantI(UINT first, const int* values, UINT count) override;
    HRESULT GetPixelShaderConstantI(UINT first, int* values, UINT count) override;
    HRESULT SetPixelShaderConstantB(UINT first, const BOOL* values, UINT count) override;
    HRESULT GetPixelShaderConstantB(UINT first, BOOL* values, UINT count) override;

    // device_resources.cpp
    HRESULT CreateTexture(UINT width, UINT height, UINT levels, DWORD usage, D3DFORMAT format, D3DPOOL pool,
                          IDirect3DTexture9** texture, HANDLE* shared) override;
    HRESULT CreateVertexBuffer(UINT size, DWORD usage, DWORD fvf, D3DPOOL pool, IDirect3DVertexBuffer9** buffer,
                               HANDLE* shared) override;
    HRESULT CreateIndexBuffer(UINT size, DWORD usage, D3DFORMAT format, D3DPOOL pool, IDirect3DIndexBuffer9** buffer,
                              HANDLE* shared) override;
    HRESULT CreateRenderTarget(UINT width, UINT height, D3DFORMAT format, D3DMULTISAMPLE_TYPE samples, DWORD quality,
                               BOOL lockable, IDirect3DSurface9** surface, HANDLE* shared) override;
    HRESULT CreateDepthStencilSurface(UINT width, UINT height, D3DFORMAT format, D3DMULTISAMPLE_TYPE samples,
                                      DWORD quality, BOOL discard, IDirect3DSurface9** surface,
                                      HANDLE* shared) override;
    HRESULT UpdateSurface(IDirect3DSurface9* from, const RECT* fromRect, IDirect3DSurface9* to,
                          const POINT* at) override;
    HRESULT UpdateTexture(IDirect3DBaseTexture9* from, IDirect3DBaseTexture9* to) override;
    HRESULT GetRenderTargetData(IDirect3DSurface9* from, IDirect3DSurface9* to) override;
    HRESULT StretchRect(IDirect3DSurface9* from, const RECT* fromRect, IDirect3DSurface9* to, const RECT* toRect,
                        D3DTEXTUREFILTERTYPE filter) override;
    HRESULT ColorFill(IDirect3DSurface9* surface, const RECT* rect, D3DCOLOR color) override;
    HRESULT CreateOffscreenPlainSurface(UINT width, UINT height, D3DFORMAT format, D3DPOOL pool,
                                        IDirect3DSurface9** surface, HANDLE* shared) override;
    HRESULT SetRenderTarget(DWORD index, IDirect3DSurface9* surface) override;
    HRESULT GetRenderTarget(DWORD index, IDirect3DSurface9** surface) override;
    HRESULT SetDepthStencilSurface(IDirect3DSurface9* surface) override;
    HRESULT GetDepthStencilSurface(IDirect3DSurface9** surface) override;

    // device_drawing.cpp
    HRESULT Clear(DWORD count, const D3DRECT* rects, DWORD flags, D3DCOLOR color, float z, DWORD stencil) override;
    HRESULT DrawPrimitive(D3DPRIMITIVETYPE type, UINT firstVertex, UINT primitives) override;
    HRESULT DrawIndexedPrimitive(D3DPRIMITIVETYPE type, INT baseVertex, UINT minIndex, UINT vertexCount,
                                 UINT firstIndex, UINT primitives) override;
    HRESULT DrawPrimitiveUP(D3DPRIMITIVETYPE type, UINT primitives, const void* vertices, UINT stride) override;
    HRESULT DrawIndexedPrimitiveUP(D3DPRIMITIVETYPE type, UINT minIndex, UINT vertexCount, UINT primitives,
                                   const void* indices, D3DFORMAT indexFormat, const void* vertices,
                                   UINT stride) override;

    // device_states.cpp
    HRESULT SetTransform(D3DTRANSFORMSTATETYPE type, const D3DMATRIX* matrix) override;
    HRESULT GetTransform(D3DTRANSFORMSTATETYPE type, D3DMATRIX* matrix) override;
    HRESULT MultiplyTransform(D3DTRANSFORMSTATETYPE type, const D3DMATRIX* matrix) override;
    HRESULT SetViewport(const D3DVIEWPORT9* viewport) override;
    HRESULT GetViewport(D3DVIEWPORT9* viewport) override;
    HRESULT SetMaterial(const D3DMATERIAL9* material) override;
    HRESULT GetMaterial(D3DMATERIAL9* material) override;
    HRESULT SetLight(DWORD index, const D3DLIGHT9* light) override;
    HRESULT GetLight(DWORD index, D3DLIGHT9* light) override;
    HRESULT LightEnable(DWORD index, BOOL enable) override;
    HRESULT GetLightEnable(DWORD index, BOOL* enable) override;
    HRESULT SetClipPlane(DWORD index, const float* plane) override;
    HRESULT GetClipPlane(DWORD index, float* plane) override;
    HRESULT SetRenderState(D3DRENDERSTATETYPE type, DWORD value) override;
    HRESULT GetRenderState(D3DRENDERSTATETYPE type, DWORD* value) override;
    HRESULT CreateStateBlock(D3DSTATEBLOCKTYPE type, IDirect3DStateBlock9** block) override;
    HRESULT BeginStateBlock() override;
    HRESULT EndStateBlock(IDirect3DStateBlock9** block) override;
    HRESULT GetTexture(DWORD stage, IDirect3DBaseTexture9** texture) override;
    HRESULT SetTexture(DWORD stage, IDirect3DBaseTexture9* texture) override;
    HRESULT GetTextureStageState(DWORD stage, D3DTEXTURESTAGESTATETYPE type, DWORD* value) override;
    HRESULT SetTextureStageState(DWORD stage, D3DTEXTURESTAGESTATETYPE type, DWORD value) override;
    HRESULT GetSamplerState(DWORD sampler, D3DSAMPLERSTATETYPE type, DWORD* value) override;
    HRESULT SetSamplerState(DWORD sampler, D3DSAMPLERSTATETYPE type, DWORD value) override;
    HRESULT ValidateDevice(DWORD* passes) override;
    HRESULT SetScissorRect(const RECT* rect) override;
    HRESULT GetScissorRect(RECT* rect) override;
    HRESULT SetSoftwareVertexProcessing(BOOL software) override;
    BOOL GetSoftwareVertexProcessing() override;
    HRESULT SetNPatchMode(float segments) override;
    float GetNPatchMode() override;
    HRESULT CreateVertexDeclaration(const D3DVERTEXELEMENT9* elements,
                                    IDirect3DVertexDeclaration9** declaration) override;
    HRESULT SetVertexDeclaration(IDirect3DVertexDeclaration9* declaration) override;
    HRESULT GetVertexDeclaration(IDirect3DVertexDeclaration9** declaration) override;
    HRESULT SetFVF(DWORD fvf) override;
    HRESULT GetFVF(DWORD* fvf) override;
    HRESULT SetStreamSource(UINT stream, IDirect3DVertexBuffer9* buffer, UINT offset, UINT stride) override;
    HRESULT GetStreamSource(UINT stream, IDirect3DVertexBuffer9** buffer, UINT* offset, UINT* stride) override;
    HRESULT SetIndices(IDirect3DIndexBuffer9* buffer) override;
    HRESULT GetIndices(IDirect3DIndexBuffer9** buffer) override;

private:
    struct Cursor {
        Texture picture{};
        Point hotSpot{};
        Point position{};  ///< Where there is no desktop to ask.
        bool isShown = false;
    };

    void adoptBackBuffer();
    void bindTarget();
    void useNewTextures();
    Rect clientArea();
    void placeCursor();
    D3dSurface& surfaceOf(IDirect3DSurface9* surface) const;

    HRESULT setState(const char* call, StateKey key, const StateValue& value);
    template <class Value>
    HRESULT setStateFrom(const char* call, StateKey key, const Value* value);
    template <class Value>
    Value stateOf(StateKey key) const {
        StateStore::check(key);
        return std::get<Value>(states_.get(key));
    }
    template <class Value>
    HRESULT getState(const char* call, StateKey key, Value* value) const;
    template <class Register>
    HRESULT setConstants(const char* call, StateKey first, const void* values, UINT count);
    template <class Register>
    HRESULT getConstants(const char* call, StateKey first, void* values, UINT count) const;
    HRESULT setWord(const char* call, StateKey key, DWORD value);
    void store(StateKey key, const StateValue& value);

    const Declaration& beginDraw(const char* call);
    /// Draws `count` vertices of `streams_` from `first` on: in order, or by `indices_` if it has any.
    void drawVertices(Primitive primitive, std::size_t first, std::size_t count);
    void drawWide(Primitive primitive, VertexSpace space, std::size_t first, std::size_t count);
    void useUserStream(const void* vertices, std::size_t count, UINT stride);
    void drawIndexed(Primitive primitive, std::int64_t baseVertex);

    // The objects further down report to these as they are destroyed.
    Handover handover_;
    std::atomic<std::int64_t> videoBytes_ = 0;
    std::atomic<int> resetBlockers_ = 0;

    Reference<IDirect3D9> direct3d_;
    D3DDEVICE_CREATION_PARAMETERS creation_;
    Device engine_;
    detail::DeviceCore& core_ = detail::Access::coreOf(engine_);
    D3DPRESENT_PARAMETERS present_;
    bool inScene_ = false;
    bool needsReset_ = false;
    bool softwareVertices_;
    bool hasNewTextures_ = false;
    std::uint32_t evictions_ = 1;
    std::optional<D3DGAMMARAMP> gamma_;
    Cursor cursor_;

    StateStore states_{core_};
    std::optional<StateValues> recording_;
    std::map<DWORD, Hold<Declaration>> fvfDeclarations_;
    Hold<D3dSurface> backBuffer_;
    Hold<D3dSurface> target_;
    Hold<D3dSurface> autoDepth_;
    Hold<D3dSurface> depth_;
    Hold<DeviceChild<IDirect3DSwapChain9>> swapChain_;

    // Kept between draws, so that a steady frame allocates nothing.
    VertexStreams streams_;
    std::vector<Vertex> vertices_;
    std::vector<glm::vec4> rows_;
    std::vector<std::uint32_t> indices_;
};

}  // namespace sprite9::d3d9
