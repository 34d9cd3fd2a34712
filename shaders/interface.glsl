// The start of every fragment shader, a user's too. SHADE is `flat` or `smooth`.

in vec2 texCoord;
SHADE in vec4 diffuse;

uniform sampler2D texture0, texture1, texture2, texture3, texture4, texture5, texture6, texture7;

layout(location = 0, index = 0) out vec4 fragColor;
#ifdef DUAL_SOURCE
layout(location = 0, index = 1) out vec4 fragColor2;
#else
vec4 fragColor2;
#endif
