// ID3DXEffect: its techniques and passes, on a device.
#include "compat/d3d9/texture.hpp"
#include "compat/effects/base_effect.hpp"
#include "compat/effects/pass_runner.hpp"
#include "compat/effects/sources.hpp"
#include "support/finally.hpp"

namespace sprite9::effects {
namespace {

using compat::Reference;
using compat::shared;
using d3d9::guarded;
using d3d9::require;
using d3d9::required;

class Effect final : public BaseEffect {
public:
    Effect(IDirect3DDevice9& device, std::shared_ptr<const EffectModel> described, EffectPool* pool)
        : BaseEffect(std::move(described), pool), device_(shared(&device)), pool_(shared(pool)) {
        for (const EffectShader& shader : model()->shaders) shaders_.emplace_back(device, shader);
        if (!model()->techniques.empty()) technique_ = model()->techniques.data();
    }

    HRESULT GetDevice(IDirect3DDevice9** device) override {
        return guarded(__func__, [&] { share(device_.get(), required(device)); });
    }
    HRESULT GetPool(ID3DXEffectPool** pool) override {
        return guarded(__func__, [&] { share<ID3DXEffectPool>(pool_.get(), required(pool)); });
    }
    HRESULT CloneEffect(IDirect3DDevice9* device, ID3DXEffect** effect) override {
        return guarded(__func__, [&] {
            ID3DXEffect*& result = d3d9::cleared(effect);
            auto clone = std::make_unique<Effect>(required(device), model(), pool_.get());
            for (const Node* root : parameters().roots()) {
                const Values& own = parameters().valuesOf(*root);
                Values& copy = clone->parameters().valuesOf(*root);
                copy.numbers = own.numbers;
                copy.strings = own.strings;
                for (std::size_t i = 0; device == device_.get() && i < own.textures.size(); ++i)
                    copy.textures[i].reset(shared(own.textures[i].get()));
            }
            result = clone.release();
        });
    }

    HRESULT SetTechnique(D3DXHANDLE technique) override {
        return guarded(__func__, [&] { technique_ = &findTechnique(technique); });
    }
    D3DXHANDLE GetCurrentTechnique() override { return handleOf(technique_); }
    HRESULT ValidateTechnique(D3DXHANDLE technique) override {
        bool isValid = false;
        const HRESULT result =
            guarded(__func__, [&] { isValid = tryTechnique(parts(), findTechnique(technique)).isValid; });
        return FAILED(result) || isValid ? result : E_FAIL;
    }
    HRESULT FindNextValidTechnique(D3DXHANDLE after, D3DXHANDLE* technique) override {
        const HRESULT result = guarded(__func__, [&] {
            const std::span<const Technique> all = model()->techniques;
            const auto rest = all.subspan(after != nullptr ? &findTechnique(after) - all.data() + 1 : 0);
            const auto valid = std::find_if(rest.begin(), rest.end(), [this](const Technique& some) {
                return tryTechnique(parts(), some).isValid;
            });
            required(technique) = valid != rest.end() ? handleOf(&*valid) : nullptr;
        });
        return SUCCEEDED(result) && *technique == nullptr ? S_FALSE : result;
    }
    BOOL IsParameterUsed(D3DXHANDLE parameter, D3DXHANDLE technique) override {
        bool isUsed = false;
        guarded(__func__, [&] {
            const Node* node = lookUp(parameter);
            isUsed = node != nullptr &&
                     tryTechnique(parts(), findTechnique(technique)).variablesRead.contains(node->variable);
        });
        return isUsed ? TRUE : FALSE;
    }

    HRESULT Begin(UINT* passes, DWORD flags) override {
        if (passes != nullptr) *passes = 0;
        return guarded(__func__, [&] {
            require(technique_ != nullptr, "the effect has no technique");
            saved_ = (flags & D3DXFX_DONOTSAVESTATE) == 0 ? &blockFor(flags) : nullptr;
            if (saved_ != nullptr) saved_->Capture();
            pass_ = nullptr;
            if (passes != nullptr) *passes = static_cast<UINT>(technique_->passes.size());
        });
    }
    HRESULT BeginPass(UINT pass) override {
        return guarded(__func__, [&] {
            require(technique_ != nullptr && pass < technique_->passes.size(), "the technique has no such pass");
            require(pass_ == nullptr, "it was called twice without EndPass");
            runPass(*device_, parts(), technique_->passes[pass]);
            parameters().getChanges(changesGiven_);
            pass_ = &technique_->passes[pass];
        });
    }
    HRESULT CommitChanges() override {
        return guarded(__func__, [&] {
            if (pass_ == nullptr) return;
            runPass(*device_, parts(), *pass_, {.changesBefore = &changesGiven_});
            parameters().getChanges(changesGiven_);
        });
    }
    HRESULT EndPass() override {
        return std::exchange(pass_, nullptr) != nullptr ? D3D_OK
                                                        : d3d9::refuse(__func__, "it needs a BeginPass before it");
    }
    HRESULT End() override {
        pass_ = nullptr;
        return saved_ != nullptr ? std::exchange(saved_, nullptr)->Apply() : D3D_OK;
    }

