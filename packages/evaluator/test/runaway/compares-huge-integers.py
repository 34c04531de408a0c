a=1<<8000000;b=a+1
while True:
    a<b
