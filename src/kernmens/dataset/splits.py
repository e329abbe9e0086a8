"""Deals the works out to the splits."""

import hashlib
from collections import Counter
from collections.abc import Iterable

from kernmens.dataset.recipe import Recipe

SPLITS = ("train", "val", "test")


def dealt(works: Iterable[str], earlier: dict[str, str], recipe: Recipe) -> dict[str, str]:
    """Return the split of each work. One that was dealt `earlier` stays, so a test set never leaks into training.

    The seed shuffles the others. Each goes to a split that has none yet, or else to the one furthest below its share.
    """
    splits, counts = dict(earlier), Counter(earlier.values())
    shares = {split: share for split, share in zip(SPLITS, recipe.shares, strict=True) if share}

    def place(work: str) -> bytes:
        return hashlib.sha256(f"{recipe.seed} {work}".encode(errors="replace")).digest()

    for work in sorted(set(works) - earlier.keys(), key=place):
        splits[work] = min(shares, key=lambda split: (counts[split] > 0, (counts[split] + 0.5) / shares[split]))
        counts[splits[work]] += 1
    return splits
