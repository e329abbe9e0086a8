"""Set up .venv if it is missing or out of date, then run the tests, the build of the site or a command.

python scripts/run.py test [PYTEST ARGUMENTS]
python scripts/run.py site
python scripts/run.py check testdata
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
HOME = ROOT / ".venv"
PYTHON = HOME / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def install(extra: str) -> None:
    stamp = HOME / f"installed-{extra or 'core'}"
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)).hexdigest()
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == wanted:
        return
    print(f"Setting up {HOME} ...", file=sys.stderr)
    if not PYTHON.exists():
        venv.create(HOME, with_pip=True)
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    run = subprocess.run(
        [*pip, "--editable", f".[{extra}]" if extra else "."], cwd=ROOT, capture_output=True, text=True
    )
    if run.returncode:
        sys.exit(f"{run.stdout}{run.stderr}The installation failed.")
    stamp.write_text(wanted)


def main(arguments: list[str]) -> int:
    if sys.hexversion < 0x030B0000:
        sys.exit("kernmens needs Python 3.11 or later.")
    if arguments[:1] == ["test"]:
        install("test")
        return subprocess.call([str(PYTHON), "-m", "pytest", *arguments[1:]], cwd=ROOT)
    if arguments == ["site"]:
        install("site")
        return subprocess.call([str(PYTHON), str(ROOT / "scripts/build_site.py")], cwd=ROOT)
    install("")
    return subprocess.call([str(PYTHON), "-P", "-m", "kernmens", *arguments])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
