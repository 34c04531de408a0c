# Regular expressions with groups, over lines of a log.
import re

ROUNDS = 120
LINE = re.compile(r'(?P<host>\d+(?:\.\d+){3}) - (\w+) \[([^\]]+)\] "(GET|POST) (\S+?)(?:\?(.*))?" (\d{3})$')
TOKEN = re.compile(r"\s*(?:(\d+)|([A-Za-z_]\w*)|(.))")
lines = [
    f'10.{i % 7}.{i % 250}.{i % 13} - user{i % 31} [{i % 28 + 1}/Mar/2020:10:{i % 60:02}] '
    f'"{"GET" if i % 4 else "POST"} /shop/item_{i}.html{"?to=a%d@mail.example" % i * (i % 3 == 0)}" {200 + i % 5 * 50}'
    for i in range(1500)
]
text = "\n".join(lines)
total = 0
for _ in range(ROUNDS):
    for line in lines:
        match = LINE.match(line)
        total += int(match.group(7)) + len(match["host"])
        if re.search(r"item_\d*7\.HTML", line, re.I):
            total += len(re.split(r"[\s/]+", line))
    total += len(re.findall(r"[\w.]+@\w+\.\w+", text))
    total += len(re.sub(r"\buser(\d+)", lambda m: m.group(1) * 2, text))
    total += sum(m.lastindex for m in TOKEN.finditer(text[:20000]))
print(total)
