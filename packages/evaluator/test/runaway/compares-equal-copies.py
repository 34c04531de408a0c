a = 'x' * 5000000 + 'y'
b = 'x' * 5000000 + 'y'
while a[0] == b[0]: pass
