classes = (KeyError,) * 1000000 + (ValueError,)
while True:
    try: raise ValueError()
    except classes: pass
