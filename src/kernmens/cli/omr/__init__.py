"""`kernmens omr`."""

import click

from kernmens.cli.omr.dataset import dataset
from kernmens.cli.omr.mend import check, repair
from kernmens.cli.omr.score import score
from kernmens.cli.omr.tokenize import tokenize


@click.group(commands=[check, dataset, repair, score, tokenize])
def omr() -> None:
    """Make training data, and work with predictions.

    A prediction is Humdrum, **ekern or **bekern text, tokens in a .txt file, or a list in a .json file.
    """
