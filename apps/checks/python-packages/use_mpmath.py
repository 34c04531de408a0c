import mpmath

mpmath.mp.dps = 40
print(mpmath.pi, mpmath.sqrt(-2), mpmath.gamma(0.5), mpmath.zeta(3))
print(mpmath.findroot(mpmath.cos, 1), mpmath.matrix([[1, 2], [3, 4]]) ** -1)
