d={f'a{i}':i for i in range(1000)}
exec('def f('+','.join(d)+'):pass')
while True:
    f(**d)
