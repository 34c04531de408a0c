import sys

print(sys.warnoptions, sys.flags.optimize, sys.hash_info.modulus, sys.int_info.bits_per_digit, sys.gettrace())
Namespace = type(sys.implementation)
space = Namespace(a=1)
space.me = space
print(space, Namespace(a=1) == Namespace(a=1), sys.implementation.version[:2])
sys.addaudithook(lambda event, args: event == "shop.sale" and print(event, args))
sys.audit("shop.sale", 1, 2)
sys.displayhook("text")
sys.displayhook(None)
sys.stderr = sys.stdout
sys.excepthook(ValueError, ValueError("bad"), None)
