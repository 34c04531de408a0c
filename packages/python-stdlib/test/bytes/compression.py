import zlib

text = b"".join(b"%d figs and %d dates, " % (n, n * n % 97) for n in range(3000))
for level in (1, 6, 9):
    packed = zlib.compress(text, level)
    print(level, len(packed), zlib.crc32(packed), zlib.decompress(packed) == text)
print(zlib.adler32(text), zlib.adler32(text[5:], zlib.adler32(text[:5])))

packer = zlib.compressobj(wbits=-15, zdict=b"figs and dates")
head = packer.compress(text[:20000]) + packer.flush(zlib.Z_SYNC_FLUSH)
twin = packer.copy()
for stream, tail in (packer, text[20000:]), (twin, b"the end"):
    packed = head + stream.compress(tail) + stream.flush()
    print(len(packed), zlib.decompressobj(-15, b"figs and dates").decompress(packed) == text[:20000] + tail)

reader = zlib.decompressobj(47)
print(reader.decompress(zlib.compress(text, wbits=31) + b"after", 10), reader.eof)
twin = reader.copy()
print(len(reader.decompress(reader.unconsumed_tail)), reader.eof, reader.unused_data, len(twin.flush()))

packer = zlib.compressobj(zdict=b"figs")
needy = packer.compress(b"figs") + packer.flush()
print(zlib.decompressobj(zdict=b"figs").decompress(needy))
for data in b"not zlib", zlib.compress(text)[:-9], needy:
    try:
        zlib.decompress(data)
    except zlib.error as error:
        print(error)
for make in lambda: zlib.compressobj(10), lambda: zlib.decompressobj(3):
    try:
        make()
    except ValueError as error:
        print(error)
