import os
import sys

# `python -m` puts the current folder first on the import path, and that folder may hold anyone's files.
if not sys.flags.safe_path and sys.path[0] == os.getcwd():  # noqa: PTH109 (pathlib would be looked for there)
    del sys.path[0]

from kernmens.cli import main

main(prog_name="kernmens")
