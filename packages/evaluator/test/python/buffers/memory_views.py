from operator import delitem, setitem


def show(*actions):
    for action in actions:
        try:
            print(ascii(action()))
        except Exception as error:
            print(type(error).__name__, error)


data = bytearray(b"abcdefgh")
view = memoryview(data)
view[::2] = b"1234"
view[1:3] = view[:2]
view[-1] = 33
print(data, view[::-3].tobytes(), list(view[1:4]), view.hex(":", 4), b"<" + view[6:], view.obj is data, str(view, "ascii"))
words = view.cast("H")
words[0] = 0x4142
grid = view.cast("B", [2, 4])
grid[1, 0] = 7
for each in view[::2], words, grid, view.toreadonly().cast("c"), view[:4].cast("f", []):
    print(each.format, each.itemsize, each.ndim, each.shape, each.strides, each.suboffsets, each.nbytes, len(each), end=" ")
    print(each.readonly, each.contiguous, each.c_contiguous, each.f_contiguous, each.tolist())
print(view == data, view != b"", view.cast("b") == view, words == view, view == "text", hash(memoryview(b"ab")) == hash(b"ab"))
for letter, item in ("d", 1), ("?", "yes"), ("c", b"c"):
    view.cast(letter)[0] = item
    print(data)
with memoryview(b"ab") as ended:
    pass
show(
    lambda: (ended == ended, ended == b"ab", repr(ended)[:16]),
    lambda: ended[0],
    lambda: memoryview("text"),
    lambda: view[8],
    lambda: view["a"],
    lambda: grid[0],
    lambda: grid[0, 0, 0],
    lambda: grid[:, :],
    lambda: hash(view),
    lambda: setitem(view, 0, 256),
    lambda: setitem(view, 0, "a"),
    lambda: setitem(view, slice(2), b"abc"),
    lambda: setitem(view.toreadonly(), 0, 1),
    lambda: delitem(view, 0),
    lambda: view[::2].cast("B"),
    lambda: view[1:].cast("H"),
    lambda: view.cast("B", [3]),
    lambda: words.cast("I"),
    lambda: view.tobytes("X"),
)
