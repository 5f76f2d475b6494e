"""The sections of tests/golden/core say what ocamlc says, and mlfront agrees phrase by phrase."""

import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

GOLDEN = Path(os.environ["ROOT"], "tests", "golden", "core")
HEADING = re.compile(r"^\(\* (Accepted|Refused.*) \*\)$", re.M)


def verdicts(program):
    """Whether ocamlc accepts it, and whether mlfront does."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "prog.ml").write_text(program)
        return tuple(
            subprocess.run([tool, "-i", "prog.ml"], cwd=folder, capture_output=True).returncode == 0
            for tool in ("ocamlc", os.environ["MLFRONT"])
        )


class Verdicts(unittest.TestCase):
    def test_sections(self):
        files = sorted(GOLDEN.glob("*.ml"))
        self.assertTrue(files)
        for file in files:
            _, _, accepted, *refused = HEADING.split(file.read_text())
            with self.subTest(file=file.name):
                self.assertEqual(verdicts(accepted), (True, True))
            for heading, phrases in zip(refused[::2], refused[1::2]):
                for phrase in phrases.strip().splitlines():
                    expected = ("although" in heading, False)
                    with self.subTest(file=file.name, phrase=phrase):
                        self.assertEqual(verdicts(accepted + phrase), expected)
