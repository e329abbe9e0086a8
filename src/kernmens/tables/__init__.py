"""A row for each note of a score or a corpus, or for each of its scores."""

from collections.abc import Iterable
from fractions import Fraction
from functools import partial
from typing import TYPE_CHECKING, Any, Unpack, cast

from kernmens.extras import require
from kernmens.loading.corpus import Paths, ask_corpus
from kernmens.loading.options import Choices
from kernmens.model.score import Score
from kernmens.tables.rows import PITCH_COLUMNS, Columns, NoteRecord, Table
from kernmens.tables.scores import catalogue_row, with_all_columns

if TYPE_CHECKING:
    import pandas

__all__ = ["NoteRecord", "catalogue", "dataframe", "records"]


def records(
    score: Score,
    *,
    merge_ties: bool = False,
    rests: bool = False,
    columns: Columns = (),
    labels: Iterable[str] = (),
    references: Iterable[str] = (),
) -> list[NoteRecord]:
    """Return a dict for each note, in time order, with exact times.

    `rests` adds rows for them. Further columns come by name, such as "degree", from functions of a note, as in
    `{"high": function}`, from the `labels` of spines such as "**harm", and from `references` such as "OTL".
    """
    return cast(list[NoteRecord], Table(merge_ties, rests, columns, references, labels).rows(score, {}))


def dataframe(
    score: Score | Paths,
    *,
    merge_ties: bool = False,
    rests: bool = False,
    columns: Columns = (),
    labels: Iterable[str] = (),
    references: Iterable[str] = (),
    recover: bool = False,
    **options: Unpack[Choices],
) -> "pandas.DataFrame":
    """Return the rows of `records` as a pandas DataFrame, with the times as floats. It needs the extra `pandas`.

    It also takes paths of files and folders, as `search` does. Then the first columns are `path` and `score`.
    """
    module, table = require("pandas", "pandas"), Table(merge_ties, rests, columns, references, labels)
    if isinstance(score, Score) or hasattr(score, "score"):
        found = _by_column(table, cast(Score, score), "", 0)
        del found["path"], found["score"]
    else:
        found = {name: [] for name in ("path", "score", *table.columns)}
        for of_score in ask_corpus(score, partial(_by_column, table), recover, options):
            for name, values in of_score.items():
                found[name] += values
    kinds: dict[str, Any] = {
        name: float if kind is Fraction else "Int64" if name == "phrase" or (rests and name in PITCH_COLUMNS) else kind
        for name, kind in {**NoteRecord.__annotations__, "score": int, "rest": bool, **table.further_types}.items()
        if kind in (Fraction, int, bool) and name in found
    }
    return module.DataFrame(found, dtype=None if found["part"] else object).astype(kinds)


def catalogue(paths: Paths, **options: Unpack[Choices]) -> list[dict[str, Any]]:
    """Return a dict for each score in these files and folders: its parts, keys, meters, size and reference records.

    A score with errors is listed as it can be recovered, and has their number. The options are those of `load`.
    """
    return with_all_columns(ask_corpus(paths, catalogue_row, True, options))


def _by_column(table: Table, score: Score, path: str, number: int) -> dict[str, list[Any]]:
    """Return the table as a list of plain values for each column, which pass between processes far faster than rows."""
    rows = table.rows(score, {"path": path, "score": number})
    found = {name: [row[name] for row in rows] for name in ("path", "score", *table.columns)}
    for name in ("beat", "onset", "duration", *table.further_types.keys() & {"beat_strength"}):
        found[name] = [None if value is None else value.numerator / value.denominator for value in found[name]]
    return found
