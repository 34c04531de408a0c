d={f'a{i}':i for i in range(5000)}
while True:
    type('A',(),d)
