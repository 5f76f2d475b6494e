"""Tests that are programs and count their own cases: cmocka and unittest."""

import re
import sys
from pathlib import Path

from .common import TESTS, Outcome, Setting, execute, printable


def outcome(status: int, passed: int, failed: int, output: str) -> Outcome:
    """A crash, or a program that runs no case, is a failure whatever it printed."""
    if status == 0 and passed and not failed:
        return Outcome(passed, 0)
    return Outcome(passed, max(failed, 1), printable(f"{output}exit status {status}"))


def run_cmocka(path: Path, setting: Setting) -> Outcome:
    program = setting.build / "tests" / "unit" / path.stem
    status, out, err = execute([str(program)], TESTS.parent, setting)
    others, passed = re.subn(r"^ok \d+.*\n", "", out, flags=re.M)
    return outcome(status, passed, len(re.findall(r"^not ok \d+", out, re.M)), others + err)


def run_unittest(path: Path, setting: Setting) -> Outcome:
    command = [sys.executable, "-m", "unittest", "discover", "-s", str(path.parent), "-p"]
    status, out, err = execute([*command, path.name], TESTS.parent, setting)

    def count(pattern: str) -> int:
        return sum(map(int, re.findall(pattern, err, re.M)))

    failed = count(r"^FAILED \(failures=(\d+)") + count(r"^FAILED \(.*errors=(\d+)")
    skipped = count(r"^(?:OK|FAILED) \(.*skipped=(\d+)")
    passed = max(count(r"^Ran (\d+) test") - failed - skipped, 0)
    if status == 0 and skipped:
        return Outcome(passed, 0, f"{skipped} skipped")
    return outcome(status, passed, failed, out + err)
