"""What `kernmens check` does with its baselines after a run."""

from kernmens.cli.check.policies import PolicyFlags
from kernmens.cli.errors import Failure
from kernmens.cli.output import tell
from kernmens.diagnostics import listing, plural
from kernmens.project.baseline import Baseline

_MOST_FILES_NAMED = 10


def keep_up(baseline: Baseline, flags: PolicyFlags) -> None:
    """Write a baseline if a flag asks for that, and else say which of its entries excuse nothing any more."""
    stale = {} if flags.update_baseline else baseline.stale()
    count = plural(sum(map(len, stale.values())), "finding")
    if flags.update_baseline:
        tell(f"Wrote {plural(_save(baseline), 'finding')} to {baseline.path}")
    elif stale and flags.prune_baseline:
        baseline.prune()
        tell(f"Removed {count} from {baseline.path}, which keeps {_save(baseline)}")
    elif stale:
        tell(f"{baseline.path} is stale: {count} no longer found; see --prune-baseline")
        for name, entries in list(stale.items())[:_MOST_FILES_NAMED]:
            tell(f"  {name}: {listing(dict.fromkeys(str(entry.code) for entry in entries))}")
        if len(stale) > _MOST_FILES_NAMED:
            tell(f"  and {plural(len(stale) - _MOST_FILES_NAMED, 'more file')}")


def _save(baseline: Baseline) -> int:
    try:
        return baseline.save()
    except OSError as error:
        raise Failure(f"cannot write {baseline.path}: {error.strerror}") from None
