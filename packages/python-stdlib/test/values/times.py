import calendar, copy, time
from datetime import UTC, date, datetime, timedelta
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError, available_timezones

print(date(2024, 2, 27) + timedelta(days=3), datetime.strptime("6 May 2024 +0200", "%d %b %Y %z").isoformat())
print(time.strptime("2024-12-30 7pm", "%Y-%m-%d %I%p"), calendar.timegm((2001, 9, 9, 1, 46, 40)))
print(calendar.month(2024, 2))
for day in (date(2021, 1, 3), date(2024, 12, 30), date(1999, 7, 4)):
    print(day.strftime("%G-%V-%u %g %U %W %j %C|%-d %e %_m %^a %#p %10B %h|%r %R %k %l %P %Ey %s %q%%"))
moment = time.struct_time((2024, 0, 0, 0, 0, 0, 0, 0, 0), {"tm_zone": "CET"})
print(time.strftime("%F %Z", moment), moment.tm_gmtoff, copy.copy(moment).tm_zone, time.get_clock_info("monotonic").monotonic)
for attempt in ("time.asctime((2024, 13, 1, 0, 0, 0, 0, 1, 0))", "time.struct_time((1, 2))", "time.get_clock_info('x')"):
    try:
        eval(attempt)
    except (TypeError, ValueError) as error:
        print(type(error).__name__, error)

for key in ("Europe/London", "US/Eastern", "Australia/Lord_Howe", "Asia/Kathmandu", "Asia/Jerusalem", "Pacific/Apia", "UTC"):
    zone = ZoneInfo(key)
    for year in (1850, 1938, 1996, 2024, 2600):
        moments = [datetime(year, month, 28, tzinfo=UTC).astimezone(zone) for month in (1, 3, 7)]
        print(key, year, [f"{moment:%z %Z} {moment.dst()}" for moment in moments])
repeated = datetime(2024, 10, 27, 2, 30, tzinfo=ZoneInfo("Europe/Oslo"))
print(repeated.isoformat(), repeated.replace(fold=1).isoformat(), "Asia/Tokyo" in available_timezones())
for key in ("Mars/Olympus", "../UTC", "/UTC", "__proto__"):
    try:
        ZoneInfo(key)
    except (ValueError, ZoneInfoNotFoundError) as error:
        print(type(error).__name__)
wall, processor = time.monotonic(), time.process_time()
time.sleep(0.05)
print(time.process_time() - processor < time.monotonic() - wall - 0.04)
