"""Strophes: the columns of a spine as alternatives, of which one is the default reading."""

from kernmens.reading.cursors import LOST, STROPHE_EDGES, STROPHE_LABEL, SubspineCursor, is_strophic

_START, _LAST = "*strophe", "*S/fin"
_MAIN = ("sic", "1")


def label(cursors: list[SubspineCursor], fields: tuple[str, ...]) -> None:
    """Let the strophic signs of a line take effect."""
    relabelled = []
    for cursor, text in zip(cursors, fields, strict=True):
        if not is_strophic(text):
            continue
        name = None if text in STROPHE_EDGES else text.removeprefix(STROPHE_LABEL).strip() or None
        if name:
            relabelled.append(cursor)
        elif text != _LAST:
            cursor.passage = cursor.subspine.id if text == _START else None
        elif cursor.subspine.is_alternative and fields.count(_LAST) == 1:
            cursor.trust = LOST  # it ends before the main reading, and owes no more notes
        cursor.subspine = cursor.subspine._replace(strophe=name, is_alternative=False)
    for spine in {cursor.track.number for cursor in relabelled}:
        columns = [cursor for cursor in cursors if cursor.track.number == spine]
        _gather(columns)
        for passage in {cursor.passage for cursor in relabelled if cursor.track.number == spine}:
            rivals = [cursor for cursor in columns if cursor.passage == passage]
            default = _default([cursor.subspine.strophe for cursor in rivals])
            for cursor in rivals:
                cursor.subspine = cursor.subspine._replace(
                    is_alternative=cursor.subspine.strophe not in (None, default)
                )


def _gather(cursors: list[SubspineCursor]) -> None:
    """Make one passage of the labelled columns that have no `*strophe`. A lone ossia takes in its left neighbour."""
    labelled = [cursor for cursor in cursors if cursor.subspine.strophe]
    if strays := [cursor for cursor in labelled if cursor.passage is None]:
        first = cursors.index(strays[0])
        lone = len(labelled) == 1 and labelled[0].subspine.strophe not in _MAIN
        for cursor in (*strays, *cursors[max(0, first - lone) : first]):
            cursor.passage = labelled[0].subspine.id if labelled[0].passage is None else labelled[0].passage


def _default(labels: list[str | None]) -> str | None:
    """Return the label of the main reading: the leftmost, or None where only an alternative is labelled."""
    named = list(dict.fromkeys(filter(None, labels)))
    return named[0] if len(named) > 1 or named[0] in _MAIN else labels[0]
