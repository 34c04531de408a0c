import re


class Scanner:
    __module__ = "re"

    def __init__(self, lexicon, flags=0):
        self.lexicon = lexicon
        self._rules = [(re.compile(phrase, flags).match, action) for phrase, action in lexicon]

    def scan(self, string):
        results, position = [], 0
        while True:
            for match, action in self._rules:
                if found := match(string, position):
                    break
            else:
                break
            if found.end() == position:
                break
            if callable(action):
                self.match = found
                action = action(self, found.group())
            if action is not None:
                results.append(action)
            position = found.end()
        return results, string[position:]
