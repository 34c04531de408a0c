B=object
for i in range(300):B=type('A',(B,),{})
b=B()
while True:
    super(B,b).__init__
