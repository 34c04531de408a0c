import xmltodict

data = xmltodict.parse('<shop open="yes"><fruit>fig</fruit><fruit>pear &amp; plum</fruit></shop>')
print(data)
print(xmltodict.unparse(data, pretty=True))
