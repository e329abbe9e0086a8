"""Train the model that finds wrong notes, and print how it does on composers from whom it has not learned.

    python scripts/train_proofreader.py MARKED [--right FOLDER ...] --credit TEXT

MARKED holds scores whose wrong notes have `!LO:SIC:s=` comments. The scores in each FOLDER are taken to be right. It
needs PyTorch, from the dependency group `training`.
"""

import argparse
import io
from pathlib import Path
from typing import Any

import numpy as np
from graph_training import train_network
from marked_scores import Example, read_example
from stack_training import train_classifier, train_masked_models

from kernmens import atomic
from kernmens.proofreading import ensemble
from kernmens.proofreading.logits import log_odds
from kernmens.proofreading.notes import Array
from kernmens.proofreading.texture import Texture

MODEL = Path(ensemble.__file__).with_name("model.npz")
_STIFFNESS = 25  # the slope of a curve is expected within a fifth of the plain one


def quantized(weights: dict[str, Any]) -> dict[str, Any]:
    """Round each matrix to a 24th to a 48th of its spread, which is as good as any finer step and packs better."""
    found = {}
    for name, array in weights.items():
        step = 2 ** np.floor(np.log2(array.std() / 24)) if array.ndim == 2 else 2**-12
        found[name] = (np.round(array / step) * step + 0).astype(np.float16).astype(np.float32)
    return found


def calibrate(odds: Array, wrong: Array) -> Array:
    """Fit a curve through the knots for each member, by Newton's method, so that their sum is the likeliest log odds.

    A curve may fall, to take back what a member makes too much of. Where few notes tell, it stays near the plain mean.
    """
    knots, count = ensemble.KNOTS, len(odds)
    basis = np.stack([np.interp(member, knots, unit) for member in odds for unit in np.eye(len(knots))], axis=1)
    slopes = np.kron(np.eye(count), np.diff(np.eye(len(knots)), axis=0) / np.diff(knots)[:, None])
    stiffness, start = _STIFFNESS * slopes.T @ slopes + 1e-3 * np.eye(basis.shape[1]), np.tile(knots, count) / count
    curves = start
    for _ in range(40):
        chances = 1 / (1 + np.exp(-basis @ curves))
        gradient = basis.T @ (chances - wrong) + stiffness @ (curves - start)
        curves = curves - np.linalg.solve(basis.T * chances * (1 - chances) @ basis + stiffness, gradient) / 2
    found: Array = curves.reshape(count, -1)
    return found


def report(confidence: Array, wrong: Array) -> None:
    top = np.argsort(-confidence)[: len(wrong) // 100]
    print(f"{wrong.sum():,} of {len(wrong):,} notes are marked; the top 1% holds {wrong[top].sum() / wrong.sum():.1%}")
    for threshold in (0.1, 0.2, 0.3, 0.4, 0.5, 0.55, 0.6, 0.65, 0.7, 0.8):
        if (raised := confidence >= threshold).any():
            print(f"from {threshold}: {wrong[raised].mean():.1%} marked, {wrong[raised].sum() / wrong.sum():.1%} found")


def shipped_network() -> dict[str, Any]:
    stack = ("pitch", "accidental", "classifier", "calibration")
    return {name: array for name, array in ensemble.shipped_weights().items() if not name.startswith(stack)}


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
    parser.add_argument("--keep-network", action="store_true", help="take the graph network from the package's model")
    options = parser.parse_args()
    examples = read_folder(options.marked)
    marked, held_out = ([e for e in examples if e.held_out == side] for side in (False, True))
    if not all(any(example.answers.any() for example in side) for side in (marked, held_out)):
        raise SystemExit(f"too few composers in {options.marked} have a pitch corrected by `!LO:SIC:s=`")
    right = [example for folder in options.right for example in read_folder(folder)]
    weights = shipped_network() if options.keep_network else train_network(marked, right, options.effort, options.seed)
    weights |= train_masked_models([*marked, *right, *right], options.seed)
    tried = quantized(weights | train_classifier(marked, right, weights, options.seed))
    logits = (ensemble.member_logits(Texture(example.notes), tried) for example in held_out)
    odds = np.concatenate([list(map(log_odds, members)) for members in logits], axis=1)
    wrong = np.concatenate([example.answers > 0 for example in held_out])
    curves = {"calibration": calibrate(odds, wrong)}
    report(ensemble.calibrated(curves, odds), wrong)
    weights = (
        quantized(weights | train_classifier(examples, right, weights, options.seed)) | curves
    )  # now with every composer
    data, halved = io.BytesIO(), {name: array.astype(np.float16) for name, array in weights.items()}
    np.savez_compressed(data, credit=options.credit, **halved)
    atomic.write_bytes(options.output, data.getvalue())


if __name__ == "__main__":
    main()
