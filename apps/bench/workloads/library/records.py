# `split`, `strip`, `int()` and f-strings, with bad lines raised and caught.
ROUNDS = 180


class BadRecord(Exception):
    pass


def parse(line):
    fields = [field.strip() for field in line.split(",")]
    if len(fields) != 3:
        raise BadRecord(f"expected 3 fields, got {len(fields)}")
    name, count, cost = fields
    return name.lower(), int(count), float(cost)


lines = [f" Item{i % 97} , {i if i % 11 else 'n/a'}, {i % 50}.25{',' * (i % 17 == 0)}\n" for i in range(4000)]
size = errors = 0
for _ in range(ROUNDS):
    report = []
    for line in lines:
        try:
            name, count, cost = parse(line)
        except (BadRecord, ValueError) as error:
            errors += len(str(error))
        else:
            report.append(f"{name:<10}{count:6d} {count * cost:.2f}")
    size += len("\n".join(report))
print(size, errors)
