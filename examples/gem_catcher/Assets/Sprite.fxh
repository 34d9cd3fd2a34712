// What ID3DXSprite hands a pixel shader.
sampler Image : register(s0);

struct Pixel {
    float4 color : COLOR0;
    float2 at : TEXCOORD0;
};
