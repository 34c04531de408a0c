# Seeded random operations on each kind of stream. A checksum stands for the results.
import io, random

def exercise(stream, pieces, rng, seeks_anywhere):
    total, places = 0, [0]
    for _ in range(150):
        choice, size = rng.randrange(7), rng.choice([-1, 0, 1, 2, 3, 7])
        if choice == 0: result = stream.read(size)
        elif choice == 1: result = stream.readline(size)
        elif choice == 2: result = places.append(stream.tell())
        elif choice == 3: result = stream.seek(place := rng.choice(places)) == place
        elif not seeks_anywhere: result = stream.read(1)
        elif choice == 4: result = stream.write(rng.choice(pieces))
        elif choice == 5: result = stream.seek(rng.randrange(30)), stream.tell()
        else: result = stream.flush(), stream.truncate(rng.randrange(10, 40))
        for byte in ascii(result).encode():
            total = (total * 31 + byte) % 1000003
    return total

PIECES = ["a", "bcd", "\n", "\r", "\r\n", "é", "😀"]
for seed in range(6):
    rng = random.Random(seed)
    text = "".join(rng.choices(PIECES[:6 + seed % 2], k=25))
    data, binary = text.encode(), [piece.encode() for piece in PIECES]
    totals = [exercise(io.BytesIO(data), binary, rng, True)]
    with open("edited", "w+b", buffering=4) as file:
        totals.append(exercise(file, binary, rng, True))
    for newline in [None, "", "\n", "\r\n"]:
        totals.append(exercise(io.StringIO(text, newline), PIECES, rng, True))
        encoding = rng.choice(["utf-8", "utf-16", "utf-8-sig"])
        wrapper = io.TextIOWrapper(io.BufferedReader(io.BytesIO(text.encode(encoding)), 3), encoding, newline=newline)
        wrapper._CHUNK_SIZE = rng.randrange(1, 12)
        totals.append(exercise(wrapper, PIECES, rng, False))
    print(totals)
