# A text stream that is read and moved at random must agree with a StringIO of the same text.
import io, random

wrong = []
for seed in range(40):
    rng = random.Random(seed)
    text = "".join(rng.choices(["a", "bcd", "\n", "\r", "\r\n", "é", "😀"], k=25))
    encoding, newline = rng.choice(["utf-8", "utf-16", "utf-8-sig"]), rng.choice([None, "", "\n"])
    stream = io.TextIOWrapper(io.BytesIO(text.encode(encoding)), encoding, newline=newline)
    stream._CHUNK_SIZE = rng.randrange(1, 12)
    model, places = io.StringIO(text, newline), [(0, 0)]
    for _ in range(100):
        action, size = rng.choice(["read", "readline", "tell", "seek"]), rng.choice([-1, 1, 2, 3, 7])
        if action == "tell":
            places.append((stream.tell(), model.tell()))
        elif action == "seek":
            for each, place in zip((stream, model), rng.choice(places)):
                each.seek(place)
        elif getattr(stream, action)(size) != getattr(model, action)(size):
            wrong.append((seed, encoding, newline))
            break
print(wrong)
