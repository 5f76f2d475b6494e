"""Random format strings and matches on polymorphic variants get OCaml's verdicts and types.

$SEED and $COUNT widen the search.
"""

import os
import random
import re
import subprocess
import unittest

SEED, COUNT = int(os.environ.get("SEED", 1)), int(os.environ.get("COUNT", 2000))
PLAIN = ["a", " ", "@[", "@]", "@[<", "@{<", "@}", ">", "@;<1 2>", "@<3>", "@", "@@", "]", "-", "^"]
MODIFIERS = ["_", "0", "-", "+", "#", " ", "*", "5", ".", ".2", ".*", ".-1"]
LETTERS = [*"diuxXolnLNfFeEgGhHsSbBcCatr%@!,[[{}()z", "ld", "nx", "Lu"]


def random_format(rng, depth=2):
    text = ""
    for _ in range(rng.randint(0, 4)):
        roll = rng.random()
        start = "%" + "".join(rng.choices(MODIFIERS, k=rng.choice([0, 0, 0, 1, 1, 2, 3])))
        if roll < 0.3:
            text += rng.choice(PLAIN)
        elif roll < 0.45 and depth:
            opener, closer = rng.choice(["{}", "()"])
            text += f"{start}{opener}{random_format(rng, depth - 1)}%{closer}"
        elif roll < 0.55:
            text += start + "[" + "".join(rng.choices("a-]^%@", k=rng.randint(0, 4))) + "]"
        else:
            text += start + rng.choice(LETTERS)
    return text


def random_pattern(rng, shape):
    roll = rng.random()
    if roll < 0.15:
        return f"({random_pattern(rng, shape)} | {random_pattern(rng, shape)})"
    if len(shape) > 1:
        return "(" + ", ".join(random_pattern(rng, part) for part in shape) + ")"
    if roll < 0.4:
        return "_"
    if shape == "n":
        return rng.choice(["`N", f"`S {random_pattern(rng, 'v')}"])
    return rng.choice({"v": ["`A", "`B", "`C"], "b": ["true", "false"], "i": ["0", "1"]}[shape])


def random_function(rng):
    shape = rng.choices("vvvnbi", k=rng.randint(2, 3))
    cases = [f"{random_pattern(rng, shape)} -> ()" for _ in range(rng.randint(1, 5))]
    return "function " + " | ".join(cases)


def types_from(command, script):
    """Without blanks, which differ where lines are broken."""
    done = subprocess.run(command, input=script, capture_output=True, encoding="latin-1")
    text = re.sub(r"\n +", " ", done.stdout)
    found = re.findall(r"^val v(\d+) :([^=\n]*)", text, re.M)
    return {int(number): "".join(kind.split()) for number, kind in found}


class ChecksTest(unittest.TestCase):
    def compare(self, expressions):
        script = "".join(f"let v{i} = {e};;\n" for i, e in enumerate(expressions))
        theirs = types_from(["ocaml", "-noprompt", "-noinit", "-w", "-a"], script)
        ours = types_from([os.environ["MLFRONT"], "-top", "-w", "-a", "-"], script)
        self.assertGreater(len(theirs), len(expressions) // 3)
        results = [(e, theirs.get(i), ours.get(i)) for i, e in enumerate(expressions)]
        self.assertEqual([result for result in results if result[1] != result[2]][:5], [])

    def test_formats(self):
        rng = random.Random(SEED)
        self.compare([f'("{random_format(rng)}" : _ format6)' for _ in range(COUNT)])

    def test_closed_variants(self):
        rng = random.Random(SEED)
        self.compare([random_function(rng) for _ in range(COUNT)])
