import abc

import six
from six.moves import configparser, range, reduce
from six.moves.urllib.parse import urlencode


class Fruit(six.with_metaclass(abc.ABCMeta)):
    pass


print(type(Fruit), reduce(max, range(4)), urlencode({"a": "b c"}), configparser.__name__, six.ensure_binary("é"))
