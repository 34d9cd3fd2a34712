// Stage 0's texture, which differs from sprite to sprite within one draw. A draw with one texture pays nothing.

#if defined(LAYERS)

// Small textures of one shape are copied into the layers of an array, which clamp, wrap and mip on their own.
uniform sampler2DArray layers;
flat in float layer;

vec4 sampleStage0(vec2 uv) { return texture(layers, vec3(uv, layer)); }

#elif SAMPLERS > 1

// Any others get a sampler each, chosen by a branch. Within a branch GLSL leaves derivatives undefined, and texture()
// needs them to tell how a texture is scaled. So they are taken first, or not at all where the scale cannot matter.
uniform sampler2D slot1, slot2, slot3, slot4, slot5, slot6, slot7;
flat in int slot;

vec4 sampleStage0(vec2 uv) {
#ifdef GRADIENTS
    vec2 across = dFdx(uv), down = dFdy(uv);
#define SAMPLE(sampler) textureGrad(sampler, uv, across, down)
#else
#define SAMPLE(sampler) textureLod(sampler, uv, 0.0)
#endif
#if SAMPLERS > 4
    if (slot == 7) return SAMPLE(slot7);
    if (slot == 6) return SAMPLE(slot6);
    if (slot == 5) return SAMPLE(slot5);
    if (slot == 4) return SAMPLE(slot4);
#endif
#if SAMPLERS > 2
    if (slot == 3) return SAMPLE(slot3);
    if (slot == 2) return SAMPLE(slot2);
#endif
    if (slot == 1) return SAMPLE(slot1);
    return SAMPLE(texture0);
}

#else

vec4 sampleStage0(vec2 uv) { return texture(texture0, uv); }

#endif
