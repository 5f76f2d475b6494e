"""The sample back end makes programs that print what is expected of them."""

import unittest

from scheme import PROGRAMS, SAMPLE, output, translate


class BackEnd(unittest.TestCase):
    def test_programs_print_what_they_should(self):
        self.assertGreaterEqual(len(PROGRAMS), 25)
        for path in PROGRAMS:
            with self.subTest(path.name):
                self.assertEqual(output(path), path.with_suffix(".expected").read_bytes())

    def test_types_choose_the_comparison(self):
        code = translate(SAMPLE / "programs/comparison.ml").decode()
        self.assertRegex(code, r"\(< v\d+ v\d+\).*\(string<\? v\d+ v\d+\).*\(%lessthan v\d+ v\d+\)")
