exec('def f('+','.join(f'a{i}=1' for i in range(2000))+'):pass')
while True:
    f()
