"""Prints seeded date formulas with the results that CPython's datetime and zoneinfo give.

Usage: python3 generate.py SEED COUNT > cpython.tsv
"""

import calendar
import json
import random
import sys
from datetime import datetime, timedelta, timezone
from zoneinfo import ZoneInfo

# These have changes at midnight, of half an hour, and of a whole day.
ZONES = "UTC Europe/Oslo America/New_York America/Sao_Paulo Australia/Lord_Howe Asia/Kathmandu Pacific/Apia America/St_Johns".split()


def instant(zone):
    """Half are near a change of the clocks."""
    at = datetime(1975, 1, 1, tzinfo=timezone.utc) + timedelta(minutes=random.randrange(47 * 365 * 1440))
    if random.random() < 0.5:
        return at
    offset = at.astimezone(zone).utcoffset()
    for step in (timedelta(days=7), timedelta(hours=-1)):
        for _ in range(170):
            at += step
            if (at.astimezone(zone).utcoffset() == offset) == (step.days < 0):
                break
    return at + timedelta(minutes=random.randint(-60, 120))


def written(at):
    return json.dumps(at.astimezone(timezone(timedelta(minutes=random.choice([0, 60, -210, 840])))).isoformat())


def add_months(at, count):
    year, month = divmod(at.year * 12 + at.month - 1 + count, 12)
    return at.replace(year=year, month=month + 1, day=min(at.day, calendar.monthrange(year, month + 1)[1]))


def utc(at):
    return at.replace(fold=0).astimezone(timezone.utc).strftime("%Y-%m-%dT%H:%M:%S.000Z")


def case(zone):
    at, other = instant(zone), instant(zone)
    local, text, count = at.astimezone(zone), written(at), random.choice([-1, 1]) * random.randint(1, 30)
    # Starting `count` days away makes the move end near the change of the clocks.
    start = (at - timedelta(days=count)).astimezone(zone)
    late = datetime(random.randint(5, 9990), random.choice([1, 3, 8, 12]), random.randint(28, 31)).date()
    near = at + timedelta(minutes=random.randint(-1, 1))
    return random.choice([
        (f"map([{text}], d => [year(d), month(d), day(d), weekday(d), hour(d), minute(d)])",
         [[local.year, local.month, local.day, local.isoweekday(), local.hour, local.minute]]),
        (f"days({text}, {written(other)})", (other.astimezone(zone).date() - local.date()).days),
        (f"addDays({written(start)}, {count})", utc(start + timedelta(days=count))),
        (f"addMonths({text}, {count})", utc(add_months(local, count))),
        (f"addMonths(date({late.year}, {late.month}, {late.day}), {count})", add_months(late, count).isoformat()),
        (f'formatDate({text}, "ddd DD MMMM YYYY hh:mm:ss A")', local.strftime("%a %d %B %Y %I:%M:%S %p")),
        (f"[{text} < {written(near)}, {text} == {written(near)}]", [at < near, at == near]),
    ])


random.seed(int(sys.argv[1]))
for _ in range(int(sys.argv[2])):
    name = random.choice(ZONES)
    formula, result = case(ZoneInfo(name))
    print(name, formula, json.dumps(result), sep="\t")
