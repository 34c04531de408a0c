# Shortcuts for binary data: integers as bytes, cutting an end, and short arrays.
import array
import collections

for size in [1, 4, 7, 8, 9, 70]:
    for value in [0, -1, 127, -128, 2**31, -(2**53) + 1, 2**63 - 1, -(2**63), 2**64 - 1, -(2**70), 7**190]:
        try:
            data = value.to_bytes(size, "little", signed=value < 0)
        except OverflowError:
            continue
        assert data[::-1] == value.to_bytes(size, "big", signed=value < 0) == bytes(reversed(data))
        assert int.from_bytes(data, "little", signed=value < 0) == int.from_bytes(data[::-1], "big", signed=value < 0) == value
        print(data.hex()[:24], end=" ")
    print()
for text in ["09afAF", " 00 ff ", "0", "0g", "@0", "`0", "/0", ":0", "0\u0141"]:
    try:
        print(bytes.fromhex(text))
    except ValueError as error:
        print(error)
print([int(text) for text in ["-0", "-" + "0" * 20, "9" * 15, "-9007199254740992", "0" * 30 + "7", "8" * 64, "8" * 65]])
table = bytes.maketrans(b"ab", b"ba")
print(b"abc".translate(table), b"abc".translate(table, b"a"), b"abc".translate(None), bytearray(b"abc").translate(None, b"c"))

data = bytearray(b"abcdef")
print(data.pop(), data.pop(), data, len(data))
data.append(1)
del data[2:]
data += b"xy"
data[3:] = b""
data.insert(1, 2)
print(data, data[-1], bytes(data), data == b"a\x02bx", list(reversed(data)))
del data[:]
data.extend(range(3))
backwards = reversed(data)
data.pop()
print(data, list(backwards))

for code in "Bbifdq":
    for length in [3, 100]:
        items = array.array(code, list(range(length)))
        for turn in range(50):
            items[turn % 3] = items[-1] + turn % 2
        items.append(items.pop() + 1)
        del items[-1:]
        items.extend([5, 6])
        print(items[:4], items.tolist()[-3:], array.array(code, items.tobytes()) == items, end=" ")
    print()
for code, items in [("b", [1, 128]), ("i", [1, 2.5]), ("d", [1, 2.0, True]), ("q", [2**53 - 1, -(2**63)]), ("u", [1])]:
    try:
        print(array.array(code, items))
    except (OverflowError, TypeError) as error:
        print(type(error).__name__)

counts = collections.Counter({"a": 0.5, "b": 2**31 - 1, "c": 2.0})
kept = counts.copy()
counts.update("abcdd")
print(counts, kept)
