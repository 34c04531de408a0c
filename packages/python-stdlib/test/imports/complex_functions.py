import cmath

for name in "sqrt exp log log10 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh".split():
    results = map(getattr(cmath, name), [0.5, -2, complex(-2, -0.0), 3j, 1.5 - 0.25j, -0.1 + 7j])
    print(name, *[f"{z:.10g}" for z in results])
print(cmath.polar(-2), cmath.rect(2, 0), cmath.log(8, 2), cmath.isclose(1j, 1e-12 + 1j), cmath.isfinite(cmath.infj))
