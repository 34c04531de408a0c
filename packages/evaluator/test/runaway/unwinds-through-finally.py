def f(n):
    try: return f(n-1) if n else 1/0
    finally: pass
while True:
    try: f(500)
    except Exception: pass
