// Paints a grey sprite with a dark, a middle and a light colour.
#include "sprite.fxh"

float4 Colors[3];

float4 Repaint(Pixel pixel) : COLOR {
    float4 grey = tex2D(Image, pixel.at);
    float4 color = grey.g < 0.5 ? lerp(Colors[0], Colors[1], grey.g * 2) : lerp(Colors[1], Colors[2], grey.g * 2 - 1);
    return float4(color.rgb, grey.a);
}

technique Palette {
    pass { PixelShader = compile ps_2_0 Repaint(); }
}
