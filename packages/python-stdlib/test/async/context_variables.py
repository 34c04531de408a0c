import asyncio
import contextvars
import sys

user = contextvars.ContextVar("user", default="nobody")
bare = contextvars.ContextVar("bare")


def attempt(action, *args, **kwargs):
    try:
        print(action(*args, **kwargs))
    except Exception as error:
        print(type(error).__name__)


attempt(bare.get)
token = user.set("ada")
before = contextvars.copy_context()
print(user.get(), bare.get(1), token.old_value, token.var.name)
attempt(before.run, user.reset, token)
attempt(bare.reset, token)
user.reset(token)
attempt(user.reset, token)
print(user.get(), before[user], list(before.values()), bare in before, before == before.copy())
attempt(before.run, before.run, print)
attempt(before.get, "user")


async def greet(name):
    user.set(name)
    await asyncio.sleep(0)
    return user.get()


async def main():
    print(await asyncio.gather(greet("a"), greet("b")), user.get())


asyncio.run(main())
print(*sys.get_asyncgen_hooks())
