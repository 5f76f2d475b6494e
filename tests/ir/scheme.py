"""Runs OCaml programs through the sample back end in samples/scheme."""

import os
import tempfile

from support import ROOT, dump, run

SAMPLE = ROOT / "samples/scheme"
PROGRAMS = sorted((SAMPLE / "programs").glob("*.ml"))

# Guile compiles the back end once, into a folder that goes when the tests end.
CACHE = tempfile.TemporaryDirectory()
ENVIRONMENT = {**os.environ, "XDG_CACHE_HOME": CACHE.name}


def translate(path):
    return run(["guile", SAMPLE / "compile.scm"], dump(path.read_bytes()), env=ENVIRONMENT)


def output(path):
    with tempfile.NamedTemporaryFile(suffix=".scm") as program:
        program.write(translate(path))
        program.flush()
        return run(["guile", "--no-auto-compile", "-L", SAMPLE, program.name], env=ENVIRONMENT)
