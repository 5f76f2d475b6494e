"""Programs print the same under `ocaml` and through the sample back end."""

import importlib
import os
import sys
import unittest
from pathlib import Path

HERE = Path(__file__).resolve().parent
sys.path.append(str(HERE.parent / "ir"))
scheme = importlib.import_module("scheme")


class BackEnd(unittest.TestCase):
    def test_the_expected_outputs_are_those_of_ocaml(self):
        self.assertTrue(scheme.PROGRAMS)
        for path in scheme.PROGRAMS:
            with self.subTest(path.name):
                expected = path.with_suffix(".expected").read_bytes()
                self.assertEqual(scheme.run(["ocaml", path]), expected)

    def test_programs_of_ocamls_test_suite(self):
        names = (HERE / "back-end.txt").read_text().split()
        self.assertGreaterEqual(len(names), 10)
        for name in names:
            with self.subTest(name):
                path = Path(os.environ["BUILD"]) / "corpus" / name
                printed = scheme.run(["ocaml", path])
                self.assertTrue(printed)
                self.assertEqual(scheme.output(path), printed)
