"""-check-ir on real dumps: whole, cut short, corrupted, of a later version, and very large."""

import random
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from dumps import MLFRONT, check, expand

ROOT = Path(__file__).resolve().parents[2]
LOCATED = r'^File "[^"]*", line \d+, characters'


def dump(source, *flags):
    command = [MLFRONT, "-dtyped", "-w", "-a", *flags, "-"]
    return subprocess.run(command, input=source, capture_output=True, check=True).stdout


def tool(name, *arguments):
    command = [sys.executable, ROOT / "tools/compare" / name, *arguments]
    return subprocess.run(command, capture_output=True, timeout=600)


def generated(shape, size):
    return subprocess.check_output([sys.executable, ROOT / "tools/measure/genml", shape, str(size)])


class Accepted(unittest.TestCase):
    def test_programs(self):
        programs = sorted(Path(__file__).parent.glob("programs/**/*.ml"))
        self.assertTrue(programs)
        for path in programs:
            with self.subTest(path.name):
                status, output = check(dump(path.read_bytes()))
                self.assertEqual(status, 0, output)

    def test_the_restriction_in_force(self):
        text = dump(b"let r = ref []", "-value-restriction", "none")
        self.assertRegex(check(text)[1], r"^\S+ \d+ nodes checked with no value restriction")
        status, output = check(text.replace(b"restriction none", b"restriction relaxed"))
        self.assertEqual(status, 1)
        self.assertIn("value restriction", output)

    def test_what_is_trusted_is_counted(self):
        source = b"""let rec ones = 1 :: ones
            let f = function [] -> 0 | _ :: _ -> 1
            let g = function [] -> 0 | _ -> 1
            let rec k : type a. a -> a = fun x -> k x
            external cast : 'a -> 'b = "%identity"
            let h : _ format = "%(%d%)"
            type +'a t = C : 'a -> 'a t"""
        self.assertRegex(
            check(dump(source))[1],
            r": \d+ nodes checked; on trust: \d+ imported declarations, 1 external, "
            r"1 coverage claim, 1 recursive definition, 1 variance claim, 1 format$",
        )

    def test_each_dump_of_a_file(self):
        one, two = dump(b"let x = 1"), dump(b"let y = 'a', 2")
        status, output = check(one + two)
        self.assertEqual(status, 0, output)
        self.assertRegex(output, r", dump 1: 3 nodes checked \S+, dump 2: 5 nodes checked$")
        status, output = check(one + two.replace(b"(char 97)", b"(int 97)"))
        self.assertEqual(status, 1, output)

    def test_library_items_that_need_a_missing_unit(self):
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "lib.mli").write_text(
                """type lost = A of Missing.t
                val get : unit -> lost  val direct : Missing.t
                module N : sig val f : lost -> int  val g : Missing.t end"""
            )
            for source in (b"let _ = Lib.get", b"module L = Lib", b"module N = Lib.N"):
                with self.subTest(source):
                    text = dump(source, "-I", folder)
                    self.assertRegex(text, rb'"lost" \d+ .*\(params\) abstract\)')
                    self.assertEqual(check(text)[0], 0)

    def test_deep_trees_and_shared_types(self):
        for shape in ("pair-dag", "deep-fun", "let-chain"):
            with self.subTest(shape):
                status, output = check(dump(generated(shape, 20000)))
                self.assertEqual(status, 0, output)

    def test_work_keeps_in_step_with_the_dump(self):
        """The square of these sizes is past the checker's limit on steps."""
        n = 10000
        functors = "".join(f"module F (X : sig val x{i} : int end) = struct " for i in range(n))
        aliases = "".join(f"let y{i} = M{n - i}.x\n" for i in range(n))
        types = "".join(f"type 'a t{i + 1} = 'a t{i}\n" for i in range(n))
        sources = {
            "structures": generated("nested-structs", n),
            "functors": (functors + "end " * n).encode(),
            "aliases": generated("many-aliases", n) + aliases.encode(),
            "module types": generated("signature-chain", n),
            "abbreviations": f"type 'a t0 = 'a list {types}".encode(),
        }
        for name, source in sources.items():
            with self.subTest(name):
                status, output = check(dump(source))
                self.assertEqual(status, 0, output)

    def test_many_uses_of_a_large_type_that_is_written_once(self):
        opening, closing = "(option " * 5000, ")" * 5000
        text = f'(val {opening}a1{closing} "x" 1 global (forall a1))'
        text += f"(define t1 {opening}int{closing})" + '(Tvar t1 "x" 1 (inst (a1 int)))' * 2000
        status, output = check(expand(text))
        self.assertEqual(status, 0, output)

    def test_a_string_longer_than_the_window(self):
        status, output = check(dump(b'let s = "' + b'(\\"\\n' * 50000 + b'" let n = 1'))
        self.assertEqual(status, 0, output)

    def test_equal_graphs_that_share_no_node(self):
        """As trees, the two types have 2^500 leaves."""
        text = '(type "n" 1 global (forall) (params) (manifest int) abstract)'
        text += '(define t1 (option int)) (define t1001 (option (con "n" 1)))'
        for n in [*range(2, 501), *range(1002, 1501)]:
            text += f"(define t{n} (tuple t{n - 1} t{n - 1}))"
        text += "(Tsequence t500 ONE (ANY t1500))"
        self.assertEqual(check(expand(text))[0], 0)
        self.assertEqual(check(expand(text.replace("manifest int", "manifest char")))[0], 1)


