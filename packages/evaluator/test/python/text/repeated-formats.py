# A format is parsed once, and must behave the second time as it did the first.
def outcome(f):
    try:
        return f()
    except Exception as error:
        return type(error).__name__


for template in ["%5d|%%", "%-5s|%s", "%+08.2f", "%*d", "%(a)s %(a)03d", "%d %y", "%d %"]:
    for _ in range(2):
        print([outcome(lambda: template % value) for value in (-5, 2.675, (-4, 2), {"a": 3}, ())])
for template in ["{}|{:>4}", "{0}{1!r}{0.real}", "{a[0]}{{}}", "{:{}}", "{}{0}", "{5}{", "{}{"]:
    print([outcome(lambda: template.format(1, 2, a="xy")) for _ in range(2)], outcome(template.format))
for spec in ["5", "<5", "05", ".2", ",", "x"] * 2:
    print([outcome(lambda: f"{value:{spec}}") for value in (-1234, 2.0, 1.5, "abc", True)])

# These are on or near a tie, or too large for the quick way of rounding.
for x in (0.125, 0.375, 2.675, 1.005, 0.995, 0.999, -0.001, 21474836.475, 1e15 + 0.5):
    print(f"{x:.1f} {x:.2f} {x:.9f}")

long = "abcdefghij" * 1000
print(long[::-1][:12], long[::3][-5:], long.translate({97: "X", 98: 233})[-10:], long.translate({97: None})[:10])
print([(w.isdigit(), w.isalpha(), w.strip("1"), w.find("a", -2), w.endswith("1a")) for w in ("", "11", "1a", "1²", "aé")])
print([outcome(lambda: int(text)) for text in ("007", "-0", "1,0", "999999999", "9999999999", "1e3", "")])
