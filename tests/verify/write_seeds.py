"""write_seeds.py FOLDER: writes the dumps under rules/ in full, for the fuzzer to start from."""

import sys
from pathlib import Path

from dumps import cases

for number, (_, _, good, bad) in enumerate(cases()):
    Path(sys.argv[1], f"rule-{number}-good").write_text(good)
    Path(sys.argv[1], f"rule-{number}-bad").write_text(bad)
