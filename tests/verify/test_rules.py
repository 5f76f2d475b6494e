"""Each rule of the IR accepts a dump written by hand, and refuses its ill-typed twin."""

import unittest

from dumps import cases, check


class Rules(unittest.TestCase):
    def test_twins(self):
        count = 0
        for title, message, good, bad in cases():
            count += 1
            with self.subTest(title):
                status, output = check(good)
                self.assertEqual(status, 0, output)
                status, output = check(bad)
                self.assertEqual(status, 1, output)
                self.assertRegex(output, r'^File "[^"]*", line \d+, characters')
                self.assertIn(message, output.split("Error:")[1])
        self.assertGreater(count, 100)
