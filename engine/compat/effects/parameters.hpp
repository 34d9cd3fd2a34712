// The parameters of one effect, and the values that they have now.
#pragma once

#include <map>
#include <memory>

#include <d3dx9effect.h>

#include "compat/common/com_object.hpp"
#include "compat/effects/model.hpp"
#include "compat/effects/variable_tree.hpp"

namespace sprite9::effects {

/// Those of one variable. The effects of a pool share a `shared` parameter's.
struct Values {
    Numbers numbers;
    // One of each for every object:
    std::vector<std::string> strings;
    std::vector<compat::Reference<IDirect3DBaseTexture9>> textures;
    std::uint64_t changes = 0;
};

class EffectPool final : public compat::ComObject<ID3DXEffectPool> {
public:
    std::map<std::string, std::weak_ptr<Values>> shared;
};

class Parameters {
public:
    /// The pool may be null.
    Parameters(const EffectModel& model, EffectPool* pool);

    const VariableTree& tree() const { return tree_; }
    /// Without the annotations.
    std::span<const Node* const> roots() const { return roots_; }
    Values& valuesOf(const Node& node) const { return *values_[node.variable]; }
    /// Each variable's count of changes.
    void getChanges(std::vector<std::uint64_t>& changes) const;

private:
    VariableTree tree_;
    std::vector<const Node*> roots_;
    std::vector<std::shared_ptr<Values>> values_;
};

}  // namespace sprite9::effects
