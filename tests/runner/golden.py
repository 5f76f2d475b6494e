"""Golden tests. NAME.out holds stdout, then stderr, then `[N]` if the exit status is not 0."""

import shlex
from pathlib import Path

from .common import TESTS, Outcome, Setting, decode, difference, encode, execute


def is_input(path: Path) -> bool:
    beside_implementation = path.suffix == ".mli" and path.with_suffix(".ml").exists()
    return path.is_file() and path.suffix not in ("", ".out") and not beside_implementation


def inputs() -> list[Path]:
    areas = [args.parent for args in TESTS.glob("golden/**/args")]
    return sorted(path for area in areas for path in area.iterdir() if is_input(path))


def run(path: Path, setting: Setting) -> Outcome:
    arguments = shlex.split((path.parent / "args").read_text("utf-8"))
    command = [str(setting.build / "mlfront"), *arguments, path.name]
    status, out, err = execute(command, path.parent, setting)
    actual = out + err + (f"[{status}]\n" if status else "")
    saved = path.with_suffix(".out")
    expected = decode(saved.read_bytes()) if saved.exists() else None
    if actual == expected:
        return Outcome(1, 0)
    if setting.rewrite and status >= 0:
        saved.write_bytes(encode(actual))
        return Outcome(1, 0, "rewritten")
    if expected is None and status >= 0:
        return Outcome(0, 1, f"{saved.name} is missing: `make golden` writes it")
    return Outcome(0, 1, difference((expected or "").split("\n"), actual.split("\n")))
