class A:x=0
k=[type('B',(A,),{}) for i in range(1000)]
while True:
    A.x=1
