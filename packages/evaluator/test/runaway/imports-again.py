import sys
while True:
    import enum;del sys.modules['enum']
