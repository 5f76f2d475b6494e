"""An expression has one tree, whether it is written with the fewest parentheses or with all."""

import os
import random
import re
import subprocess
import unittest

# The manual's table, loosest first.
LEVELS = [
    ("right", [":="]),
    ("none", [","]),
    ("right", ["||", "or"]),
    ("right", ["&&", "&"]),
    ("left", ["=", "<", ">", "<>", "!=", "|>", "$"]),
    ("right", ["@", "^", "@@"]),
    ("right", ["::"]),
    ("left", ["+", "-", "+.", "-.", "+="]),
    ("left", ["*", "/", "%", "mod", "land", "*."]),
    ("right", ["**", "lsl", "asr"]),
]
SIGN, APPLICATION, HASH, DOT, PREFIX, ATOM = range(len(LEVELS), len(LEVELS) + 6)
OPEN_ENDED = ["let v = x in {}", "fun v -> {}", "match x with v -> {}", "if x then y else {}"]


def random_form(rng):
    """A level, a template, and the loosest level that each of its holes takes."""
    level = rng.randrange(ATOM)
    if level < SIGN:
        side, operators = LEVELS[level]
        holes = [level + (side != "left"), level + (side != "right")]
        return level, "{} " + rng.choice(operators) + " {}", holes
    return level, *{
        SIGN: (rng.choice(["- {}", "-. {}"]), [SIGN]),
        APPLICATION: rng.choice([("{} {} {}", [HASH] * 3), ("assert {}", [HASH])]),
        HASH: ("{} ## {}", [HASH, DOT]),
        DOT: rng.choice([("{} .f", [DOT]), ("{} .( {} )", [DOT, 0])]),
        PREFIX: (rng.choice(["! {}", "~- {}"]), [PREFIX]),
    }[level]


def random_expression(rng, depth, loosest=0):
    """One expression, spelt with the fewest parentheses and with all."""
    if depth == 0 or rng.random() < 0.1:
        name = rng.choice("abcdefg")
        return name, name
    level, template, holes = random_form(rng)
    if rng.random() < 0.1:
        level, template, holes = -1, rng.choice(OPEN_ENDED), [len(LEVELS) // 2]
    fewest, full = zip(*(random_expression(rng, depth - 1, hole) for hole in holes))
    text = template.format(*fewest)
    return text if level >= loosest else f"( {text} )", f"( {template.format(*full)} )"


def trees(expressions):
    done = subprocess.run(
        [os.environ["MLFRONT"], "-dparse", "-"],
        input=" ;;\n".join(expressions), capture_output=True, text=True, check=True, timeout=60,
    )
    return re.sub(r" \(at [\d ]+\)", "", done.stdout).split("(Ieval")[1:]


class Precedence(unittest.TestCase):
    def test_parentheses_do_not_change_the_tree(self):
        rng = random.Random(1)
        fewest, full = zip(*(random_expression(rng, 4) for _ in range(2000)))
        found, wanted = trees(fewest), trees(full)
        self.assertEqual((len(found), len(wanted)), (len(full), len(full)))
        for text, tree, expected in zip(fewest, found, wanted):
            self.assertEqual(tree, expected, text)


if __name__ == "__main__":
    unittest.main()
