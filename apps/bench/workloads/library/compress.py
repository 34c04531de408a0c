# Dictionary compression over bytes, packed by `struct`.
import struct

ROUNDS = 98
DATA = " ".join(f"row {i % 89} holds {i * i % 311}" for i in range(2500)).encode()


def pack(data):
    table, run, out = {bytes([i]): i for i in range(256)}, b"", bytearray()
    for i in range(len(data)):
        longer = run + data[i : i + 1]
        if longer in table:
            run = longer
        else:
            out += struct.pack(">H", table[run])
            table[longer] = len(table)
            run = longer[-1:]
    return bytes(out) + struct.pack(">H", table[run])


def unpack(packed):
    table, out = [bytes([i]) for i in range(256)], []
    for offset in range(0, len(packed), 2):
        (code,) = struct.unpack_from(">H", packed, offset)
        entry = table[code] if code < len(table) else out[-1] + out[-1][:1]
        if out:
            table.append(out[-1] + entry[:1])
        out.append(entry)
    return b"".join(out)


for _ in range(ROUNDS):
    packed = pack(DATA)
    same = unpack(packed) == DATA
print(len(DATA), len(packed), same)
