a=1<<800000
while True:
    1**a
