"""Starting Python as a terminal would."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
posix_only = pytest.mark.skipif(os.name == "nt", reason="needs POSIX signals or limits")


def started(folder, *arguments, **environment):
    return subprocess.Popen(
        [sys.executable, *map(str, arguments)], cwd=folder, start_new_session=True, text=True,
        env={**os.environ, "PYTHONPATH": str(ROOT), **environment},
        stdout=subprocess.PIPE, stderr=subprocess.PIPE,
    )  # fmt: skip


def ended(process):
    """Its status, output and errors."""
    out, err = process.communicate(timeout=240)
    return process.returncode, out, err
