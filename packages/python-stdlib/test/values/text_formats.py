import configparser, difflib, html, ipaddress, shlex, textwrap, tomllib, urllib.parse, uuid

config = configparser.ConfigParser()
config.read_string("[DEFAULT]\nroot = /srv\n[app]\nlogs = %(root)s/logs\ndebug = yes\n")
print(config["app"]["logs"], config.getboolean("app", "debug"))
print(list(difflib.unified_diff(["a", "b"], ["a", "c"], lineterm="")), html.unescape("&eacute;&#x41;"), html.escape("<'>"))
print(list(ipaddress.ip_network("10.0.0.0/30").hosts()), shlex.split("a 'b c' d\\ e"), textwrap.wrap("one two three", 8))
print(tomllib.loads('[a]\nwhen = 2024-05-06T07:08:09Z\nsizes = [1, 2.5]\n'))
print(urllib.parse.urlparse("https://example.org:8/a?b=%C3%A9#c"), urllib.parse.parse_qs("b=%C3%A9"), urllib.parse.quote("é /"))
print(uuid.uuid5(uuid.NAMESPACE_DNS, "example.org"), uuid.uuid4().version, uuid.uuid1().version)

# tomllib is built on NamedTuple, which sets attributes of `__new__` as this idiom does.
import collections

Point = collections.namedtuple("Point", "x y")
Point.__new__.__defaults__ = (0,)
print(Point(1), Point.__new__.__defaults__)
