// Makes the four corners of a sprite from its batch::Record: a corner, a colour and a source rectangle.
// There are no vertex attributes. Vertex 4n + k fetches sprite n for itself, and is its corner k.
// EDGES is defined when some sprite of the draw is not plain, and has a second record for its edges.

uniform usamplerBuffer s9Sprites;  // Two rows a record.
uniform mat4 s9ToClip;
uniform vec2 s9TexelSize[SAMPLERS];

out vec2 texCoord;
flat out vec4 diffuse;
vec4 s9Position;

void main() {
    int row = gl_VertexID >> 2 << 1;
    uvec4 originAndColor = texelFetch(s9Sprites, row);
    uvec4 rest = texelFetch(s9Sprites, row + 1);  // The source in x and y, then the way to the edges, and the slot.

    int k = gl_VertexID & 3;
    vec4 source = vec4(rest.xy & 0xFFFFu, rest.xy >> 16);  // x, y, width and height
    vec3 right = vec3(source.z, 0.0, 0.0);
    vec3 down = vec3(0.0, source.w, 0.0);
#ifdef EDGES
    if (rest.z != 0u) {
        int edgesRow = row + int(rest.z << 1);
        vec4 rightAndWidth = uintBitsToFloat(texelFetch(s9Sprites, edgesRow));
        vec4 downAndHeight = uintBitsToFloat(texelFetch(s9Sprites, edgesRow + 1));
        source = vec4(uintBitsToFloat(rest.xy), rightAndWidth.w, downAndHeight.w);
        right = rightAndWidth.xyz;
        down = downAndHeight.xyz;
        if (rest.z >> 31 != 0u) k = min(k, 2);  // A triangle has no fourth corner.
    }
#endif

    vec2 corner = vec2(k & 1, k >> 1);
    s9Position = vec4(uintBitsToFloat(originAndColor.xyz) + right * corner.x + down * corner.y, 1.0);
    gl_Position = s9ToClip * s9Position;
    source *= s9TexelSize[SAMPLERS > 1 ? rest.w & 255u : 0u].xyxy;
    texCoord = source.xy + source.zw * corner;
    diffuse = vec4((uvec4(originAndColor.w) >> uvec4(0u, 8u, 16u, 24u)) & 255u) / 255.0;
    passOnSlot(rest.w);
}
