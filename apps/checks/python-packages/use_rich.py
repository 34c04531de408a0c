import io

from rich.console import Console
from rich.table import Table

console = Console(file=io.StringIO(), width=50, force_terminal=True, color_system="standard")
table = Table("fruit", "count", title="Stock")
table.add_row("[bold red]fig[/]", "2")
console.print(table, {"sizes": [1.5, None]})
print(console.file.getvalue())
