s = 'x' * 200000
chain = None
while True:
    for i in range(20000):
        s += 'y'
        chain = (s, chain)
    while chain:
        text, chain = chain
        text.endswith('.')
