A=type('A',(),{f'a{i}':i for i in range(20000)})
while True:
    A.x=1;del A.x
