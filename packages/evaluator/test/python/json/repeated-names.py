# The decoder predicts member names from earlier objects, and the encoder gathers its text in a buffer.
import json

wide = ", ".join(f'"a rather long name {i}": {i}' for i in range(12))
for text in [
    '{"id": 1, "name": 2}',
    '{"id": 1, "nam": 2}',
    '{"id": 1, "names": 2}',
    '{"id": 1, "name": 2, "more": 3}',
    '{"id": 1}',
    '{"id": 1, "id": 2}',
    '{"id": 1, "n\\u0061me": 2}',
    '{"id": 1, "a\\\\": 2}',
    '{"id": 1, "a\\": 2}',
    '{"id": 1, "": {"id": 3, "": 4}}',
    '{"id": 1, "',
    "{" + wide + "}",
    "{" + wide.replace("name 7", "name X") + "}",
]:
    for _ in range(3):
        try:
            value = json.loads(text)
            shown = repr(value)
            # No other dictionary may see these changes.
            value["added"] = value.pop(next(iter(value)))
        except json.JSONDecodeError as error:
            shown = str(error)
        print(shown[-90:])

for strict in [False, False, True]:
    try:
        print(json.loads('{"k": 1, "a\tb": 2}', strict=strict))
    except json.JSONDecodeError as error:
        print(error)
rows = '[{"x": 1, "y": 2}, {"x": 3, "y": 4}, {"x": 5, "y": 6}]'
print(json.loads(rows), json.loads(rows, object_hook=len), json.loads(rows, object_pairs_hook=tuple))

texts = ["", "plain", 'a "quote"', "tab\t", "\x7f", "żółć", "😀", "\ud800", "é" * 128, "x" * 128, "x" * 129, "é" * 129]
for options in [{}, {"ensure_ascii": False}, {"separators": ("、", "→")}, {"indent": 200}]:
    text = json.dumps([{text: [text, i]} for i in range(40) for text in texts], **options)
    print(len(text), sum(i * ord(character) for i, character in enumerate(text[:20000])))
print(json.dumps(["before", {1}, "after"], default=lambda odd: json.dumps(["inner", *odd])))
