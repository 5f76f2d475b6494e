"""What the tests of the typed IR share."""

import os
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
MLFRONT = os.environ["MLFRONT"]


def run(command, stdin=b"", **options):
    """The output of a command that must succeed."""
    done = subprocess.run(command, input=stdin, capture_output=True, timeout=300, **options)
    if done.returncode:
        raise AssertionError(f"{command} exited with {done.returncode}:\n{done.stderr[-2000:]}")
    return done.stdout


def dump(source, *flags):
    return run([MLFRONT, "-dtyped", "-w", "-a", *flags, "-"], source)
