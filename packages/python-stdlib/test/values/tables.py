import csv, io

text = 'name,note\r\n"fig, dried","said ""hi""\nand left"\r\n\r\npear,\r\n'
print(list(csv.reader(io.StringIO(text, newline=""))), list(csv.DictReader(io.StringIO(text, newline=""))))
print(list(csv.reader(['1, "a",2.5'], quoting=csv.QUOTE_NONNUMERIC, skipinitialspace=True)))
print(list(csv.reader(["a\\;b;c\\", "d"], delimiter=";", escapechar="\\")), csv.Sniffer().sniff("a|b\n1|2\n").delimiter)

for options in ({}, {"quoting": csv.QUOTE_NONNUMERIC}, {"quoting": csv.QUOTE_NONE, "escapechar": "\\"}, {"dialect": "unix"}):
    out = io.StringIO()
    csv.writer(out, **options).writerows([[1, None, 'a"b', "c,d"], [2.5, "e\nf"]])
    print(repr(out.getvalue()))

for lines in (['"a"b'], ['"a'], ["x" * 200_000]):
    try:
        list(csv.reader(lines, strict=True))
    except csv.Error as error:
        print(error)

# Seeded lines of the characters that matter, so that the quick path and the slow one must agree with CPython.
state = total = 1
for _ in range(400):
    line = ""
    for _ in range(7):
        state = state * 48271 % 2147483647
        line += 'a,"" '[state % 5]
    total = (total * 31 + int.from_bytes(repr(list(csv.reader([line]))).encode(), "big")) % 1000003
print(total)
