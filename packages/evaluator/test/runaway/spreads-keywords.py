d={f'a{i}':i for i in range(5000)}
def f(**k):pass
while True:
    f(**d)
