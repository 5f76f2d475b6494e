"""write_seeds.py FOLDER: writes the dumps that the fuzzers `ir` and `core` start from.

The fuzzer's name takes the place of {} in FOLDER. The dumps are those under rules/ in full, and
what mlfront writes for some programs of the tests.
"""

import subprocess
import sys
from pathlib import Path

from dumps import MLFRONT, cases

LONGEST = 16384
PROGRAMS = ["tests/verify/programs", "tests/golden/lower", "samples/scheme/programs"]


def dumps():
    for _, _, good, bad in cases():
        yield from (good.encode(), bad.encode())
    for folder in PROGRAMS:
        for path in sorted(Path(__file__).parents[2].glob(f"{folder}/**/*.ml")):
            for flags in (["-dtyped"], ["-dcore"], ["-dcore", "-closures"]):
                done = subprocess.run([MLFRONT, *flags, path], capture_output=True)
                yield b" ".join(done.stdout.split())


for number, dump in enumerate(dumps()):
    corpus = Path(sys.argv[1].replace("{}", "core" if b"mlfront-core" in dump[:20] else "ir"))
    corpus.mkdir(parents=True, exist_ok=True)
    if 0 < len(dump) <= LONGEST:
        (corpus / f"seed-{number}").write_bytes(dump)
