"""Strophes: the columns of a spine as alternatives, of which one is the default reading."""

from kernmens.reading.lanes import LOST, STROPHE_EDGES, STROPHE_LABEL, Lane, is_strophic

_START, _LAST = "*strophe", "*S/fin"
_MAIN = ("sic", "1")


def label(lanes: list[Lane], fields: tuple[str, ...]) -> None:
    """Let the strophic signs of a line take effect."""
    relabelled = []
    for lane, text in zip(lanes, fields, strict=True):
        if not is_strophic(text):
            continue
        name = None if text in STROPHE_EDGES else text.removeprefix(STROPHE_LABEL).strip() or None
        if name:
            relabelled.append(lane)
        elif text != _LAST:
            lane.passage = lane.context.strand if text == _START else None
        elif lane.context.aside and fields.count(_LAST) == 1:
            lane.trust = LOST  # it ends before the main reading, and owes no more notes
        lane.context = lane.context._replace(strophe=name, aside=False)
    for spine in {lane.track.number for lane in relabelled}:
        own = [lane for lane in lanes if lane.track.number == spine]
        _gather(own)
        for passage in {lane.passage for lane in relabelled if lane.track.number == spine}:
            rivals = [lane for lane in own if lane.passage == passage]
            default = _default([lane.context.strophe for lane in rivals])
            for lane in rivals:
                lane.context = lane.context._replace(aside=lane.context.strophe not in (None, default))


def _gather(lanes: list[Lane]) -> None:
    """With no `*strophe`, the labelled columns of a spine are one passage. A lone ossia takes in its left neighbour."""
    labelled = [lane for lane in lanes if lane.context.strophe]
    if strays := [lane for lane in labelled if lane.passage is None]:
        first = lanes.index(strays[0])
        lone = len(labelled) == 1 and labelled[0].context.strophe not in _MAIN
        for lane in (*strays, *lanes[max(0, first - lone) : first]):
            lane.passage = labelled[0].context.strand if labelled[0].passage is None else labelled[0].passage


def _default(labels: list[str | None]) -> str | None:
    """The leftmost. Where only an alternative is labelled, the column on its left is the main reading."""
    named = list(dict.fromkeys(filter(None, labels)))
    return named[0] if len(named) > 1 or named[0] in _MAIN else labels[0]
