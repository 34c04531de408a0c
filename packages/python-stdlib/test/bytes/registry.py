import codecs


def show(action):
    try:
        print(ascii(action()))
    except Exception as error:
        print(type(error).__name__, error)


for encoding in "cp1252", "koi8-r", "mac-roman", "utf-7", "punycode", "idna", "raw_unicode_escape", "utf-32-be", "utf-16":
    show(lambda: "bücher.example".encode(encoding))
    show(lambda: "Жук+1".encode(encoding).decode(encoding))
show(lambda: b"\x81".decode("cp1252"))
show(lambda: "é€😀".encode("ascii", "namereplace").decode("unicode_escape"))
for data in rb"\N{NO SUCH}", rb"\N", rb"\N{}", rb"\N{A", rb"\U00110000", b"\\":
    show(lambda: data.decode("unicode_escape"))
show(lambda: rb"\\u0041\u0041\q".decode("raw_unicode_escape"))
show(lambda: codecs.encode(b"fig", "hex") + codecs.encode("fig", "rot13").encode())
show(lambda: "fig".encode("rot13"))
show(lambda: "fig".encode("no such"))
show(lambda: codecs.escape_decode(codecs.escape_encode(b"'\\\n\xff")[0]))
show(lambda: codecs.charmap_decode(b"\0\1", "replace", {0: "ab"}))
for table in {97: b"xy"}, {97: 300}, {97: "x"}, {}:
    show(lambda: codecs.charmap_encode("a", "strict", table))

for encoding in "utf-8", "utf-8-sig", "utf-16", "utf-32", "utf-7", "unicode_escape":
    decoder = codecs.getincrementaldecoder(encoding)()
    pieces = [decoder.decode(bytes([byte])) for byte in "aé😀".encode(encoding)]
    show(lambda: pieces + [decoder.decode(b"", True)])

for answer in ("<>", -1), (b"!", 2), ("é", 2), ("", 9), "no tuple":
    codecs.register_error("mine", lambda error: answer)
    show(lambda: "aébc".encode("ascii", "mine"))
    show(lambda: b"a\xffbc".decode("utf-8", "mine"))
show(lambda: "é".encode("ascii", "no such"))
show(lambda: codecs.lookup_error("backslashreplace")(UnicodeEncodeError("ascii", "aé", 1, 2, "why")))
