import unicodedata as u

for c in "A7½²é\u0301(א中각ｱ😀\ufb01五":
    print(u.name(c), u.category(c), u.bidirectional(c), u.combining(c), u.mirrored(c), u.east_asian_width(c), end=" ")
    print(repr(u.decomposition(c)), u.decimal(c, None), u.digit(c, None), u.numeric(c, None), u.lookup(u.name(c)) == c)
print(u.category("\U000e0fff"), u.name("\0", "none"), ascii(u.lookup("line feed")), ascii(u.lookup("KEYCAP DIGIT ONE")))
print([ascii(u.normalize(form, "\u1e9b\u0323")) for form in ("NFC", "NFD", "NFKC", "NFKD")], u.is_normalized("NFC", "e\u0301"))
print(u.unidata_version, u.ucd_3_2_0.category("😀"), len(u.normalize("NFD", "a" + "\u0301\u0323" * 20)))
for action in lambda: u.lookup("CJK UNIFIED IDEOGRAPH-0041"), lambda: u.digit("a"), lambda: u.normalize("X", "a"):
    try:
        action()
    except (KeyError, ValueError) as error:
        print(repr(error))
print(ascii("\N{CHEROKEE LETTER A}"), ascii(f"{1}\N{HANGUL SYLLABLE GAG}"))
