"""Fuzz the library with atheris (the dependency group `fuzz`). Arguments go to libFuzzer:

python scripts/fuzz.py -max_total_time=1200 CORPUS_FOLDER testdata/scores testdata/faulty

The properties are those of tests/invariants.py, and each input also gets one job of tests/jobs.py. Keep each find as a
case in tests/test_fuzz_finds.py. An input that starts with `<` or `PK` goes to the importer of MusicXML or MEI; give
such seeds, and a larger `-max_len`.
"""

import importlib
import pkgutil
import sys
import tempfile
from pathlib import Path

import atheris

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "tests"))

with atheris.instrument_imports(include=["kernmens"], exclude=["kernmens.syntax.generated"]):
    from invariants import check_any_bytes, check_import, check_job
    from jobs import JOBS

    import kernmens.mei
    import kernmens.musicxml  # noqa: F401 (loaded here to be instrumented)
    from kernmens.syntax import listeners

    for module in pkgutil.iter_modules(listeners.__path__):  # they load lazily, and would not be instrumented
        importlib.import_module(f"{listeners.__name__}.{module.name}")

WORDS = [
    "**kern",
    "**mens",
    "**skm",
    "**smens",
    "**text",
    "**dynam",
    "*^",
    "*v",
    "*x",
    "*+",
    "*-",
    "*clefG2",
    "*k[f#]",
    "*M3/4",
    "*MM60",
    "*met(O)",
    "*met(C.)_2332",
    "*>A",
    "*>[A,A]",
    "*staff1",
    "*part1",
    "*ITrd1c2",
    "*rscale:2",
    "*c:",
    "=1",
    "=:|!",
    "=!|:",
    "==",
    "!!!RDF**kern:N=linked",
    "!!kernmens:ignore[all]",
    "!LO:T:lv",
    "4c",
    "8qd",
    "3%2r",
    "17e",
    "Sic",
    "M+p:d",
    "[[",
    "]]",
    "&(",
    "@16@",
    "yy",
    "**recip",
    "**harm",
    "*tb8",
    "*strophe",
    "*S/ossia",
    "*S/fin",
    "*met(3/2)",
    "S~c",
    "*8va",
    "*ped",
    "**fb",
    "**harte",
    "**jazz",
    "**mxhm",
    "**fing",
    "sfz",
    "V7/ii",
    "C:min7(b9)/3",
    "!LO:TX:a:t=",
    "!LO:SIC:s=",
    "!!!CDT:",
    "@{COM}",
]


def check(data: bytes) -> None:
    if data.startswith((b"<", b"PK")):
        check_import(data)
    else:
        check_any_bytes(data)
        check_job(list(JOBS.values())[sum(data) % len(JOBS)], data.decode("utf-8", "replace"))


def main() -> None:
    with tempfile.NamedTemporaryFile("w", suffix=".dict") as words:
        words.write("".join(f'"{word}"\n' for word in [*WORDS, r"\x09", r"\x0a", r"\x09.", r"\x09*", r"\x0a.\x09"]))
        words.flush()
        atheris.Setup([sys.argv[0], f"-dict={words.name}", "-max_len=1200", "-timeout=10", *sys.argv[1:]], check)
        atheris.Fuzz()


if __name__ == "__main__":
    main()
