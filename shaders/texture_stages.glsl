// Direct3D 9's texture operations, under their D3DTOP names. For each set of stage states the engine writes an
// s9Shade() that calls these, and the compiler drops the rest.

#ifdef SPRITES
const vec2 texCoord1 = vec2(0.0), texCoord2 = vec2(0.0), texCoord3 = vec2(0.0);
const vec4 specular = vec4(0.0);
#else
in vec2 texCoord1;
in vec2 texCoord2;
in vec2 texCoord3;
SHADE in vec4 specular;
#endif

uniform vec4 textureFactor;
uniform vec4 stageConstant[8];
uniform mat3 stageTransform[8];

vec4 texel;    // This stage's texture sample.
vec4 current;  // The result of the stage before.
vec4 temp;

vec2 transformed(mat3 matrix, vec2 uv) {
    vec3 moved = matrix * vec3(uv, 1.0);
    return moved.xy / moved.z;
}

vec4 fromSrgb(vec4 c) {
    return vec4(mix(c.rgb / 12.92, pow((c.rgb + 0.055) / 1.055, vec3(2.4)), step(0.04045, c.rgb)), c.a);
}

vec4 combine(vec4 color, vec4 alpha) { return clamp(vec4(color.rgb, alpha.a), 0.0, 1.0); }

// a and b are ARG1 and ARG2; c is ARG0.
vec4 SELECTARG1(vec4 a, vec4 b) { return a; }
vec4 SELECTARG2(vec4 a, vec4 b) { return b; }
vec4 MODULATE(vec4 a, vec4 b) { return a * b; }
vec4 MODULATE2X(vec4 a, vec4 b) { return a * b * 2.0; }
vec4 MODULATE4X(vec4 a, vec4 b) { return a * b * 4.0; }
vec4 ADD(vec4 a, vec4 b) { return a + b; }
vec4 ADDSIGNED(vec4 a, vec4 b) { return a + b - 0.5; }
vec4 ADDSIGNED2X(vec4 a, vec4 b) { return (a + b - 0.5) * 2.0; }
vec4 SUBTRACT(vec4 a, vec4 b) { return a - b; }
vec4 ADDSMOOTH(vec4 a, vec4 b) { return a + b - a * b; }
vec4 BLENDDIFFUSEALPHA(vec4 a, vec4 b) { return mix(b, a, diffuse.a); }
vec4 BLENDTEXTUREALPHA(vec4 a, vec4 b) { return mix(b, a, texel.a); }
vec4 BLENDFACTORALPHA(vec4 a, vec4 b) { return mix(b, a, textureFactor.a); }
vec4 BLENDTEXTUREALPHAPM(vec4 a, vec4 b) { return a + b * (1.0 - texel.a); }
vec4 BLENDCURRENTALPHA(vec4 a, vec4 b) { return mix(b, a, current.a); }
vec4 PREMODULATE(vec4 a, vec4 b) { return a; }  // The next stage multiplies it by its own texture.
vec4 MODULATEALPHA_ADDCOLOR(vec4 a, vec4 b) { return a + a.a * b; }
vec4 MODULATECOLOR_ADDALPHA(vec4 a, vec4 b) { return a * b + a.a; }
vec4 MODULATEINVALPHA_ADDCOLOR(vec4 a, vec4 b) { return a + (1.0 - a.a) * b; }
vec4 MODULATEINVCOLOR_ADDALPHA(vec4 a, vec4 b) { return (1.0 - a) * b + a.a; }
vec4 DOTPRODUCT3(vec4 a, vec4 b) { return vec4(4.0 * dot(a.rgb - 0.5, b.rgb - 0.5)); }
vec4 MULTIPLYADD(vec4 a, vec4 b, vec4 c) { return c + a * b; }
vec4 LERP(vec4 a, vec4 b, vec4 c) { return mix(b, a, c); }
