import toml

data = toml.loads('title = "fig"\nday = 2024-05-06T07:08:09Z\n[[stock]]\nsizes = [1.5, 2e3]\nplace = { shelf = 0x1f }\n')
print(data["stock"], data["day"].isoformat())
print(toml.dumps(data))