class Damaged(unittest.TestCase):
    text = dump(b'type t = A of int | B let f = function A n -> "a\\n" | B -> "b"')

    def refused(self, text, message, expected=1):
        status, output = check(text)
        self.assertEqual(status, expected, output)
        self.assertRegex(output, LOCATED)
        self.assertIn(message, output)

    def test_cut_short(self):
        for length in range(0, len(self.text.rstrip()), 13):
            with self.subTest(length):
                self.refused(self.text[:length], "Error:")
        self.refused(self.text.rstrip()[:-1], "cut short")

    def test_changed_bytes(self):
        chance = random.Random(1)
        for _ in range(100):
            text = bytearray(self.text)
            text[chance.randrange(len(text))] = chance.choice(b'()" 0a\\\0\xff')
            status, output = check(bytes(text))
            self.assertIn(status, (0, 1), output)

    def test_a_fault_far_into_a_file_has_its_place(self):
        text = dump(generated("many-toplevel", 3000)).replace(b"(int 2999)", b"(int 02999)")
        lines = text[: text.index(b"02999")].split(b"\n")
        place = f"line {len(lines)}, characters {len(lines[-1])}-{len(lines[-1]) + 5}:"
        self.refused(text, place)
        with tempfile.NamedTemporaryFile() as file:
            Path(file.name).write_bytes(text)
            done = subprocess.run([MLFRONT, "-check-ir", file.name], capture_output=True, text=True)
        self.assertIn(place, done.stderr)

    def test_a_pipe_that_never_ends(self):
        command = ["sh", "-c", 'yes | "$0" -check-ir -', MLFRONT]
        done = subprocess.run(command, capture_output=True, text=True, timeout=300)
        self.assertEqual(done.returncode, 2)
        self.assertIn("save the dump to a file first", done.stderr)

    def test_later_version(self):
        self.refused(b"(mlfront-ir 3 (#modes))", "has version 3", expected=2)

    def test_version_1_has_no_later_form(self):
        for source in (b"let f o = o#m", b"let p = ~x:1, 2", b"let a : floatarray = [||]"):
            self.refused(dump(source).replace(b"ir 2", b"ir 1"), "Version 1 of the IR does not")

    def test_another_format(self):
        for form in ("json", "html"):
            self.refused(dump(b"let x = 1", "-format", form), "-format sexp", expected=2)

    def test_not_a_dump(self):
        self.refused(self.text.replace(b"(at 1", b"(at 2"), "ends before it starts")
        self.refused(self.text.replace(b"(at 1", b"(at 0"), "count from 1")
        self.refused(b"\n", "the input is empty")
        self.refused(self.text.replace(b" s1)", b" s01)"), "leading zero")
        self.refused(self.text.replace(b" s1", b" s0"), "numbered from 1")
        self.refused(b"let x = 1", "not a typed tree")
        self.refused(self.text + b"()", "the text goes on")
        self.refused(self.text.replace(b"Tfunction", b"Tmethod"), "no such word")
        self.refused(self.text.replace(b"\\n", b"\\065"), "no such escape")
        self.refused(self.text.replace(b"\\n", b"\xc3\xa9"), "must be escaped")
        self.refused(self.text.replace(b"(at 1", b"(at 99999999999999999999"), "too large")

    def test_endless_unfolding(self):
        text = """(type "t" 1 local (forall a1) (params (param (option a1) invariant))
                    (manifest (con "t" 1 (option (option a1)))) abstract)
                  (TIdeclare (item "t" 1))"""
        self.refused(expand(text), "too many steps", expected=2)

    def test_seeded_corruptions(self):
        samples = sorted(ROOT.glob("samples/scheme/programs/*.ml"))[:8]
        done = tool("mlcorrupt", "--count", "200", "--floor", "96", *samples)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)

    def test_seeded_corruptions_of_version_2(self):
        samples = ROOT / "tests/verify/programs/version-2"
        done = tool("mlcorrupt", "--ocaml", "5.4", "--count", "200", "--floor", "92", samples)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
