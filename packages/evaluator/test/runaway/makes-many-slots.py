s=tuple(f'a{i}' for i in range(2000))
while True:
    type('A',(),{'__slots__':s})
