from dataclasses import dataclass
while True:
    @dataclass
    class A:
        a:int
        b:int=1
