// The pixel half of a linked program. s9Color is the texture stages, or a translated shader with its inputs.

#if CLIP_PLANES > 0
in vec3 s9Inside[2];
#endif
#ifdef FOG
uniform vec3 s9FogColor;
#endif

void s9Shade() {
    s9Color();
#if CLIP_PLANES > 0
    if (any(lessThan(min(s9Inside[0], s9Inside[1]), vec3(0.0)))) discard;
#endif
#ifdef FOG
    fragColor.rgb = mix(s9FogColor, clamp(fragColor.rgb, 0.0, 1.0), clamp(FOG, 0.0, 1.0));
#endif
}
