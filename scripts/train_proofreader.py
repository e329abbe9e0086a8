"""Train the model that finds wrong notes, and print how it does on composers whose marks it has not seen.

    python scripts/train_proofreader.py MARKED [--right FOLDER ...] --credit TEXT

MARKED holds scores whose wrong notes have `!LO:SIC:s=` comments. The scores in each FOLDER are taken to be right. It
needs PyTorch, from the dependency group `training`.
"""

import argparse
import io
from pathlib import Path
from typing import Any

import numpy as np
import torch
from fitting_network import train_network
from fitting_panel import train_panel
from marked_scores import Example, read_example

from kernmens import atomic
from kernmens.proofreading import judging
from kernmens.proofreading.notes import Array
from kernmens.proofreading.scoring import log_odds
from kernmens.proofreading.texture import Texture

MODEL = Path(judging.__file__).with_name("model.npz")


def coarse(numbers: Array) -> Array:
    """With eight significant bits, which is as good as eleven and packs better."""
    bits = numbers.astype(np.float16).view(np.uint16)
    found: Array = ((bits + 4) & 0xFFF8).view(np.float16).astype(np.float32)
    return found


def calibrate(odds: Array, wrong: Array) -> Array:
    """For each opinion a curve through the knots that always rises, such that their sum is the likeliest log odds."""
    bins, index = np.unique(np.round(odds, 1), axis=1, return_inverse=True)
    counts, hits = (torch.from_numpy(np.bincount(index.ravel(), own).astype(float)) for own in (None, wrong))
    knots = judging.KNOTS
    basis = torch.from_numpy(np.stack([np.interp(bins, knots, own) for own in np.eye(len(knots))], axis=1))
    moves = torch.zeros(len(odds), len(knots), dtype=torch.float64, requires_grad=True)

    def curves() -> Any:
        rises = torch.from_numpy(np.diff(knots)) * moves[:, 1:].exp()
        return torch.cat([knots[0] + moves[:, :1], rises], 1).cumsum(1) / len(odds)

    optimizer = torch.optim.Adam([moves], 0.02)
    for _ in range(3000):
        fitted = (curves()[:, :, None] * basis).sum((0, 1))
        optimizer.zero_grad()
        ((counts * torch.nn.functional.softplus(fitted) - hits * fitted).sum() + moves.square().sum()).backward()
        optimizer.step()
    found: Array = curves().detach().numpy()
    return found


def report(confidence: Array, wrong: Array) -> None:
    top = np.argsort(-confidence)[: len(wrong) // 100]
    print(f"{wrong.sum():,} of {len(wrong):,} notes are marked; the top 1% holds {wrong[top].sum() / wrong.sum():.1%}")
    for threshold in (0.1, 0.2, 0.3, 0.4, 0.5, 0.55, 0.6, 0.65, 0.7, 0.8):
        if (raised := confidence >= threshold).any():
            print(f"from {threshold}: {wrong[raised].mean():.1%} marked, {wrong[raised].sum() / wrong.sum():.1%} found")


def read_folder(folder: Path) -> list[Example]:
    examples = [example for path in sorted(folder.rglob("*.krn")) if len((example := read_example(path)).notes)]
    if not examples:
        raise SystemExit(f"{folder} holds no .krn file with notes")
    return examples


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("marked", type=Path)
    parser.add_argument("--right", type=Path, nargs="+", default=[])
    parser.add_argument("--credit", required=True, help="who made the scores; it is stored in the model")
    parser.add_argument("--output", type=Path, default=MODEL)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--effort", type=float, default=1, help="a share of the graph network's steps, for a trial")
    options = parser.parse_args()
    examples = read_folder(options.marked)
    marked, held_out = ([own for own in examples if own.held_out == side] for side in (False, True))
    if not all(any(example.answers.any() for example in side) for side in (marked, held_out)):
        raise SystemExit(f"too few composers in {options.marked} have a pitch corrected by `!LO:SIC:s=`")
    right = [example for folder in options.right for example in read_folder(folder)]
    weights = train_network(marked, right, options.effort, options.seed)
    weights |= train_panel(examples, right, np.random.default_rng([options.seed, 2]))
    weights = {name: coarse(own) for name, own in weights.items()}
    opinions = (judging.opinions(Texture(example.notes), weights) for example in held_out)
    odds = np.concatenate([list(map(log_odds, both)) for both in opinions], axis=1)
    wrong = np.concatenate([example.answers > 0 for example in held_out])
    weights["calibration"] = calibrate(odds, wrong)
    report(judging.calibrated(weights, odds), wrong)
    data, halved = io.BytesIO(), {name: own.astype(np.float16) for name, own in weights.items()}
    np.savez_compressed(data, credit=options.credit, **halved)
    atomic.write_bytes(options.output, data.getvalue())


if __name__ == "__main__":
    main()
