import click
from click.testing import CliRunner


@click.command()
@click.option("--count", default=1, show_default=True, type=click.IntRange(1, 9), help="How many.")
@click.option("--name", prompt=True)
@click.argument("fruit", type=click.Choice(["fig", "pear"]))
def buy(count, name, fruit):
    """Buy some FRUIT."""
    click.secho(f"{name}: {count} {fruit}", fg="green")


for line in "fig --count 2", "plum", "--help", "fig --cuont 2":
    result = CliRunner().invoke(buy, line, input="Shop\n")
    print(result.exit_code, result.output)
buy(["pear", "--name", "Stall"], standalone_mode=False)
