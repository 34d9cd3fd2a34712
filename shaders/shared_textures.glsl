// Stage 0's texture, which differs from sprite to sprite within one draw. A draw with one texture pays nothing.

#if defined(LAYERS)

// Small textures of one shape are copied into the layers of an array, which clamp, wrap and mip on their own.
uniform sampler2DArray layers;
flat in float layer;

vec4 sampleStage0(vec2 uv) { return texture(layers, vec3(uv, layer)); }

#elif SAMPLERS > 1

// Any others get a sampler each. All pixels of a sprite take the same branch, so mip selection still works.
uniform sampler2D slot1, slot2, slot3, slot4, slot5, slot6, slot7;
flat in int slot;

vec4 sampleStage0(vec2 uv) {
#if SAMPLERS > 4
    if (slot == 7) return texture(slot7, uv);
    if (slot == 6) return texture(slot6, uv);
    if (slot == 5) return texture(slot5, uv);
    if (slot == 4) return texture(slot4, uv);
#endif
#if SAMPLERS > 2
    if (slot == 3) return texture(slot3, uv);
    if (slot == 2) return texture(slot2, uv);
#endif
    if (slot == 1) return texture(slot1, uv);
    return texture(texture0, uv);
}

#else

vec4 sampleStage0(vec2 uv) { return texture(texture0, uv); }

#endif
