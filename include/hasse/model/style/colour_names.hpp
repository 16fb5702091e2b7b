#pragma once

#include <string_view>

// Colours by name. In each table a name is followed by its red, green and blue.

namespace hasse::detail {

/// Those of CSS, which spells "gray" as "grey" too.
inline constexpr std::string_view css_colours =
    "aliceblue F0F8FF antiquewhite FAEBD7 aqua 00FFFF aquamarine 7FFFD4 azure F0FFFF beige F5F5DC "
    "bisque FFE4C4 black 000000 blanchedalmond FFEBCD blue 0000FF blueviolet 8A2BE2 brown A52A2A "
    "burlywood DEB887 cadetblue 5F9EA0 chartreuse 7FFF00 chocolate D2691E coral FF7F50 "
    "cornflowerblue 6495ED cornsilk FFF8DC crimson DC143C cyan 00FFFF darkblue 00008B "
    "darkcyan 008B8B darkgoldenrod B8860B darkgray A9A9A9 darkgreen 006400 darkkhaki BDB76B "
    "darkmagenta 8B008B darkolivegreen 556B2F darkorange FF8C00 darkorchid 9932CC darkred 8B0000 "
    "darksalmon E9967A darkseagreen 8FBC8F darkslateblue 483D8B darkslategray 2F4F4F "
    "darkturquoise 00CED1 darkviolet 9400D3 deeppink FF1493 deepskyblue 00BFFF dimgray 696969 "
    "dodgerblue 1E90FF firebrick B22222 floralwhite FFFAF0 forestgreen 228B22 fuchsia FF00FF "
    "gainsboro DCDCDC ghostwhite F8F8FF gold FFD700 goldenrod DAA520 gray 808080 green 008000 "
    "greenyellow ADFF2F honeydew F0FFF0 hotpink FF69B4 indianred CD5C5C indigo 4B0082 "
    "ivory FFFFF0 khaki F0E68C lavender E6E6FA lavenderblush FFF0F5 lawngreen 7CFC00 "
    "lemonchiffon FFFACD lightblue ADD8E6 lightcoral F08080 lightcyan E0FFFF "
    "lightgoldenrodyellow FAFAD2 lightgreen 90EE90 lightgray D3D3D3 lightpink FFB6C1 "
    "lightsalmon FFA07A lightseagreen 20B2AA lightskyblue 87CEFA lightslategray 778899 "
    "lightsteelblue B0C4DE lightyellow FFFFE0 lime 00FF00 limegreen 32CD32 linen FAF0E6 "
    "magenta FF00FF maroon 800000 mediumaquamarine 66CDAA mediumblue 0000CD mediumorchid BA55D3 "
    "mediumpurple 9370DB mediumseagreen 3CB371 mediumslateblue 7B68EE mediumspringgreen 00FA9A "
    "mediumturquoise 48D1CC mediumvioletred C71585 midnightblue 191970 mintcream F5FFFA "
    "mistyrose FFE4E1 moccasin FFE4B5 navajowhite FFDEAD navy 000080 oldlace FDF5E6 olive 808000 "
    "olivedrab 6B8E23 orange FFA500 orangered FF4500 orchid DA70D6 palegoldenrod EEE8AA "
    "palegreen 98FB98 paleturquoise AFEEEE palevioletred DB7093 papayawhip FFEFD5 "
    "peachpuff FFDAB9 peru CD853F pink FFC0CB plum DDA0DD powderblue B0E0E6 purple 800080 "
    "rebeccapurple 663399 red FF0000 rosybrown BC8F8F royalblue 4169E1 saddlebrown 8B4513 "
    "salmon FA8072 sandybrown F4A460 seagreen 2E8B57 seashell FFF5EE sienna A0522D silver C0C0C0 "
    "skyblue 87CEEB slateblue 6A5ACD slategray 708090 snow FFFAFA springgreen 00FF7F "
    "steelblue 4682B4 tan D2B48C teal 008080 thistle D8BFD8 tomato FF6347 turquoise 40E0D0 "
    "violet EE82EE wheat F5DEB3 white FFFFFF whitesmoke F5F5F5 yellow FFFF00 yellowgreen 9ACD32 ";

/// Where X11, and so Graphviz, differs or has more. A name with a 1 is the brightest of four
/// shades.
inline constexpr std::string_view x11_colours =
    "antiquewhite1 FFEFDB brown1 FF4040 burlywood1 FFD39B cadetblue1 98F5FF chocolate1 FF7F24 "
    "coral1 FF7256 darkgoldenrod1 FFB90F darkolivegreen1 CAFF70 darkorange1 FF7F00 "
    "darkorchid1 BF3EFF darkseagreen1 C1FFC1 darkslategray1 97FFFF firebrick1 FF3030 "
    "goldenrod1 FFC125 gray C0C0C0 green 00FF00 green1 00FF00 hotpink1 FF6EB4 indianred1 FF6A6A "
    "khaki1 FFF68F lightblue1 BFEFFF lightgoldenrod EEDD82 lightgoldenrod1 FFEC8B "
    "lightpink1 FFAEB9 lightskyblue1 B0E2FF lightslateblue 8470FF lightsteelblue1 CAE1FF "
    "maroon B03060 maroon1 FF34B3 mediumorchid1 E066FF mediumpurple1 AB82FF navyblue 000080 "
    "olivedrab1 C0FF3E orchid1 FF83FA palegreen1 9AFF9A paleturquoise1 BBFFFF "
    "palevioletred1 FF82AB pink1 FFB5C5 plum1 FFBBFF purple A020F0 purple1 9B30FF "
    "rosybrown1 FFC1C1 royalblue1 4876FF salmon1 FF8C69 seagreen1 54FF9F sienna1 FF8247 "
    "skyblue1 87CEFF slateblue1 836FFF slategray1 C6E2FF steelblue1 63B8FF tan1 FFA54F "
    "thistle1 FFE1FF turquoise1 00F5FF violetred D02090 violetred1 FF3E96 wheat1 FFE7BA ";

/// The longest palette of each of Cynthia Brewer's families (colorbrewer.org), in turn.
inline constexpr std::string_view brewer_sets =
    "accent 7FC97FBEAED4FDC086FFFF99386CB0F0027FBF5B17666666 "
    "dark2 1B9E77D95F027570B3E7298A66A61EE6AB02A6761D666666 "
    "paired A6CEE31F78B4B2DF8A33A02CFB9A99E31A1CFDBF6FFF7F00CAB2D66A3D9AFFFF99B15928 "
    "pastel1 FBB4AEB3CDE3CCEBC5DECBE4FED9A6FFFFCCE5D8BDFDDAECF2F2F2 "
    "pastel2 B3E2CDFDCDACCBD5E8F4CAE4E6F5C9FFF2AEF1E2CCCCCCCC "
    "set1 E41A1C377EB84DAF4A984EA3FF7F00FFFF33A65628F781BF999999 "
    "set2 66C2A5FC8D628DA0CBE78AC3A6D854FFD92FE5C494B3B3B3 "
    "set3 8DD3C7FFFFB3BEBADAFB807280B1D3FDB462B3DE69FCCDE5D9D9D9BC80BDCCEBC5FFED6F ";
inline constexpr std::string_view brewer_ramps =
    "blues F7FBFFDEEBF7C6DBEF9ECAE16BAED64292C62171B508519C08306B "
    "brbg 5430058C510ABF812DDFC27DF6E8C3F5F5F5C7EAE580CDC135978F01665E003C30 "
    "bugn F7FCFDE5F5F9CCECE699D8C966C2A441AE76238B45006D2C00441B "
    "bupu F7FCFDE0ECF4BFD3E69EBCDA8C96C68C6BB188419D810F7C4D004B "
    "gnbu F7FCF0E0F3DBCCEBC5A8DDB57BCCC44EB3D32B8CBE0868AC084081 "
    "greens F7FCF5E5F5E0C7E9C0A1D99B74C47641AB5D238B45006D2C00441B "
    "greys FFFFFFF0F0F0D9D9D9BDBDBD969696737373525252252525000000 "
    "oranges FFF5EBFEE6CEFDD0A2FDAE6BFD8D3CF16913D94801A636037F2704 "
    "orrd FFF7ECFEE8C8FDD49EFDBB84FC8D59EF6548D7301FB300007F0000 "
    "piyg 8E0152C51B7DDE77AEF1B6DAFDE0EFF7F7F7E6F5D0B8E1867FBC414D9221276419 "
    "prgn 40004B762A839970ABC2A5CFE7D4E8F7F7F7D9F0D3A6DBA05AAE611B783700441B "
    "pubu FFF7FBECE7F2D0D1E6A6BDDB74A9CF3690C00570B0045A8D023858 "
    "pubugn FFF7FBECE2F0D0D1E6A6BDDB67A9CF3690C002818A016C59014636 "
    "puor 7F3B08B35806E08214FDB863FEE0B6F7F7F7D8DAEBB2ABD28073AC5427882D004B "
    "purd F7F4F9E7E1EFD4B9DAC994C7DF65B0E7298ACE125698004367001F "
    "purples FCFBFDEFEDF5DADAEBBCBDDC9E9AC8807DBA6A51A354278F3F007D "
    "rdbu 67001FB2182BD6604DF4A582FDDBC7F7F7F7D1E5F092C5DE4393C32166AC053061 "
    "rdgy 67001FB2182BD6604DF4A582FDDBC7FFFFFFE0E0E0BABABA8787874D4D4D1A1A1A "
    "rdpu FFF7F3FDE0DDFCC5C0FA9FB5F768A1DD3497AE017E7A017749006A "
    "rdylbu A50026D73027F46D43FDAE61FEE090FFFFBFE0F3F8ABD9E974ADD14575B4313695 "
    "rdylgn A50026D73027F46D43FDAE61FEE08BFFFFBFD9EF8BA6D96A66BD631A9850006837 "
    "reds FFF5F0FEE0D2FCBBA1FC9272FB6A4AEF3B2CCB181DA50F1567000D "
    "spectral 9E0142D53E4FF46D43FDAE61FEE08BFFFFBFE6F598ABDDA466C2A53288BD5E4FA2 "
    "ylgn FFFFE5F7FCB9D9F0A3ADDD8E78C67941AB5D238443006837004529 "
    "ylgnbu FFFFD9EDF8B1C7E9B47FCDBB41B6C41D91C0225EA8253494081D58 "
    "ylorbr FFFFE5FFF7BCFEE391FEC44FFE9929EC7014CC4C02993404662506 "
    "ylorrd FFFFCCFFEDA0FED976FEB24CFD8D3CFC4E2AE31A1CBD0026800026 ";

}  // namespace hasse::detail
