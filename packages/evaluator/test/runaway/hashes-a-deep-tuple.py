t = ()
for i in range(50000):
    t = (t,)
while True:
    try:
        hash(t)
    except RecursionError:
        pass
