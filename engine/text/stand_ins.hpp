// What to show in place of the faces that come with Windows.
#pragma once

#include <array>
#include <string_view>

#include "text/font_request.hpp"

namespace sprite9::text {

struct StandIn {
    std::string_view faces;     ///< Each between bars, without spaces and with ASCII in lower case.
    std::string_view families;  ///< Fontconfig families, the best first, separated by commas.
    GenericFamily generic;
    std::string_view language{};  ///< Set for an East Asian face. It decides which country's ideographs are used.
};

inline constexpr std::array<StandIn, 15> kStandIns{{
    {"|arial|helvetica|helv|mssansserif|microsoftsansserif|msshelldlg|system|smallfonts|arialblack|",
     "Liberation Sans,Arimo,Helvetica,Nimbus Sans", GenericFamily::SansSerif},
    {"|tahoma|msshelldlg2|segoeui|trebuchetms|calibri|", "Carlito,Liberation Sans,Helvetica", GenericFamily::SansSerif},
    {"|verdana|lucidasansunicode|", "DejaVu Sans,Lucida Grande", GenericFamily::SansSerif},
    {"|arialnarrow|impact|", "Liberation Sans Narrow,Nimbus Sans Narrow", GenericFamily::SansSerif},
    {"|timesnewroman|times|tmsrmn|msserif|roman|georgia|cambria|garamond|", "Liberation Serif,Tinos,Times,Nimbus Roman",
     GenericFamily::Serif},
    {"|couriernew|courier|", "Liberation Mono,Cousine,Nimbus Mono PS", GenericFamily::Monospace},
    {"|terminal|fixedsys|consolas|lucidaconsole|", "DejaVu Sans Mono,Menlo,Liberation Mono", GenericFamily::Monospace},
    {"|msgothic|ＭＳゴシック|msゴシック|msmincho|ＭＳ明朝|ms明朝|",
     "IPAGothic,VL Gothic,TakaoGothic,Liberation Mono,Menlo", GenericFamily::Monospace, "ja"},
    {"|mspgothic|ＭＳＰゴシック|mspゴシック|msuigothic|", "IPAPGothic,VL PGothic,Liberation Sans",
     GenericFamily::SansSerif, "ja"},
    {"|mspmincho|ＭＳＰ明朝|msp明朝|", "IPAPMincho,Liberation Serif", GenericFamily::Serif, "ja"},
    {"|simsun|nsimsun|宋体|新宋体|simhei|黑体|kaiti|楷体|fangsong|仿宋|", "Liberation Mono,Menlo",
     GenericFamily::Monospace, "zh-cn"},
    {"|mingliu|細明體|", "Liberation Mono,Menlo", GenericFamily::Monospace, "zh-tw"},
    {"|pmingliu|新細明體|", "Liberation Serif", GenericFamily::Serif, "zh-tw"},
    {"|gulimche|굴림체|dotumche|돋움체|batangche|바탕체|", "Liberation Mono,Menlo", GenericFamily::Monospace, "ko"},
    {"|gulim|굴림|dotum|돋움|batang|바탕|", "Liberation Sans", GenericFamily::SansSerif, "ko"},
}};

}  // namespace sprite9::text
