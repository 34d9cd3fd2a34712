// The start of both vertex shaders: hands on what a batch::SlotWord says.
// LAYERS is defined when the draw's textures are layers of one array texture.

#if defined(LAYERS)
uniform float layerOfSlot[LAYERS];
flat out float layer;
#elif SAMPLERS > 1
flat out int slot;
#endif
#ifdef GLOW
flat out float glow;
#endif

void passOnSlot(uint word) {
#if defined(LAYERS)
    layer = layerOfSlot[word & 255u];
#elif SAMPLERS > 1
    slot = int(word & 255u);
#endif
#ifdef GLOW
    glow = float(word >> 8);
#endif
}