    HRESULT OnLostDevice() override {
        saved_ = nullptr;
        blocks_.clear();
        for (const Node* root : parameters().roots()) {
            for (Reference<IDirect3DBaseTexture9>& texture : parameters().valuesOf(*root).textures) {
                if (texture && static_cast<d3d9::D3dTexture&>(*texture).pool() == D3DPOOL_DEFAULT) texture.reset();
            }
        }
        return D3D_OK;
    }
    HRESULT OnResetDevice() override { return D3D_OK; }

private:
    template <class Interface>
    static void share(Interface* object, Interface*& out) {
        out = shared(object);
    }

    EffectParts parts() const { return {*model(), parameters(), shaders_}; }

    const Technique& findTechnique(D3DXHANDLE handle) const {
        const Technique* technique = techniqueOf(handle);
        require(technique != nullptr, "the effect has no such technique");
        return *technique;
    }

    /// One with the states that the technique sets.
    IDirect3DStateBlock9& blockFor(DWORD flags) {
        const DWORD leftOut = flags & (D3DXFX_DONOTSAVESHADERSTATE | D3DXFX_DONOTSAVESAMPLERSTATE);
        Reference<IDirect3DStateBlock9>& block = blocks_[{technique_, leftOut}];
        if (block) return *block;
        require(tryTechnique(parts(), *technique_).isValid, "the technique has a shader that cannot run");
        require(SUCCEEDED(device_->BeginStateBlock()),
                "the states cannot be saved while a state block is being recorded");
        {
            const support::Finally endRecording([&] {
                IDirect3DStateBlock9* recorded = nullptr;
                device_->EndStateBlock(&recorded);
                block.reset(recorded);
            });
            for (const Pass& pass : technique_->passes) runPass(*device_, parts(), pass, {.leftOut = leftOut});
        }
        return required(block.get());
    }

    Reference<IDirect3DDevice9> device_;
    Reference<EffectPool> pool_;
    std::vector<LoadedShader> shaders_;
    std::map<std::pair<const Technique*, DWORD>, Reference<IDirect3DStateBlock9>> blocks_;
    IDirect3DStateBlock9* saved_ = nullptr;  // The one that End applies.
    const Technique* technique_ = nullptr;
    const Pass* pass_ = nullptr;
    std::vector<std::uint64_t> changesGiven_;  // To the device, in this pass.
};

HRESULT createEffect(IDirect3DDevice9* device, const CompileRequest& request, ID3DXEffectPool* pool,
                     ID3DXEffect** effect, ID3DXBuffer** errors) {
    return compiling("D3DXCreateEffect", errors, [&] {
        ID3DXEffect*& result = d3d9::cleared(effect);
        IDirect3DDevice9& owner = required(device);
        OpenSource file(request);
        auto model = std::make_shared<const EffectModel>(
            isCompiledEffect(file.bytes()) ? effectFromBinary(file.bytes()) : effectFromSource(file.source()));
        result = new Effect(owner, std::move(model), static_cast<EffectPool*>(pool));
    });
}

}  // namespace
}  // namespace sprite9::effects

HRESULT D3DXCreateEffectPool(ID3DXEffectPool** pool) {
    return sprite9::d3d9::guarded(__func__, [&] {
        ID3DXEffectPool*& result = sprite9::d3d9::cleared(pool);
        result = new sprite9::effects::EffectPool;
    });
}

HRESULT D3DXCreateEffect(IDirect3DDevice9* device, const void* source, UINT size, const D3DXMACRO* macros,
                         ID3DXInclude* include, DWORD flags, ID3DXEffectPool* pool, ID3DXEffect** effect,
                         ID3DXBuffer** errors) {
    return sprite9::effects::createEffect(
        device, {sprite9::effects::CompileRequest::Memory{source, size}, macros, include, flags}, pool, effect, errors);
}

HRESULT D3DXCreateEffectFromFileA(IDirect3DDevice9* device, LPCSTR file, const D3DXMACRO* macros, ID3DXInclude* include,
                                  DWORD flags, ID3DXEffectPool* pool, ID3DXEffect** effect, ID3DXBuffer** errors) {
    return sprite9::effects::createEffect(device, {file, macros, include, flags}, pool, effect, errors);
}

HRESULT D3DXCreateEffectFromFileW(IDirect3DDevice9* device, LPCWSTR file, const D3DXMACRO* macros,
                                  ID3DXInclude* include, DWORD flags, ID3DXEffectPool* pool, ID3DXEffect** effect,
                                  ID3DXBuffer** errors) {
    return sprite9::effects::createEffect(device, {file, macros, include, flags}, pool, effect, errors);
}
