a=1<<8000000;b=a+1-1
while True:
    a is b
