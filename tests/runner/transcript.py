"""Transcripts: `$ command`, continued by `> ` lines, then its output and `[N]` unless it exits 0.

The commands of a file run in one bash, in a fresh folder, with stderr joined to stdout. Blank lines
and `#` lines that follow a command's output are comments.
"""

import re
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

from .common import Outcome, Setting, decode, difference, encode, execute, printable

MARK = "--end-of-command--"


@dataclass
class Step:
    command: list[str]
    below: list[str] = field(default_factory=list)

    def comments(self) -> list[str]:
        end = len(self.below)
        while end and self.below[end - 1][:1] in ("", "#"):
            end -= 1
        return self.below[end:]

    def expected(self) -> list[str]:
        return self.below[: len(self.below) - len(self.comments())]

    def matches(self, actual: list[str]) -> bool:
        """Output may itself end in lines that look like comments, such as a prompt."""
        return len(actual) >= len(self.expected()) and actual == self.below[: len(actual)]


def parse(text: str) -> list[Step]:
    """The first step has no command: it holds the file's opening comment."""
    steps = [Step([])]
    for line in text.removesuffix("\n").split("\n"):
        last = steps[-1]
        if line.startswith("$ "):
            steps.append(Step([line]))
        elif last.command and not last.below and (line == ">" or line.startswith("> ")):
            last.command.append(line)
        else:
            last.below.append(line)
    return steps


def play(steps: list[Step], setting: Setting) -> list[list[str]]:
    """What each command printed. The list is short if the shell died on the way."""
    script = "exec 2>&1\n"
    for step in steps:
        script += "".join(line[2:] + "\n" for line in step.command)
        script += f"printf '\\n%s %d\\n' {MARK} $?\n"
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "script").write_bytes(encode(script))
        Path(folder, "run").mkdir()
        _, out, _ = execute(["bash", "../script"], Path(folder, "run"), setting)
    pieces = re.split(rf"\n{MARK} (\d+)\n", out)
    outputs = []
    for text, status in zip(pieces[::2], pieces[1::2]):
        lines = text.rstrip("\n").split("\n") if text.strip("\n") else []
        if status != "0":
            lines = [*(text.removesuffix("\n").split("\n") if text else []), f"[{status}]"]
        outputs.append(lines)
    return outputs


def run(path: Path, setting: Setting) -> Outcome:
    opening, *steps = parse(decode(path.read_bytes()))
    outputs = play(steps, setting)
    if len(outputs) < len(steps):
        return Outcome(0, 1, printable(f"the shell ended at {steps[len(outputs)].command[0]}"))
    wrong = [(step, actual) for step, actual in zip(steps, outputs) if not step.matches(actual)]
    if wrong and setting.rewrite:
        for step, actual in wrong:
            step.below = actual + step.comments()
        lines = [line for step in (opening, *steps) for line in step.command + step.below]
        path.write_bytes(encode("\n".join(lines) + "\n"))
        return Outcome(len(steps), 0, "rewritten")
    reports = [
        f"{printable(step.command[0])}\n{difference(step.expected(), actual)}"
        for step, actual in wrong
    ]
    return Outcome(len(steps) - len(wrong), len(wrong), "\n".join(reports))
