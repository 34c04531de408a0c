A = type('A', (), {'__slots__': [f'a{i}' for i in range(20000)]})
kept = []
while True:
    kept.append(A())
