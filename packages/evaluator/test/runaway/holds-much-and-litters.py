keep = [[i, str(i)] for i in range(1_500_000)]
while True:
    litter = [[0] * 8 for _ in range(20_000)]
