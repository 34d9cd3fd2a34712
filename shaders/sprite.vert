// Makes the four corners of a sprite from its 64 bytes: a corner, two edges, a colour and a source rectangle.
// There are no vertex attributes. Vertex 4n + k fetches sprite n for itself, and is its corner k.
// LAYERS is defined when the draw's textures are layers of one array texture.

uniform usamplerBuffer s9Sprites;  // Four rows a sprite, as batch::Instance lays them out.
uniform mat4 s9ToClip;

out vec2 texCoord;
flat out vec4 diffuse;

#ifdef LAYERS
uniform float layerOfSlot[LAYERS];
flat out float layer;
#else
flat out int slot;
#endif

void main() {
    int firstRow = gl_VertexID & ~3;
    uvec4 originAndColor = texelFetch(s9Sprites, firstRow);
    uvec4 rightAndSlot = texelFetch(s9Sprites, firstRow + 1);
    uvec4 downAndShape = texelFetch(s9Sprites, firstRow + 2);
    vec4 source = uintBitsToFloat(texelFetch(s9Sprites, firstRow + 3));  // u, v, width, height

    int k = gl_VertexID & 3;
    if (k == 3 && downAndShape.w != 0u) k = 2;  // A triangle has no fourth corner.
    vec2 corner = vec2(k & 1, k >> 1);

    vec3 origin = uintBitsToFloat(originAndColor.xyz);
    vec3 right = uintBitsToFloat(rightAndSlot.xyz);
    vec3 down = uintBitsToFloat(downAndShape.xyz);
    gl_Position = s9ToClip * vec4(origin + right * corner.x + down * corner.y, 1.0);
    texCoord = source.xy + source.zw * corner;
    diffuse = vec4((uvec4(originAndColor.w) >> uvec4(0u, 8u, 16u, 24u)) & 255u) / 255.0;
#ifdef LAYERS
    layer = layerOfSlot[rightAndSlot.w];
#else
    slot = int(rightAndSlot.w);
#endif
}
