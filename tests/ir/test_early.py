"""A dump that is written item by item is the one that is written from the whole tree."""

import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from support import MLFRONT, ROOT, dump, run

# This option needs the whole tree, and changes nothing else for a program that is accepted.
WHOLE = "-keep-going"

# Enough items for several pages of held-back text.
MANY = b"".join(b"let f%d x = (x, [ %d ], fun y -> y)\n" % (i, i) for i in range(3000))

LATER_ITEMS_MATTER = {
    "a weak variable is decided": b"let r = ref [] let get () = !r let () = r := [ 1 ]",
    "a decided one takes a name": b"""type count = int let r = ref [] let () = r := [ 1 ]
        let f () = ignore !r let () = r := [ (2 : count) ]""",
    "a weak variant grows": b"let r = ref `A let f () = ignore !r let () = r := `B",
    "a module has a weak variable": b"""module M = struct let r = ref None end
        let f () = ignore !M.r let () = M.r := Some 'c'""",
    "a functor makes one": b"""module F () = struct let r = ref [] end module M = F ()
        let () = M.r := [ true ]""",
    "a package has one": b"""module type S = sig type t val x : t list end
        let make (type a) () : (module S with type t = a) =
          (module struct type t = a let x = [] end)
        let m = make () let () = ignore (m : (module S with type t = int))""",
    "an object raises the version": b"let one = 1 let o = object method m = one end",
    "a labelled tuple does": b"module O = Oo let two = 2 let p = ~x:1, two",
    "an included class is left out": b"include Oo let one = 1",
    "it is kept after all": b"include Oo let one = 1 class c = object end",
    "a local module leaves one out": b"let f () = let open struct include Oo end in 1 let g = f",
}

INNER_TYPES_ARE_NEEDED = {
    "a large type": b"let f () = let a = (1, 2, 3, 4, 5) in ignore (a, a, a, a, a, a)",
    "bounds": b"let f () = ignore (function `A -> 1 | `B x -> x)",
    "a local module": b"let f x = let module M = struct let y = [ x ] end in M.y",
    "a local exception": b"let f (type a) (x : a) = let exception E of a in raise (E x)",
    "an existential": b"type t = T : 'a * ('a -> int) -> t let f (T (x, g)) = g x",
    "a polymorphic method": b"let f () = ignore (fun (o : < id : 'a. 'a -> 'a >) -> o#id 1)",
    "variables that nothing binds": b"let n = List.length [] let _ = ref []",
}


class Early(unittest.TestCase):
    def assert_same(self, source: bytes, *flags: str) -> None:
        self.assertTrue(dump(source, *flags) == dump(source, WHOLE, *flags))

    def test_what_later_items_change(self) -> None:
        for name, source in LATER_ITEMS_MATTER.items():
            with self.subTest(name):
                self.assert_same(b"let first x = x " + source)

    def test_what_the_tables_need_of_an_item(self) -> None:
        """The nursery has no memory to reuse before the first `let`."""
        for name, source in INNER_TYPES_ARE_NEEDED.items():
            with self.subTest(name):
                self.assert_same(b"let first x = x %s let reuse x y = [ (x, y); (y, x) ]" % source)

    def test_the_version_is_that_of_the_last_item(self) -> None:
        self.assertTrue(dump(MANY).startswith(b"(mlfront-ir 1 "))
        self.assertTrue(dump(MANY + b"let p = ~x:1, 2").startswith(b"(mlfront-ir 2 "))
        self.assert_same(MANY + b"let p = ~x:1, 2", "-format", "json")

    def test_a_weak_variable_of_another_unit(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "cell.ml").write_text("let r = ref []")
            source = b"let f () = ignore !Cell.r let () = Cell.r := [ 1 ]"
            self.assert_same(source, "-I", folder)

    def test_generated_programs(self) -> None:
        for shape in ("mixed", "modular"):
            with self.subTest(shape):
                self.assert_same(run([sys.executable, ROOT / "tools/measure/genml", shape, "2000"]))

    def test_the_examples_of_the_golden_tests(self) -> None:
        for path in sorted((ROOT / "tests/golden/ir").glob("*.ml")):
            with self.subTest(path.name):
                self.assert_same(path.read_bytes())

    def test_an_older_dialect_starts_afresh(self) -> None:
        source = b"let one = 1 let effect = one"
        self.assertEqual(dump(source), dump(source, "-ocaml", "5.2"))

    def test_a_refused_program_writes_nothing(self) -> None:
        for ending in (b"let bad = 1 2", b"let bad = (", b"let f x = let unused = x in x"):
            with self.subTest(ending):
                command = [MLFRONT, "-dtyped", "-warn-error", "+26", "-"]
                done = subprocess.run(command, input=MANY + ending, capture_output=True)
                self.assertEqual((done.returncode, done.stdout), (1, b""))
