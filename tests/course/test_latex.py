"""A LaTeX derivation compiles as it is, with every character set and nothing off the page."""

import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

INPUTS = Path(__file__).resolve().parent.parent / "golden" / "course" / "derive-latex"


def has_mathpartir():
    if not shutil.which("pdflatex") or not shutil.which("kpsewhich"):
        return False
    return subprocess.run(["kpsewhich", "mathpartir.sty"], capture_output=True).returncode == 0


@unittest.skipUnless(has_mathpartir(), "needs pdflatex and mathpartir")
class Latex(unittest.TestCase):
    def test_compiles(self):
        for name in ["names.lam", "greek.sysf", "symbols.ml"]:
            with self.subTest(name), tempfile.TemporaryDirectory() as folder:
                derive = [os.environ["MLFRONT"], "-derive", "latex", "-o", "d.tex", INPUTS / name]
                subprocess.run(derive, cwd=folder, check=True)
                latex = ["pdflatex", "-interaction=nonstopmode", "d.tex"]
                done = subprocess.run(latex, cwd=folder, capture_output=True)
                log = Path(folder, "d.log").read_text("latin-1")
                self.assertEqual(done.returncode, 0, log)
                self.assertIn("Output written on d.pdf", log)
                self.assertNotRegex(log, "Missing character|Overfull")
