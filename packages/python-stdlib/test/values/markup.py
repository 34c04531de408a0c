import xml.etree.ElementTree as ET
from xml.dom import minidom

document = """<?xml version="1.0" encoding="iso-8859-1"?>
<!DOCTYPE shop [<!ENTITY who "Zo&#235; <b>&amp;</b> co"><!ATTLIST item unit CDATA "kg"><!ELEMENT shop (item|b)*>]>
<shop xmlns:p="urn:price">\r\n<item p:each="1 &lt;\n2">caf\xe9<![CDATA[<raw>]]></item><!-- note --><?do it?>&who;</shop>"""
data = document.encode("latin-1")
print(ET.tostring(ET.fromstring(data), encoding="unicode"))
print(minidom.parseString(data).toxml())
print(ET.fromstring("<a>\U0001f600</a>".encode("utf-16")).text)

parser = ET.XMLPullParser(["start-ns", "end", "comment"])
for index in range(len(data)):
    parser.feed(data[index : index + 1])
parser.close()
print([(event, getattr(item, "text", item)) for event, item in parser.read_events()])

for text in (
    "", "<a>", "<a></b>", "<a b=1/>", "<a b='1' b='2'/>", "<a/><b/>", "<a>&x;</a>", "<a>\n & </a>", "<p:a/>", "<a>\0</a>",
    "<a>&#0;</a>", "<a><!-- -- --></a>", "<a", "text", " <?xml version='1.0'?><a/>", b"<a>\xff</a>",
    "<!DOCTYPE a [<!ENTITY x '&x;'>]><a>&x;</a>", "<!DOCTYPE a [<!ENTITY x SYSTEM 'notes.txt'>]><a>&x;</a>",
):
    try:
        ET.fromstring(text)
    except ET.ParseError as error:
        print(error.code, error)
