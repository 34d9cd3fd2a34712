// Turns a sprite white.
#include "sprite.fxh"

float Strength;

float4 Whiten(Pixel pixel) : COLOR {
    float4 color = tex2D(Image, pixel.at) * pixel.color;
    return float4(lerp(color.rgb, 1, Strength), color.a);
}

technique Flash {
    pass { PixelShader = compile ps_2_0 Whiten(); }
}
