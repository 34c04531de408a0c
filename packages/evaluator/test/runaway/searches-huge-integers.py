a=1<<8000000;b=[a+1]*100
while True:
    a in b
