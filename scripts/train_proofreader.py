"""Train the model that finds wrong notes, and print how it does on composers that it has not seen.

    python scripts/train_proofreader.py MARKED [--right FOLDER ...] --credit TEXT

MARKED holds scores whose wrong notes have `!LO:SIC:s=` comments. The scores in each FOLDER are taken to be right. It
needs PyTorch, from the dependency group `training`.
"""

import argparse
import io
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import torch
from marked_scores import Example, read_example, with_faults

from kernmens import atomic
from kernmens.proofreading import judging
from kernmens.proofreading.notes import Array
from kernmens.proofreading.panel import guessing
from kernmens.proofreading.panel.doubts import describe, guess
from kernmens.proofreading.panel.evidence import Evidence, gather
from kernmens.proofreading.texture import Texture

MODEL = Path(judging.__file__).with_name("model.npz")
FAULT_RATE, FAULTY_COPIES = 0.005, 3
KEPT_PLAIN, KEPT_DOUBTFUL = 0.05, 0.3  # the shares of right notes that the judges learn from
DROPPED = 0.35  # of a judge's first layer, at each step

Weights = dict[str, Any]


class Plan(NamedTuple):
    passes: int
    batch: int
    rate: float
    decay: float


class Cases(NamedTuple):
    """Notes, as the judges see them."""

    doubts: Array
    answer: Array
    share: Array  # -1 for music with faults put in
    chance: Array  # that a right note like this is learned from


