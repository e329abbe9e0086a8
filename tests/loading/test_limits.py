"""Past a limit comes a refusal, and below it the work is linear. Both are tried under caps on memory and time."""

import subprocess
import sys

import pytest
from helpers import ROOT, found, kern

import kernmens
from kernmens import limits

CAPPED = """
import resource, sys
resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))
resource.setrlimit(resource.RLIMIT_CPU, (120, 120))
import kernmens
"""
PRIMES = "[n for n in range(17, 3000) if all(n % d for d in range(2, n))]"
PAST_A_LIMIT = {
    "spines": r"'\t'.join(['**kern'] * 2_000_000)",
    "spines by splitting": r"'**kern\n' + ''.join('\t'.join(['*^'] * 2**n) + '\n' for n in range(18))",
    "fields": r"'**kern\n' + '.\t' * 2_000_000 + '.\n*-\n'",
    "note": r"'**kern\n4c' + 'L' * 5_000_000 + '\n*-\n'",
    "chord": r"'**kern\n' + '4c ' * 500_000 + '4c\n*-\n'",
    "barline": r"'**kern\n=' + '1' * 5_000_000 + '\n*-\n'",
    "interpretation": r"'**kern\n*k[' + 'f#' * 2_000_000 + ']\n*-\n'",
    "digits": r"'**kern\n1234567c\n*-\n'",
    "digits of a meter": r"'**kern\n*M' + '9' * 5_000 + '/4\n*-\n'",
    "dots": r"'**kern\n4' + '.' * 90 + 'c\n*-\n'",
    "grid": rf"'**kern\n' + ''.join(f'{{n}}c\n' for n in {PRIMES}) * 200 + '*-\n'",
}
capped = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's caps on a process")


def run_capped(program):
    run = subprocess.run([sys.executable, "-c", CAPPED + program], capture_output=True, text=True, cwd=ROOT / "scripts")
    assert run.returncode == 0, run.stderr
    return run.stdout.split()


@capped
@pytest.mark.parametrize("name", PAST_A_LIMIT)
def test_past_a_limit_comes_one_refusal(name):
    program = f"print(*(d.code for d in kernmens.validate_text({PAST_A_LIMIT[name]}) if d.severity != 'info'))"
    assert run_capped(program) == ["limit-exceeded"]


@capped
def test_an_endless_file_is_not_read_to_its_end():
    assert run_capped("print(*(d.code for d in kernmens.validate('/dev/zero')))") == ["limit-exceeded"]


@capped
def test_hostile_inputs_fit_under_the_caps():
    program = """from stress_inputs import INPUTS
for text in (make(3000) for make in INPUTS.values()):
    print(kernmens.dumps(kernmens.loads(text, recover=True)) == text)"""
    assert set(run_capped(program)) == {"True"}


def test_the_size_limit_is_an_argument(save, cli):
    path = save(kern("4c"))
    assert [d.code for d in kernmens.validate(path, max_size=5)] == ["limit-exceeded"]
    assert kernmens.load(path, max_size=path.stat().st_size).duration == 1
    assert cli("check", path, "--max-size", 5).exit_code == 1


def test_a_file_too_large_to_read_is_never_written_over(save):
    path = save(kern("4c"))
    with pytest.raises(ValueError, match="too large"):
        kernmens.dump(kernmens.load(path, max_size=5, recover=True), path)
    assert path.read_text() == kern("4c")


def test_what_stands_at_a_limit_is_read():
    assert found(kern("4c  " * (limits.MAX_SPINES - 1) + "4c")) == []
    assert found(kern("4" + "." * limits.MAX_DOTS + "c")) == []


def test_a_flood_of_warnings_hides_no_error():
    diagnostics = kernmens.validate_text("**kern\n" + "4c \n" * (limits.MAX_DIAGNOSTICS + 50) + "4cd\n*-\n")
    serious = [(d.code, d.severity) for d in diagnostics if d.severity != "info"]
    assert serious[limits.MAX_DIAGNOSTICS :] == [("too-many-diagnostics", "warning"), ("two-pitches", "error")]
