class A:
    def __init__(self, n): self.n = n; self.d = {}
kept = None
while True: kept = A(kept)
