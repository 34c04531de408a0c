# `csv`, `hashlib`, `datetime`, `pickle` and `xml.etree`, on seeded input near the edges of their quick paths.
import csv
import hashlib
import io
import pickle
import random
import zlib
from datetime import date, datetime, timedelta
from fractions import Fraction
from xml.etree import ElementTree

random.seed(11)
pick = random.choice


def report(name, trial, count):
    seen = []
    for index in range(count):
        try:
            seen.append(trial(index))
        except (csv.Error, ValueError, OverflowError, ElementTree.ParseError) as error:
            seen.append(type(error).__name__)
    print(name, zlib.crc32(ascii(seen).encode()))


def jumble(pieces, most):
    return "".join(pick(pieces) for _ in range(random.randrange(most)))


def dialect():
    return {
        "delimiter": pick(",,,; 🍐"),
        "quotechar": pick('"""\'🍋'),
        "escapechar": pick([None, None, "\\"]),
        "doublequote": pick([True, True, False]),
        "skipinitialspace": pick([True, False]),
        "lineterminator": pick(["\r\n", "\r\n", "|\r\n"]),
        "quoting": pick([0, 0, 1, 2, 3]),
    }


PIECES = ["a", "1", ",", ",", '"', '""', '"b"', " ", ";", "'", "\\", "\n", "|", "🍐", "🍋"]


def read_rows(_):
    rows = csv.reader([jumble(PIECES, 7) + pick(["", "\n", "\r\n"]) for _ in range(2)], **dialect())
    return list(rows), rows.line_num


def write_row(_):
    others = [None, "", True, -3, 2.0, 1e-7, 10**20, Fraction(1, 2), b"x", [1, 2]]
    row = [pick([jumble(PIECES, 4), pick(others)]) for _ in range(random.randrange(4))]
    file = io.StringIO()
    csv.writer(file, **dialect()).writerow(pick([list, tuple, iter])(row))
    return file.getvalue()


def digests(index):
    message = random.randbytes(index if index < 135 else 885 + index)
    return [(h.digest(), h.hexdigest()) for h in (hashlib.new(name, message) for name in ("md5", "sha1", "sha256"))]


def read_date(_):
    form = pick(["%Y-%m-%d", "%Y-%m-%dT%H:%M:%S", "%Y-%m-%d %H:%M:%S.%f", "%d/%m", "%Y%m%d%H", "%f%S", "%H  %M"])
    numbers = {
        "Y": ["0000", "0001", "1900", "2000", "2023", "9999"],
        "m": ["01", "02", "02", "12", "13"],
        "d": ["01", "28", "29", "31", "00"],
        "H": ["00", "23", "23", "24"],
        "M": ["00", "59", "59", "60"],
        "S": ["00", "59", "59", "61"],
        "f": ["5", "012", "999999", "1234567"],
    }
    text = form
    for letter, choices in numbers.items():
        text = text.replace("%" + letter, pick(choices))
    return datetime.fromisoformat(text) if form[2] == "-" and pick([0, 1]) else datetime.strptime(text, form)


def compare_dates(_):
    a = datetime.min + timedelta(random.randrange(date.max.toordinal()), random.randrange(86400))
    b = a + pick([-1, 0, 1]) * timedelta(microseconds=10 ** random.randrange(15))
    return a.toordinal(), a - b, a < b, a == b, a.date() >= b.date(), len({a, b}), len({a.date(), b.date()})


def plain(depth):
    if depth == 0 or pick([0, 0, 1]):
        number = pick([1, -1]) * 2 ** pick([0, 8, 16, 31, 39, 47, 52, 53, 64]) + pick([-1, 0])
        return pick([None, True, number, number, -0.0, 2.0, 0.1, "", "fig", "é🍐\ud800", "x" * 256, b"\xff", {1}])
    items = [plain(depth - 1) for _ in range(random.randrange(6))]
    return pick([items, tuple(items), dict(enumerate(items))])


def pickles(index):
    value = plain(3) if index > 2 else [list(range(2001)), dict.fromkeys(range(1000)), ["ab" * n for n in range(300)]][index]
    protocol = pick([4, 5])
    data, file = pickle.dumps(value, protocol), io.BytesIO()
    pickle.Pickler(file, protocol).dump(value)
    try:
        cut = pickle.loads(data[: random.randrange(len(data))])
    except Exception:
        cut = "refused"
    return data == file.getvalue(), pickle.loads(data), cut


def parse(_):
    pieces = ["<b>t</b >", "<b/>", '<b c="1" p:d=" 2  3"/>', "<b c='🍐/' />", "x", "🍐\r\n", "&amp;&#10;&#x1F350;", "]", "<!--c-->"]
    pieces += ['<b c="&lt;\t&#9;"/>', "<![CDATA[<&]]>", "<![CDATA[]]>", '<p:b xmlns="v" xmlns:p="w"><b xmlns=""/><c/></p:b>']
    rare = ["<é/>", "<?pi?>", "&e;", "</b>", "<b>", '<b c="1" c="2"/>', '<b c="1"d="2"/>', "]]>", "<q:b/>", "&#0;", "<!-- -- -->"]
    rare += ["<b></b/>", "<b></bb>", '<b xmlns:q="u" p:c="" q:c=""/>', '<b xmlns:q=""/>', "\0", "<!--", "</a><a>"]
    head = pick(["", '<!DOCTYPE a [<!ENTITY e "<b/>"><!ATTLIST b p:d NMTOKENS #IMPLIED e CDATA "f" c CDATA #IMPLIED>]>'])
    body = jumble(pieces, 6) + pick(["", pick(rare)]) + jumble(pieces, 4)
    text = f'{head}<a xmlns:p="u" xml:lang="en">{body}</a>' + pick(["", "", "\n", "<!--c-->", " ", "x"])
    root = ElementTree.fromstring(text) if pick([0, 1]) else ElementTree.parse(io.BytesIO(text.encode())).getroot()
    return [(each.tag, each.attrib, each.text, each.tail, len(each)) for each in root.iter()]


for trial, count in (read_rows, 600), (write_row, 400), (digests, 142), (read_date, 400), (compare_dates, 200):
    report(trial.__name__, trial, count)
report("pickles", pickles, 100)
report("parse", parse, 300)

shared = []
shared.append(((shared,), shared, {"self": shared}))
for value in shared, shared[0]:
    print(pickle.loads(pickle.dumps(value)))
