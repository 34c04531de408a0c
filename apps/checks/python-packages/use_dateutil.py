from datetime import date, datetime

from dateutil import easter, parser, rrule, tz
from dateutil.relativedelta import FR, relativedelta

for text in "6 May 2024 7:08 pm", "2024-05-06T07:08:09.5+02:00", "Mon, 06 May 2024 07:08:09 -0500":
    print(repr(parser.parse(text)))
print(parser.parse("Due on 3/4/2025 at noon", fuzzy=True, dayfirst=True), parser.isoparse("2024-W19-1"))
print(date(2024, 1, 31) + relativedelta(months=1, weekday=FR(-1)), relativedelta(date(2024, 5, 6), date(1990, 8, 9)))
print(list(rrule.rrule(rrule.MONTHLY, count=3, byweekday=rrule.FR, bymonthday=13, dtstart=datetime(2024, 1, 1))))
print(rrule.rrulestr("FREQ=WEEKLY;INTERVAL=2;COUNT=3", dtstart=datetime(2024, 1, 1))[-1], easter.easter(2025))
eastern = tz.tzstr("EST5EDT,M3.2.0,M11.1.0")
print(datetime(2024, 7, 1, 12, tzinfo=tz.UTC).astimezone(eastern), tz.datetime_exists(datetime(2024, 3, 10, 2, 30), eastern))
try:
    parser.parse("no date")
except ValueError as error:
    print(type(error).__name__, error)
