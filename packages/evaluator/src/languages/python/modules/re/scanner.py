import re


class _Token:
    """One rule's match. Its groups are the rule's own, and `lastindex` numbers the rule, as in CPython."""

    def __init__(self, match, lastindex):
        self._match, self.lastindex = match, lastindex

    def __getattr__(self, name):
        return getattr(self._match, name)

    def group(self, *groups):
        # CPython joins the rules in one pattern, so a number past this rule's groups names a group that is unset.
        if len(groups) == 1 and isinstance(groups[0], int) and groups[0] > self._match.re.groups:
            return None
        return self._match.group(*groups)


class _Cursor:
    def __init__(self, patterns, string):
        self._patterns, self._string, self._position = patterns, string, 0
        # Each rule's next match is kept until it is passed, so that a search does not read the text again.
        self._ahead = [False] * len(patterns)

    def _take(self, match, index):
        self._position = match.end() + (match.start() == match.end())
        return _Token(match, index + 1)

    def match(self):
        for index, pattern in enumerate(self._patterns):
            if match := pattern.match(self._string, self._position):
                return self._take(match, index)

    def search(self):
        if self._position > len(self._string):
            return None
        for index, known in enumerate(self._ahead):
            if known is False or known and known.start() < self._position:
                self._ahead[index] = self._patterns[index].search(self._string, self._position)
        starts = [(match.start(), index) for index, match in enumerate(self._ahead) if match]
        if starts:
            index = min(starts)[1]
            return self._take(self._ahead[index], index)


class _Rules(list):
    def scanner(self, string):
        return _Cursor(self, string)


class Scanner:
    __module__ = "re"

    def __init__(self, lexicon, flags=0):
        self.lexicon = lexicon
        self.scanner = _Rules([re.compile(phrase, flags) for phrase, _ in lexicon])

    def scan(self, string):
        results, position = [], 0
        for token in iter(self.scanner.scanner(string).match, None):
            if token.end() == position:
                break
            action = self.lexicon[token.lastindex - 1][1]
            if callable(action):
                self.match = token
                action = action(self, token.group())
            if action is not None:
                results.append(action)
            position = token.end()
        return results, string[position:]
