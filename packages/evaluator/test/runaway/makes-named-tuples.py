from collections import namedtuple
while True:
    namedtuple('A','a b c')
