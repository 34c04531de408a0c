# String indexing, slicing and joining.
ROUNDS = 400
PARTS = ["an", "ter", "so", "mi", "lo", "que", "str", "ing"]
WORDS = {a + b + c for a in PARTS for b in PARTS for c in PARTS}


def distance(a, b):
    row = list(range(len(b) + 1))
    for i in range(len(a)):
        previous, row = row, [i + 1]
        for j in range(len(b)):
            row.append(min(row[j] + 1, previous[j + 1] + 1, previous[j] + (a[i] != b[j])))
    return row[-1]


def neighbours(word):
    cuts = [(word[:i], word[i:]) for i in range(len(word))]
    return set([a + b[1:] for a, b in cuts] + [a + c + b[1:] for a, b in cuts for c in "abcdefghijklmnopqrstuvwxyz"])


def shifted(word, n):
    return "".join(chr((ord(c) - 97 + n) % 26 + 97) if c.isalpha() else c for c in word)


total = 0
for turn in range(ROUNDS):
    for word in sorted(WORDS)[turn % 16 :: 16]:
        typo = word[:2] + shifted(word[2], turn + 1) + word[3:]
        total += sum(distance(typo * 2, known * 2) for known in neighbours(typo) & WORDS)
        total += typo.upper().replace("S", "ss").find("ss") + typo.endswith("ing")
print(total)
