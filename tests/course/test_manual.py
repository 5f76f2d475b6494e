"""The examples of docs/course.md print what the page shows."""

import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(os.environ["ROOT"])
PAGE = (ROOT / "docs" / "course.md").read_text("utf-8")


def shell(script, folder):
    return subprocess.run(["sh", "-c", script], cwd=folder, capture_output=True, encoding="utf-8")


class Manual(unittest.TestCase):
    def test_examples(self):
        blocks = "".join(re.findall(r"```console\n(.*?)```", PAGE, re.S))
        examples = re.split(r"^\$ ", blocks, flags=re.M)[1:]
        self.assertGreater(len(examples), 5)
        for example in examples:
            command, _, shown = example.partition("\n")
            with self.subTest(command):
                self.assertEqual(shell(command, ROOT).stdout, shown)

    def test_grading(self):
        script = re.search(r"^grade\(\).*?^grade mlfront.*?$", PAGE, re.S | re.M)[0]
        files = {
            "good/id.mml": "fun x -> x",
            "good/polymorphic.lam": "let f = λx. x in f f",
            "bad/self.lam": "λx. x x",
            "bad/fine.pcf": "1 + 1",
        }
        with tempfile.TemporaryDirectory() as folder:
            for name, text in files.items():
                Path(folder, name).parent.mkdir(exist_ok=True)
                Path(folder, name).write_text(text, "utf-8")
            printed = shell(script, folder).stdout
        self.assertEqual(printed, "FAILED good/polymorphic.lam\nFAILED bad/fine.pcf\n")
