# Mixing of 32-bit and 64-bit words.
ROUNDS = 130
MASK = 0xFFFFFFFF
MASK64 = (1 << 64) - 1
TABLE = []
for n in range(256):
    for _ in range(8):
        n = (n >> 1) ^ 0xEDB88320 if n & 1 else n >> 1
    TABLE.append(n)


def rotate(x, n):
    return ((x << n) | (x >> (32 - n))) & MASK


def crc(data):
    value = MASK
    for byte in data:
        value = TABLE[(value ^ byte) & 255] ^ (value >> 8)
    return value ^ MASK


def fnv(data):
    value = 0x811C9DC5
    for byte in data:
        value = ((value ^ byte) * 0x01000193) & MASK
    return value


def stir(data):
    a, b, c, d = 0x67452301, 0xEFCDAB89, 0x98BADCFE, 0x10325476
    for i in range(0, len(data), 4):
        word = int.from_bytes(data[i : i + 4], "little")
        a, b, c, d = d, (b + rotate((a + ((b & c) | (~b & d)) + word) & MASK, 7 + i % 13)) & MASK, b, c
    return a ^ b ^ c ^ d


def noise(state, count):
    out = bytearray()
    for _ in range(count):
        state ^= (state << 13) & MASK64
        state ^= state >> 7
        state = (state * 6364136223846793005 + 1) & MASK64
        out.append(state >> 56)
    return bytes(out)


total = 1
for _ in range(ROUNDS):
    data = noise(total, 8000)
    for _ in range(3):
        total += crc(data) + fnv(data) + stir(data)
print(hex(total))
