import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, settings

from kernmens.cli import main

settings.register_profile(
    "quick", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.register_profile("deep", settings.get_profile("quick"), derandomize=False, max_examples=5_000)
settings.load_profile("quick")


@pytest.fixture
def save(tmp_path):
    """Writes a text or bytes to a file, and returns its path."""

    def write(content, name="score.krn"):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write


@pytest.fixture
def cli(tmp_path, monkeypatch):
    """Runs the command line in the folder that `save` writes to."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("FORCE_COLOR", raising=False)
    return lambda *arguments, input=None: CliRunner().invoke(
        main, list(map(str, arguments)), input, catch_exceptions=False
    )
