import _struct as struct


def show(*actions):
    for action in actions:
        try:
            print(ascii(action()))
        except Exception as error:
            print(type(error).__name__, error)


for order in "<>=@":
    data = struct.pack(order + "bBhHiIlLqQ", -1, 255, -2, 3, -4, 2**32 - 1, -6, 7, -(2**63), 2**64 - 1)
    print(data.hex(), struct.unpack(order + "bBhHiIlLqQ", data))
data = struct.pack(">e f d ? c 2x 3s 4p 0s", 0.1, 1.5, -2, [0], b"c", b"abcd", b"abcdef", b"z")
print(data, struct.unpack(">e f d ? c 2x 3s 4p 0s", data), struct.calcsize(b"bi0q"))
for half in 0.0, -0.0, 2**-24, 2**-25, 3 * 2**-25, 2**-14, 2049, 2051, 65519.9, float("inf"), float("nan"):
    print(struct.pack(">e", half).hex(), struct.unpack(">e", struct.pack(">e", half)))

pair = struct.Struct("<2h")
room = bytearray(6)
pair.pack_into(room, -4, 1, 2)
rows = pair.iter_unpack(room[2:] * 2)
print(pair.format, pair.size, room, pair.unpack_from(room, offset=2), rows.__length_hint__(), list(rows))


class Word(struct.Struct):
    def __init__(self):
        super().__init__(">H")


struct._clearcache()
show(
    lambda: Word().pack(258),
    lambda: struct.pack("B", 256),
    lambda: struct.pack("<q", 2**63),
    lambda: struct.pack("i", "1"),
    lambda: struct.pack("d", "1"),
    lambda: struct.pack("<f", 1e40),
    lambda: struct.pack("<e", 65520),
    lambda: struct.pack("c", b"ab"),
    lambda: struct.pack("s", "a"),
    lambda: struct.pack("2i", 1),
    lambda: struct.calcsize("<n"),
    lambda: struct.calcsize("12"),
    lambda: struct.calcsize("9" * 30 + "b"),
    lambda: pair.unpack(b"abc"),
    lambda: pair.unpack_from(room, 3),
    lambda: pair.unpack_from(room, -2),
    lambda: pair.pack_into(room, -7, 1, 2),
    lambda: pair.pack_into(room),
    lambda: pair.pack_into(b"abcd", 0, 1, 2),
    lambda: pair.iter_unpack(b"abc"),
)
