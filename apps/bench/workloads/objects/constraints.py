# One-way constraints, replanned as their strengths change.
ROUNDS = 690


class Strength:
    def __init__(self, level):
        self.level = level

    @classmethod
    def beats(cls, a, b):
        return a.level > b.level


Strength.NONE, Strength.WEAK, Strength.FIRM = Strength(0), Strength(1), Strength(2)


class Cell:
    def __init__(self, value=0):
        self.value = value
        self.users = []
        self.writer = None
        self.held = Strength.NONE


class Rule:
    def __init__(self, source, target, strength):
        self.source, self.target, self.strength = source, target, strength
        source.users.append(self)

    def claim(self):
        if Strength.beats(self.strength, self.target.held):
            self.target.writer = self
            self.target.held = self.strength

    def active(self):
        return self.target.writer == self


class Copy(Rule):
    def apply(self):
        self.target.value = self.source.value


class Scale(Rule):
    def __init__(self, source, target, strength, factor):
        super(Scale, self).__init__(source, target, strength)
        self.factor = factor

    def apply(self):
        self.target.value = self.source.value * self.factor.value % 1009


class Plan(list):
    def run(self):
        for rule in self:
            rule.apply()


def plan_from(cell):
    plan, todo = Plan(), [cell]
    while len(todo):
        for rule in todo.pop(0).users:
            if rule.active() and rule.target != cell:
                plan.append(rule)
                todo.append(rule.target)
    return plan


total = 0
for turn in range(ROUNDS):
    cells = [Cell() for _ in range(200)]
    for i in range(1, 200):
        Copy(cells[i // 2], cells[i], Strength.WEAK).claim()
        if i % 3:
            Scale(cells[i - 1], cells[i], Strength.FIRM, Cell(i + turn)).claim()
    for value in range(20):
        cells[0].value = value
        if value % 5 == 0:
            plan = plan_from(cells[0])
        plan.run()
        total += cells[-1].value
print(total)
