// Direct3D's fog: how much of its own colour a thing keeps at a distance. FOG_MODE is a D3DFOGMODE.

uniform vec3 s9FogCurve;  // Start, end and density.

float s9FogAt(float far) {
    float depth = far * s9FogCurve.z;
#if FOG_MODE == 1
    return exp(-depth);
#elif FOG_MODE == 2
    return exp(-depth * depth);
#else
    float span = s9FogCurve.y - s9FogCurve.x;
    return span == 0.0 ? float(far < s9FogCurve.y) : (s9FogCurve.y - far) / span;
#endif
}
