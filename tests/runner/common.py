"""What the kinds of test share: their setting, their outcome, and running a command."""

import difflib
import os
import signal
import subprocess
from pathlib import Path
from typing import NamedTuple

TESTS = Path(__file__).resolve().parent.parent
SECONDS = 600  # only there to end a hang: no test measures time
DIFF_LINES = 60


class Setting(NamedTuple):
    build: Path
    rewrite: bool


class Outcome(NamedTuple):
    passed: int
    failed: int
    report: str = ""


def decode(data: bytes) -> str:
    """Text that encodes back to the same bytes, be they UTF-8 or not."""
    return data.decode("utf-8", "surrogateescape")


def encode(text: str) -> bytes:
    return text.encode("utf-8", "surrogateescape")


def printable(text: str) -> str:
    return encode(text).decode("utf-8", "backslashreplace")


def execute(command: list[str], folder: Path, setting: Setting) -> tuple[int, str, str]:
    """The exit status, stdout and stderr of a command that finds the built mlfront first."""
    environment = {
        # A nested make must not inherit the outer one's job server or variables.
        **{name: value for name, value in os.environ.items() if not name.startswith("MAKE")},
        "PATH": f"{setting.build}{os.pathsep}{os.environ['PATH']}",
        "MLFRONT": str(setting.build / "mlfront"),
        "BUILD": str(setting.build),
        "ROOT": str(TESTS.parent),
        "LC_ALL": "C.UTF-8",
        "PYTHONDONTWRITEBYTECODE": "1",
        "CMOCKA_MESSAGE_OUTPUT": "TAP",
    }
    with subprocess.Popen(
        command,
        cwd=folder,
        env=environment,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        start_new_session=True,
    ) as process:
        try:
            out, err = process.communicate(timeout=SECONDS)
        except subprocess.TimeoutExpired:
            os.killpg(process.pid, signal.SIGKILL)
            out, err = process.communicate()
            err += b"timed out\n"
    return process.returncode, decode(out), decode(err)


def difference(expected: list[str], actual: list[str]) -> str:
    lines = list(difflib.unified_diff(expected, actual, "expected", "actual", lineterm=""))
    if len(lines) > DIFF_LINES:
        lines[DIFF_LINES:] = [f"... {len(lines) - DIFF_LINES} more lines"]
    return printable("\n".join(lines))