def fit(shapes: dict[str, tuple[int, int]], loss: Callable[[Weights, Array], Any], rows: Array, plan: Plan) -> Weights:
    weights: Weights = {}
    for name, (inputs, outputs) in shapes.items():
        weights[name] = (torch.randn(inputs, outputs) / max(inputs, 50) ** 0.5).requires_grad_()
        weights[name + ".bias"] = torch.zeros(outputs, requires_grad=True)
    order = torch.cat([torch.randperm(len(rows)) for _ in range(plan.passes)]).numpy()
    batches = np.array_split(rows[order], max(1, len(order) // plan.batch))
    optimizer = torch.optim.AdamW(weights.values(), weight_decay=plan.decay, fused=True)
    for step, batch in enumerate(batches, 1):
        done = step / (len(batches) + 1)
        optimizer.param_groups[0]["lr"] = plan.rate * min(done / 0.05, (1 - done) / 0.95)
        optimizer.zero_grad()
        loss(weights, batch).backward()
        optimizer.step()
    return {name: own.detach().numpy().astype(np.float16).astype(np.float32) for name, own in weights.items()}


def train_guessers(examples: list[Example]) -> Weights:
    """They learn to guess each note that no editor has marked."""
    columns = zip(*(gather(Texture(example.notes)) for example in examples), strict=True)
    evidence = Evidence(*map(np.concatenate, columns))
    fifths, height, wrong = (
        np.concatenate(column)
        for column in zip(*((e.notes.fifths, e.notes.height, e.wrong) for e in examples), strict=True)
    )
    answer = (fifths - guessing.in_key(evidence, height[:, None])[:, 0]) // 7 + 1
    rows = np.flatnonzero(~wrong & (answer >= 0) & (answer < len(guessing.ALTERS)))

    def inputs(make: Callable[..., tuple[Array, ...]], batch: Array) -> list[Any]:
        return [torch.from_numpy(own) for own in make(Evidence(*(column[batch] for column in evidence)), height[batch])]

    def train(make: Callable[..., tuple[Array, ...]], network: Callable[..., Any], shapes: Weights) -> Weights:
        def loss(weights: Weights, batch: Array) -> Any:
            scores = network(weights, *inputs(make, batch)).flatten(1)
            return torch.nn.functional.cross_entropy(scores, torch.from_numpy(answer[batch]))

        return fit(shapes, loss, rows, Plan(passes=3, batch=512, rate=4e-3, decay=0.03))

    sizes = (own.shape[-1] for own in inputs(guessing.pitch_inputs, rows[:1]))
    pitch = {f"pitch.{name}": (size, 80) for name, size in zip(("around", "steps", "rhythm"), sizes, strict=True)}
    pitch |= {"pitch.middle": (80, 40), "pitch.out": (40, 3)}
    size = inputs(guessing.accidental_inputs, rows[:1])[0].shape[-1]
    accidental = {"accidental.in": (size, 128), "accidental.middle": (128, 48), "accidental.out": (48, 3)}
    return train(guessing.pitch_inputs, guessing.guess_pitch, pitch) | train(
        guessing.accidental_inputs, guessing.guess_accidental, accidental
    )


def cases_of(example: Example, weights: Weights) -> Cases:
    texture = Texture(example.notes)
    evidence = gather(texture)
    guesses = guess(texture, evidence, weights)
    doubtful = np.minimum(guesses.pitch[:, 0], guesses.accidental[:, 0]) < -0.9
    return Cases(
        describe(texture, evidence, guesses).astype(np.float16),
        example.answers(guesses),
        np.full(len(example.notes), example.share),
        np.where(doubtful, KEPT_DOUBTFUL, KEPT_PLAIN),
    )


def train_judge(judge: int, cases: Cases, random: np.random.Generator) -> Weights:
    """Most right notes are left out for speed, and the score for being right is offset to make up for it."""
    drawn = (cases.answer > 0) | (random.random(len(cases.answer)) < cases.chance)

    def loss(weights: Weights, batch: Array) -> Any:
        kept = (torch.rand(len(batch), 160) > DROPPED) / (1 - DROPPED)
        scores = judging.opinion(weights, judge, torch.from_numpy(cases.doubts[batch]).float(), kept)
        offsets = torch.zeros_like(scores)
        offsets[:, 0] = torch.from_numpy(np.log(cases.chance[batch]))
        return torch.nn.functional.cross_entropy(scores + offsets, torch.from_numpy(cases.answer[batch]))

    layers = {"in": (cases.doubts.shape[1], 160), "middle": (160, 64), "out": (64, len(guessing.STEPS) + 3)}
    shapes = {f"judge{judge}.{name}": shape for name, shape in layers.items()}
    rows = np.flatnonzero(drawn & (cases.share != judge))
    return fit(shapes, loss, rows, Plan(passes=12, batch=256, rate=3e-3, decay=0.15))


def unseen_odds(weights: Weights, cases: Cases) -> Iterator[tuple[Array, Array]]:
    """For the marked scores, the log odds from the judge that has not seen their composer, and the wrong notes."""
    for judge in range(judging.JUDGES):
        rows = np.flatnonzero(cases.share == judge)
        for start in range(0, len(rows), 20_000):
            batch = rows[start : start + 20_000]
            scores = judging.opinion(weights, judge, cases.doubts[batch].astype(np.float32))
            yield judging.log_odds(scores), cases.answer[batch] > 0


def calibrate(odds: Array, wrong: Array) -> Array:
    """The true log odds at each knot: the likeliest line through them that always rises."""
    bins, index = np.unique(np.round(odds, 1), return_inverse=True)
    counts, hits = (torch.from_numpy(np.bincount(index, own).astype(float)) for own in (None, wrong))
    knots = judging.KNOTS
    basis = torch.from_numpy(np.column_stack([np.interp(bins, knots, own) for own in np.eye(len(knots))]))
    moves = torch.zeros(len(knots), dtype=torch.float64, requires_grad=True)

    def levels() -> Any:
        return torch.cat([knots[0] + moves[:1], torch.from_numpy(np.diff(knots)) * moves[1:].exp()]).cumsum(0)

    optimizer = torch.optim.Adam([moves], 0.02)
    for _ in range(3000):
        fitted = basis @ levels()
        optimizer.zero_grad()
        ((counts * torch.nn.functional.softplus(fitted) - hits * fitted).sum() + moves.square().sum()).backward()
        optimizer.step()
    found: Array = levels().detach().numpy()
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
    options = parser.parse_args()
    torch.set_num_threads(1)
    torch.manual_seed(options.seed)
    random = np.random.default_rng(options.seed)
    marked = read_folder(options.marked)
    if not any(example.wrong.any() for example in marked):
        raise SystemExit(f"no score in {options.marked} has a pitch corrected by `!LO:SIC:s=`")
    right = [example._replace(share=-1) for folder in options.right for example in read_folder(folder)]
    weights = train_guessers([*marked, *right, *right])
    faulty = [with_faults(example, FAULT_RATE, random) for example in right for _ in range(FAULTY_COPIES)]
    columns = zip(*(cases_of(example, weights) for example in (*marked, *faulty)), strict=True)
    cases = Cases(*map(np.concatenate, columns))
    for judge in range(judging.JUDGES):
        weights |= train_judge(judge, cases, random)
    odds, wrong = map(np.concatenate, zip(*unseen_odds(weights, cases), strict=True))
    weights["calibration"] = calibrate(odds, wrong)
    report(judging.calibrated(weights, odds), wrong)
    data, halved = io.BytesIO(), {name: own.astype(np.float16) for name, own in weights.items()}
    np.savez_compressed(data, credit=options.credit, **halved)
    atomic.write_bytes(options.output, data.getvalue())


if __name__ == "__main__":
    main()
