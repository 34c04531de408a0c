# A pattern that has searched much passes over text in a quicker way, and must still find every match.
import random
import re

random.seed(5)
ATOMS = ["a", "b", "c", "ab", "cab", "[ab]", "[^a]", ".", r"\d", r"\b", "é", "😀", "$", "(?=b)", "(?<!c)", "(?i:k)", r"\1"]
REPEATS = ["", "", "", "", "?", "*", "+", "{2}", "{0,2}", "{9}", "+?", "{0}"]


def term(depth):
    if depth == 0 or random.random() < 0.6:
        return random.choice(ATOMS)
    items = ["".join(term(depth - 1) for _ in range(random.randint(1, 3))) for _ in range(random.randint(1, 2))]
    return f"(?:{'|'.join(items)}){random.choice(REPEATS if depth == 1 else REPEATS[:5])}"


checked = 0
for _ in range(150):
    source = "([ab]|c1)" + "".join(term(2) for _ in range(random.randint(0, 4)))
    pieces = random.choices(["a", "b", "c", "c1", "ab", "é", "😀", "\u212a", "\n", "-" * 14], k=90)
    text = "".join(pieces)
    pattern = re.compile(source)
    pattern.search("-" * 5000)
    matches = [pattern.match(text, at) for at in range(len(text))]
    for at in range(0, len(text), 7):
        found, first = pattern.search(text, at), next(filter(None, matches[at:]), None)
        assert (found and found.span()) == (first and first.span()), (source, text, at)
        checked += found is not None
print(checked)
print(re.findall(rb"[cg]ta|\xffb", b"-" * 9000 + b"gta--\xffb--ct"), re.search("[^-]x", "-" * 4096 + "😀x").span())
