# Tasks of several classes pass messages through linked queues.
ROUNDS = 540000


class Message:
    def __init__(self, kind, payload):
        self.kind = kind
        self.payload = payload
        self.next = None


class Task:
    handled = 0

    def __init__(self, system):
        self.system = system
        self.head = self.tail = None
        self.paused = False

    def post(self, message):
        message.next = None
        if self.tail is None:
            self.head = message
        else:
            self.tail.next = message
        self.tail = message

    def ready(self):
        return not self.paused and self.head is not None

    def step(self):
        message = self.head
        self.head = message.next
        if not self.head:
            self.tail = None
        Task.handled += 1
        return self.handle(message)


class Router(Task):
    def handle(self, message):
        assert isinstance(message, Message)
        return self.system.tasks[1 + message.payload % 3]


class Worker(Task):
    def __init__(self, system, factor):
        Task.__init__(self, system)
        self.factor = factor

    def handle(self, message):
        message.payload = (message.payload * self.factor + message.kind) % 9973
        return self.system.tasks[0]


class Auditor(Worker):
    def handle(self, message):
        self.system.total ^= message.payload
        other = self.system.tasks[1]
        other.paused = not other.paused
        return super().handle(message)


class System:
    def __init__(self):
        self.total = 0
        self.tasks = [Router(self), Worker(self, 7), Worker(self, 11), Auditor(self, 13)]

    def run(self, rounds):
        for tick in range(rounds):
            if tick % 50 == 0:
                self.tasks[0].post(Message(tick % 5 + 1, tick))
            for task in self.tasks:
                if task.ready():
                    message = task.head
                    task.step().post(message)


system = System()
system.run(ROUNDS)
print(system.total, Task.handled)
