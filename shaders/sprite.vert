// Expands one instance, a corner and two edges, into the four corners of a sprite.
// LAYERS is defined when the draw's textures are layers of one array texture.

layout(location = 0) in vec3 origin;
layout(location = 1) in vec4 color;
layout(location = 2) in vec3 right;
layout(location = 3) in int textureSlot;
layout(location = 4) in vec3 down;
layout(location = 5) in int isTriangle;
layout(location = 6) in vec4 source;  // u, v, width, height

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
    vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);
    if (isTriangle != 0 && gl_VertexID == 3) corner = vec2(0.0, 1.0);

    gl_Position = s9ToClip * vec4(origin + right * corner.x + down * corner.y, 1.0);
    texCoord = source.xy + source.zw * corner;
    diffuse = color;
#ifdef LAYERS
    layer = layerOfSlot[textureSlot];
#else
    slot = textureSlot;
#endif
}
