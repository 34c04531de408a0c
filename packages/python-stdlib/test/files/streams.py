import io, sys

def show(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(type(error).__name__, error)

for mode in ["", "rw", "rr", "bt", "z", "r++"]:
    show(lambda: open("a", mode))
show(lambda: open("a", "wb", encoding="ascii"))
show(lambda: open("a", "w", newline="x"))
show(lambda: open("a", "w", encoding="nothing"))
show(lambda: open("a", "w", encoding="hex"))
show(lambda: open(1.5))
show(lambda: open("a\0"))
show(lambda: open(".", "r"))
show(lambda: open("a", "x"))

for mode in ["w", "r", "a+", "rb", "wb", "r+b"]:
    with open("a", mode, encoding=None if "b" in mode else "utf-8") as f:
        print(f, f.mode, f.readable(), f.writable(), f.seekable(), f.isatty())
    show(f.flush)
    show(lambda: next(f))

for newline in [None, "", "\n", "\r", "\r\n"]:
    with open("a", "w", newline=newline) as f:
        f.writelines(["a\nb\r", "\nc\rd"])
    with open("a", newline=newline) as f:
        f._CHUNK_SIZE = 2
        print(open("a", "rb").read(), list(f), f.newlines)
    s = io.StringIO("a\nb\r\nc\rd", newline)
    print(s.readlines(), s.newlines)

for encoding in ["utf-8", "utf-8-sig", "utf-16", "cp1252", "latin-1"]:
    for mode in "wa":
        with open("a", mode, encoding=encoding, errors="replace") as f:
            f.write("é€😀\r\nz\r")
    with open("a", encoding=encoding) as f:
        f._CHUNK_SIZE = 5
        places = [(f.tell(), f.read(1)) for _ in range(13)]
        print(open("a", "rb").read(), all(f.seek(at) == at and f.read(1) == c for at, c in reversed(places)))
        print(f.seek(0), ascii(f.readline(2)), f.tell(), ascii(f.read()), f.seek(0, 2), f.seek(0, 1))
show(lambda: open("a", encoding="utf-8").read())
show(lambda: open("a").seek(1, 1))
show(lambda: open("a").write("x"))

with open("a", "w+b") as f:
    print(f.write(b"one\ntwo\nthree"), f.seek(0), f.readline(), f.tell(), f.peek()[:1], f.read1(1), f.write(b"W"))
    target = bytearray(3)
    print(f.readinto(target), target, f.truncate(), f.seek(-4, 2), f.read(), f.seek(12), f.write(b"!"), f.seek(0), f.readlines(5))
with open("a", "r+b", buffering=0) as f:
    print(f, f.read(2), f.readinto(target), f.readline(), f.tell(), f.readall(), f.truncate(2), f.closefd)
print(f)

s = io.StringIO()
print(s.write("héllo\n😀 world\n"), s.seek(6), s.read(1), s.write("_"), s.seek(17), s.write("end"), ascii(s.getvalue()))
print(s.seek(0), ascii(list(s)), s.truncate(3), s.tell(), s.__getstate__())
show(lambda: s.write(b""))
show(lambda: s.seek(-1))
s.__setstate__(("abc", "\n", 1, {"tag": 1}))
print(s.read(), s.tag, s.close(), s.closed)
show(s.getvalue)
b = io.BytesIO(b"ab\ncd")
print(b.readline(), b.seek(2, 2), b.write(b"!"), b.getvalue(), b.seek(-9, 1), b.read1(1), b.truncate(2), b.__getstate__())
with b.getbuffer() as view:
    view[0] = 65
text = io.TextIOWrapper(b, "ascii")
text.reconfigure(encoding="utf-8", newline="\r\n", line_buffering=True)
print(text.write("é\n"), text.detach().getvalue())
show(text.read)

class Trickle(io.RawIOBase):
    def __init__(self, data=b""):
        self.data = data
    def readable(self): return True
    def writable(self): return True
    def readinto(self, target):
        part, self.data = self.data[:min(2, len(target))], self.data[min(2, len(target)):]
        target[:len(part)] = part
        return len(part)
    def write(self, data):
        self.data += bytes(data[:3])
        return len(data[:3])

print(list(Trickle(b"a\nbc\n")), Trickle(b"abcde").read(), io.BufferedReader(Trickle(b"abcde")).read(3))
sink = Trickle()
with io.BufferedRWPair(Trickle(b"in\nput"), sink, 8) as pair:
    print(pair.readline(), pair.read(), pair.write(b"held"), sink.data, pair.isatty())
print(sink.data, sink.closed, pair.closed)
show(io.IOBase().fileno)
show(lambda: io.BufferedRandom(Trickle()))
decoder = io.IncrementalNewlineDecoder(None, True)
print(ascii(decoder.decode("a\r")), decoder.getstate(), ascii(decoder.decode("\nb")), ascii(decoder.newlines), decoder.reset())

print(isinstance(sys.stdout, io.TextIOBase), type(sys.stdin.buffer), sys.stderr.fileno(), flush=True)
for byte in "é\n".encode():
    sys.stdout.buffer.write(bytes([byte]))
