// Prints what this machine's GPU can do. It needs no window.
#include <iostream>
#include <sstream>

#include <sprite9/sprite9.hpp>

using namespace sprite9;

/// `names` are those of the enum's values, which start at 1.
template <class Enum>
void print(const char* title, EnumSet<Enum> set, const char* names) {
    std::istringstream words(names);
    std::string missing;
    std::cout << title << ":";
    int value = 1;
    for (std::string name; words >> name; ++value) {
        if (set.contains(static_cast<Enum>(value))) {
            std::cout << " " << name;
        } else {
            missing += " " + name;
        }
    }
    std::cout << (missing.empty() ? "" : "\n    but not" + missing) << "\n";
}

int main() {
    const Device device({.size = Size{1, 1}});
    const Caps& caps = device.caps();
    std::cout << "Renderer: " << caps.renderer << "\nOpenGL: " << caps.version
              << "\nLargest texture: " << caps.maxTextureSize << "\nTexture stages: " << caps.maxStages
              << "\nAnisotropy: " << caps.maxAnisotropy << "\n";

    const char* blends =
        "Zero One SrcColor InvSrcColor SrcAlpha InvSrcAlpha DestAlpha InvDestAlpha DestColor InvDestColor SrcAlphaSat "
        "BothSrcAlpha BothInvSrcAlpha BlendFactor InvBlendFactor SrcColor2 InvSrcColor2";
    print("Min filters", caps.minFilters, "Point Linear Anisotropic");
    print("Mag filters", caps.magFilters, "Point Linear Anisotropic");
    print("Mip filters", caps.mipFilters, "Point Linear");
    print("Alpha tests", caps.alphaCompares, "Never Less Equal LessEqual Greater NotEqual GreaterEqual Always");
    print("Source blends", caps.srcBlends, blends);
    print("Destination blends", caps.destBlends, blends);
    print("Texture operations", caps.textureOps,
          "Disable SelectArg1 SelectArg2 Modulate Modulate2x Modulate4x Add AddSigned AddSigned2x Subtract AddSmooth "
          "BlendDiffuseAlpha BlendTextureAlpha BlendFactorAlpha BlendTextureAlphaPm BlendCurrentAlpha Premodulate "
          "ModulateAlphaAddColor ModulateColorAddAlpha ModulateInvAlphaAddColor ModulateInvColorAddAlpha BumpEnvMap "
          "BumpEnvMapLuminance DotProduct3 MultiplyAdd Lerp");
}
