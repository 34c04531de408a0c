import io

from colorama import AnsiToWin32, Cursor, Fore, Style

text = Fore.RED + "fig" + Style.RESET_ALL + Cursor.UP(2)
plain = io.StringIO()
AnsiToWin32(plain, strip=True).write(text)
print(repr(text), plain.getvalue())
