import base64, binascii

data = bytes(range(250, 256)) + b"figs = dates \r\n\tand_more. \n"
for size in range(5):
    print(base64.b64encode(data[:size]), base64.urlsafe_b64decode(base64.urlsafe_b64encode(data[:size])))
print(base64.b32encode(data), base64.b85encode(data), binascii.hexlify(data[:6], "-", 2), binascii.unhexlify("fF00"))
print(binascii.crc32(data, -1), binascii.crc_hqx(data, 7), binascii.b2a_uu(data), binascii.a2b_uu(binascii.b2a_uu(data)) == data)
print(binascii.b2a_qp(data * 3), binascii.b2a_qp(data, True, False, True), binascii.a2b_qp(b"a=3D=\nb_=zz", header=True))
for digits in "=Zg==", "Z!g==", "Zg=a=", "Zg==Zg==", "Zg", "Z", "é", 7:
    for strict in False, True:
        try:
            print(binascii.a2b_base64(digits, strict_mode=strict))
        except (ValueError, TypeError) as error:
            print(type(error).__name__, error)
for digits in "abc", "zz":
    try:
        binascii.unhexlify(digits)
    except binascii.Error as error:
        print(error)
