import jwt

token = jwt.encode({"sub": "fig", "exp": 4102444800}, "an example key", algorithm="HS256")
print(token, jwt.decode(token, "an example key", algorithms=["HS256"]))
try:
    jwt.decode(token, "another key", algorithms=["HS256"])
except jwt.InvalidTokenError as error:
    print(type(error).__name__, error)
