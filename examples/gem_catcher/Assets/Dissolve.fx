// Crumbles a sprite away in blocks, as its colour's alpha falls.
#include "sprite.fxh"

float Blocks = 8;

float4 Crumble(Pixel pixel) : COLOR {
    float chance = frac(sin(dot(floor(pixel.at * Blocks), float2(12.3, 45.6))) * 789);
    clip(pixel.color.a - chance);
    return tex2D(Image, pixel.at) * float4(pixel.color.rgb, 1);
}

technique Dissolve {
    pass { PixelShader = compile ps_2_0 Crumble(); }
}
