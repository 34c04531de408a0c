while True:
    exec('[x for x in(1,)]')
