s='a'*1000000;t='a'*999999+'b'
while True:
    s is t
