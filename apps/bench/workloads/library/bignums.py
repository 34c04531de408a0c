# Digits of e by a spigot, a square root by Newton's method, and modular powers.
ROUNDS = 110


def digits_of_e(count):
    numerator, denominator, scale, k, out = 2, 1, 1, 1, []
    while len(out) < count:
        digit = numerator // denominator
        if digit == (numerator + scale) // denominator:
            out.append(digit)
            numerator, scale = (numerator - digit * denominator) * 10, scale * 10
        else:
            k += 1
            numerator, denominator = numerator * k + scale, denominator * k
    return out


def root(n):
    x = 1 << (n.bit_length() + 1) // 2
    while (y := (x + n // x) // 2) < x:
        x = y
    return x


total = 0
for turn in range(ROUNDS):
    total += sum(digits_of_e(2500))
    big = root((2 + turn) * 10**3000 + 1)
    while big:
        big, low = divmod(big, 1000)
        total += low
    total += pow(3 + turn, 2**520, 2**521 - 1) % 1000
print(total)
