// Triangles, lines and points. SHADE is `flat` or `smooth`.

layout(location = 0) in vec3 position;
layout(location = 1) in vec4 color;
layout(location = 2) in vec2 coordinates0;
layout(location = 3) in vec2 coordinates1;
layout(location = 4) in vec2 coordinates2;
layout(location = 5) in vec2 coordinates3;
layout(location = 6) in vec4 specularColor;
layout(location = 7) in float rhw;
layout(location = 8) in uint slotWord;

uniform mat4 s9ToClip;

out vec2 texCoord;
out vec2 texCoord1;
out vec2 texCoord2;
out vec2 texCoord3;
SHADE out vec4 diffuse;
SHADE out vec4 specular;

void main() {
    // Scaling all four coordinates moves nothing, but gives the interpolation its perspective.
    gl_Position = s9ToClip * vec4(position, 1.0) / rhw;
    texCoord = coordinates0;
    texCoord1 = coordinates1;
    texCoord2 = coordinates2;
    texCoord3 = coordinates3;
    diffuse = color;
    specular = specularColor;
    passOnSlot(slotWord);
}
