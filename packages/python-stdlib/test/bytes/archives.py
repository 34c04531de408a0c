import array, gzip, io, pickle, secrets, zipfile

text = "figs and dates\n" * 500
print(gzip.compress(b"fig", mtime=0)[10:], gzip.decompress(gzip.compress(text.encode()) * 2) == text.encode() * 2)
store = io.BytesIO()
with zipfile.ZipFile(store, "w", zipfile.ZIP_DEFLATED) as archive:
    archive.writestr("notes/é.txt", text)
with zipfile.ZipFile(store) as archive:
    print([(entry.filename, entry.compress_size, entry.CRC) for entry in archive.infolist()], archive.testzip())
    print(archive.read("notes/é.txt").decode() == text)

for sequence in b"abc", bytearray(b"abc"), array.array("q", [1, 2, 3]):
    items = iter(sequence)
    next(items)
    print(pickle.loads(pickle.dumps(sequence)), list(pickle.loads(pickle.dumps(items))), list(items))
    print(list(pickle.loads(pickle.dumps(items))))
print(len(secrets.token_hex(8)), secrets.randbelow(1), secrets.choice("a"))
