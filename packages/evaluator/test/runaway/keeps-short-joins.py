base = 'ж' * 1000
kept = []
while True:
    text = base + 'x'
    text.endswith('.')
    kept.append(text)
