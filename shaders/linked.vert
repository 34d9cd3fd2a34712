// What the vertex half of a linked program does with a position. gl/linked_glsl.cpp writes the `main` that calls these.

#ifndef SPRITES
uniform mat4 s9ToClip;
#endif
uniform mat4 s9ToEye;
uniform mat3 stageTransform[8];

#if CLIP_PLANES > 0
uniform vec4 s9ClipPlanes[CLIP_PLANES];
out vec3 s9Inside[2];  // How far within each plane.
#endif

void s9Place(vec4 position) {
    gl_Position = s9ToClip * position;
#if CLIP_PLANES > 0
    s9Inside[0] = s9Inside[1] = vec3(1.0);
    for (int i = 0; i < CLIP_PLANES; ++i) s9Inside[i / 3][i % 3] = dot(position, s9ClipPlanes[i]);
#endif
}

uniform vec3 s9PointSizes;  // The usual, the least and the most.
uniform vec2 s9ViewportSize;

// Moves one of a point's six vertices to its corner of the square, and gives that corner's texture coordinates.
vec4 s9SpreadPoint(float size) {
    int vertex = gl_VertexID % 6;
    vec2 corner = vec2(vertex == 1 || vertex > 3, vertex == 2 || vertex == 3 || vertex == 5);
    float side = min(max(size, s9PointSizes.y), s9PointSizes.z);
    gl_Position.xy += (corner * 2.0 - 1.0) * side / s9ViewportSize * gl_Position.w;
    return vec4(corner, 0.0, 1.0);
}
