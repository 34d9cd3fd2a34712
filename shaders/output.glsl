// The end of every fragment shader. s9Shade is the texture stages, or the `main` of a user's shader.
// ALPHA_TEST(alpha, reference) is defined as the comparison when there is one.

uniform float s9AlphaReference;
uniform vec3 s9Tint;  // The overlay's colour for this draw call.

#ifdef GLOW
flat in float glow;  // 1 for additive blending: see state/glow.hpp.
#endif

void main() {
    s9Shade();
#ifdef ALPHA_TEST
    // Direct3D compares 8-bit values.
    if (!ALPHA_TEST(floor(clamp(fragColor.a, 0.0, 1.0) * 255.0 + 0.5), s9AlphaReference)) discard;
#endif
#ifdef TINT
    fragColor.rgb = s9Tint * (0.45 + 0.55 * dot(fragColor.rgb, vec3(0.3, 0.6, 0.1)));
#endif
#ifdef SRGB_WRITE
    vec3 light = clamp(fragColor.rgb, 0.0, 1.0);
    fragColor.rgb = mix(light * 12.92, 1.055 * pow(light, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, light));
#endif
#if defined(GLOW) && defined(GLOW_KEEPS_ALPHA)
    fragColor2 = vec4(fragColor.a);
    fragColor.a *= 1.0 - glow;
#elif defined(GLOW)
    fragColor2 = vec4(fragColor.a * (1.0 - glow));
#endif
}
