"""The sample back end to C and the runtime. Linking needs the sources of an installed library."""

import json
import os
import re
import unittest

from native import HAS_OCAML, PROGRAMS, ROOT, RUN, expected, outcome, run

MLFRONT = os.environ["MLFRONT"]


class Primitives(unittest.TestCase):
    def test_the_sample_has_exactly_those_of_core(self):
        table = (ROOT / "src/base/core_primitives.def").read_text()
        sample = (ROOT / "samples/native/primitives.h").read_text()
        self.assertEqual(
            set(re.findall(r"^static inline \w+ p_(\w+)\(", sample, re.M)),
            set(re.findall(r"^PRIMITIVE\((\w+)", table, re.M)),
        )


@unittest.skipUnless(HAS_OCAML, "no OCaml is installed")
class Native(unittest.TestCase):
    def test_hello_needs_few_primitives_and_no_external(self):
        done = run(MLFRONT, "-link", "-format", "json", "prog.ml", source='print_endline "hello"')
        program = json.loads(done.stdout)
        self.assertLessEqual(len(program["primitives"]), 15)
        self.assertEqual(program["externals"], [])

    def test_arguments_and_the_exit_status(self):
        source = "let () = print_string Sys.argv.(2); exit (Array.length Sys.argv)"
        done = run(RUN, "prog.ml", "--", "a", "b c", source=source)
        self.assertEqual((done.returncode, done.stdout), (3, "b c"))

    def test_no_file_gets_the_usage(self):
        for words in [], ["-o"], ["-o", "prog"], ["--", "a"]:
            done = run(RUN, *words)
            self.assertEqual((done.returncode, done.stderr[:6]), (2, "usage:"))

    def test_an_uncaught_exception(self):
        done = run(RUN, "prog.ml", source='let () = print_string "so far"; failwith "no"')
        self.assertEqual((done.returncode, done.stdout), (2, "so far"))
        self.assertEqual(done.stderr, 'Fatal error: exception Failure("no")\n')

    def test_a_missing_external_is_named(self):
        done = run(RUN, "prog.ml", source='external f : int -> int = "own_f" let _ = f 1')
        self.assertEqual(done.returncode, 2)
        self.assertIn("own_f", done.stderr)

    def test_updates_of_wide_records(self):
        """What is expected is what `ocaml` prints, on both sides of the width that is copied."""
        for width, seen in (255, 7), (256, 0):
            done = run(RUN, "prog.ml", source=wide_updates(width))
            lines = ["rza 1 0 2 0", f"5 {seen} 7", "1.5 2.5 0.5", "3 4 0", "6 8 0", "s 9", "3 true"]
            self.assertEqual((done.stderr, done.stdout.splitlines()), ("", lines))


def wide_updates(width: int) -> str:
    def middle(text: str) -> str:
        return "".join(f"m{i} {text}; " for i in range(width - 2))

    ints, zeros = middle(": int"), middle("= 0")
    return f"""
open Printf
type t = {{ mutable a : int; {ints} mutable z : int }}
let r = {{ a = 0; {zeros} z = 0 }}
let s = {{ (printf "r"; r) with a = (printf "a"; 1); z = (printf "z"; 2) }}
let () = printf " %d %d %d %d\\n" s.a s.m9 s.z r.a
let s = {{ r with z = (r.a <- 7; 5) }}
let () = printf "%d %d %d\\n" s.z s.a r.a
type floats = {{ x : float; {middle(": float")} y : float }}
let f = {{ x = 0.5; {middle("= 0.")} y = 2.5 }}
let () = let g = {{ f with x = 1.5 }} in printf "%g %g %g\\n" g.x g.y f.x
type inline = Other of int | I of {{ b : int; {ints} c : int }}
exception E of {{ b : int; {ints} c : int }}
let next = function I i -> I {{ i with b = 3 }} | other -> other
let () = match next (I {{ b = 0; {zeros} c = 4 }}) with
  | I i -> printf "%d %d %d\\n" i.b i.c i.m0
  | Other _ -> ()
let next = function E e -> E {{ e with b = 6 }} | other -> other
let () = try raise (next (E {{ b = 0; {zeros} c = 8 }})) with
  | E e -> printf "%d %d %d\\n" e.b e.c e.m0
type 'a poly = {{ p : 'a; {ints} q : int }}
let () = let v = {{ {{ p = 0; {zeros} q = 9 }} with p = "s" }} in printf "%s %d\\n" v.p v.q
type ring = {{ link : ring option; {ints} last : int }}
let base = {{ link = None; {zeros} last = 3 }}
let rec ring = {{ base with link = Some ring }}
let () = printf "%d %b\\n" ring.last (Option.get ring.link == ring)
"""


def add_program(program):
    def test(self):
        self.assertEqual(outcome(RUN, program), expected(program))
        linked = run(MLFRONT, "-link", "-closures", program).stdout
        self.assertEqual(run(MLFRONT, "-check-ir", "prog.ml", source=linked).stderr, "")

    setattr(Native, f"test_{program.stem}", test)


for path in PROGRAMS:
    add_program(path)
