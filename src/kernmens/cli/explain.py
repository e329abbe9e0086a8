"""`kernmens explain`."""

import click

from kernmens.cli.errors import usage_errors
from kernmens.diagnostics import policy
from kernmens.diagnostics.catalogue import CATALOGUE, FAMILIES
from kernmens.diagnostics.explain import explain as describe


@click.command()
@click.argument("name", metavar="[CODE]", required=False)
def explain(name: str | None) -> None:
    """Explain a CODE, with a wrong and a right example. Given a family or nothing, list the codes."""
    with usage_errors():
        codes = policy.codes_of(name or policy.ALL)
    if name in CATALOGUE:
        click.echo(describe(CATALOGUE[name], width=80))
        return
    for family, rules in FAMILIES.items():
        if rules[0].code in codes:
            click.echo(family)
            for rule in rules:
                click.echo(f"  {rule.code:<28} {rule.severity:<8} {rule.summary}")
