"""Strophes: the columns of a spine as alternatives, of which one is the default reading."""

from collections import defaultdict

from kernmens.reading.lanes import STROPHE_EDGES, STROPHE_LABEL, Lane, is_strophic

_MAIN = ("sic", "1")


def label(lanes: list[Lane], fields: list[str]) -> None:
    """Let the strophic signs of a line take effect."""
    relabelled = set()
    for lane, text in zip(lanes, fields, strict=True):
        if is_strophic(text):
            name = None if text in STROPHE_EDGES else text.removeprefix(STROPHE_LABEL).strip() or None
            lane.context = lane.context._replace(strophe=name, aside=False)
            relabelled |= {lane.track.number} if name else set()
    spines: defaultdict[int, list[Lane]] = defaultdict(list)
    for lane in lanes:
        if lane.track.number in relabelled:
            spines[lane.track.number].append(lane)
    for own in spines.values():
        default = _default([lane.context.strophe for lane in own])
        for lane in own:
            lane.context = lane.context._replace(aside=lane.context.strophe not in (None, default))


def _default(labels: list[str | None]) -> str | None:
    """The leftmost. Where only an alternative is labelled, the column on its left is the main reading."""
    named = list(dict.fromkeys(filter(None, labels)))
    return named[0] if len(named) > 1 or named[0] in _MAIN else labels[0]
