"""`kernmens explain`."""

from pathlib import Path

import click

from kernmens.cli.errors import usage_errors
from kernmens.cli.output import tell
from kernmens.cli.settings import rule_options
from kernmens.diagnostics import policy
from kernmens.diagnostics.catalogue import FAMILIES
from kernmens.diagnostics.explain import explain as describe
from kernmens.project import config
from kernmens.project.plugins import Plugins


@click.command()
@click.argument("name", metavar="[CODE]", required=False)
@rule_options
def explain(name: str | None, rules: tuple[Path, ...], allow_plugins: bool) -> None:
    """Explain a CODE, with a wrong and a right example. Given a family or nothing, list the codes."""
    plugins = Plugins(rules, allowed=allow_plugins)
    may_be_house = allow_plugins or (name is not None and (name == policy.HOUSE or not policy.is_known(name)))
    house = [rule.entry for rule in plugins.rules(config.Configs().of("-") if may_be_house else config.NONE)]
    if remark := plugins.remark():
        tell(f"Note: {remark}")
    with usage_errors():
        codes = policy.codes_of(name or policy.ALL, house)
    for family, members in (FAMILIES | {policy.HOUSE: (*FAMILIES[policy.HOUSE], *house)}).items():
        if rule := next((rule for rule in members if rule.code == name), None):
            click.echo(describe(rule, family, width=80))
        elif name not in codes and members[0].code in codes:
            click.echo(family)
            for rule in members:
                click.echo(f"  {rule.code:<28} {rule.severity:<8} {rule.summary}")
