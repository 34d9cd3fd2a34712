"""A font of capitals, 5 by 7 pixels, as a BDF file. Each digit of a glyph is a row, in base 32."""
GLYPHS = {
    "A": "ehhvhhh", "B": "uhhuhhu", "C": "ehggghe", "D": "uhhhhhu", "E": "vgguggv", "F": "vgguggg", "G": "ehgnhhf",
    "H": "hhhvhhh", "I": "e44444e", "J": "72222ic", "K": "hikokih", "L": "ggggggv", "M": "hrllhhh", "N": "hppljjh",
    "O": "ehhhhhe", "P": "uhhuggg", "Q": "ehhhlid", "R": "uhhukih", "S": "fgge11u", "T": "v444444", "U": "hhhhhhe",
    "V": "hhhhaa4", "W": "hhhllrh", "X": "hha4ahh", "Y": "hha4444", "Z": "v1248gv", "0": "ehhhhhe", "1": "4c4444e",
    "2": "eh168gv", "3": "u11e11u", "4": "iiiv222", "5": "vgu11he", "6": "egguhhe", "7": "v124444", "8": "ehhehhe",
    "9": "ehhf11e", " ": "0000000", ".": "0000004", ",": "0000048", "!": "4444404", ":": "0040040", "/": "122488g",
    "-": "000e000", "+": "044v440",
}


def save(folder):
    lines = ["STARTFONT 2.1", "FONT -sprite9-Ember-medium-r-normal--10-100-72-72-c-60-iso10646-1", "SIZE 10 72 72",
             "FONTBOUNDINGBOX 5 7 0 0", "STARTPROPERTIES 6", 'FAMILY_NAME "Ember"', "PIXEL_SIZE 10", "FONT_ASCENT 8",
             "FONT_DESCENT 3", 'CHARSET_REGISTRY "ISO10646"', 'CHARSET_ENCODING "1"', "ENDPROPERTIES",
             f"CHARS {len(GLYPHS)}"]
    for letter, rows in sorted(GLYPHS.items()):
        lines += [f"STARTCHAR U+{ord(letter):04X}", f"ENCODING {ord(letter)}", "SWIDTH 600 0", "DWIDTH 6 0",
                  "BBX 5 7 0 0", "BITMAP", *(f"{int(row, 32) << 3:02X}" for row in rows), "ENDCHAR"]
    (folder / "ember.bdf").write_text("\n".join(lines + ["ENDFONT"]) + "\n")
