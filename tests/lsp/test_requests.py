"""What the language server answers about a project that has not been built."""

from support import ServerTest, apply_edits

EVERYTHING = {"start": {"line": 0, "character": 0}, "end": {"line": 999, "character": 0}}


class Hover(ServerTest):
    def hover(self, name, marked):
        return self.ask("hover", name, marked)["contents"]["value"]

    def test_instance_and_scheme(self):
        self.assertEqual(
            self.hover("lib/draw.ml", "List.m$ap"),
            "(Geo.Shape.t -> int) -> Geo.Shape.t list -> int list\n\n"
            "val map : ('a -> 'b) -> 'a list -> 'b list",
        )

    def test_variables_are_named_as_in_the_signature(self):
        self.assertEqual(self.hover("lib/draw.ml", "($b, a)"), "'b")

    def test_declarations(self):
        self.assertEqual(self.hover("lib/shape.mli", "origin : p$oint"),
                         "type point = { x : int; mutable y : int; }")

    def test_in_a_broken_file(self):
        self.open("lib/draw.ml", "let a = ]\nlet f n = (n + 1.5, not true)\nlet g = f 2\n")
        self.assertEqual(self.hover("lib/draw.ml", "let $g"), "int * bool")

    def test_in_an_action(self):
        self.assertEqual(self.hover("lib/lexer.mll", "string $digits"), "string")

    def test_in_a_course_notation(self):
        self.assertEqual(self.open("id.mml", "let id = fun x -> x in id 3"), [])
        self.assertTrue(self.hover("id.mml", "$id 3").startswith("int -> int"))
        self.assertEqual(len(self.replace("id.mml", "id 3", "3 id")), 1)

    def test_nothing_is_there(self):
        self.assertIsNone(self.ask("hover", "lib/draw.ml", "$open"))


class Navigation(ServerTest):
    def test_definition_is_the_one_behind_the_interface(self):
        found = self.ask("definition", "bin/main.ml", "Shape.sh$ift")
        self.assertEqual(self.place(found), "lib/shape.ml:4:4")

    def test_definition_of_each_kind(self):
        for marked, place in [("b.$x", "lib/shape.ml:1:15"), ("$Line", "lib/shape.ml:2:24"),
                              ("$Size.", "lib/draw.ml:2:7"), ("- $a", "lib/draw.ml:3:42"),
                              ("open $Shape", "lib/shape.mli:1:0")]:
            with self.subTest(marked):
                self.assertEqual(self.place(self.ask("definition", "lib/draw.ml", marked)), place)
        self.assertIsNone(self.ask("definition", "lib/draw.ml", "List.$map"))

    def test_definition_right_after_a_lambda(self):
        self.assertEqual(self.open("k.lam", "λx. λy. x"), [])
        found = self.ask("definition", "k.lam", "y. $x")
        self.assertEqual(found["range"]["start"], {"line": 0, "character": 1})

    def test_references(self):
        found = self.ask("references", "lib/shape.ml", "let $origin",
                         context={"includeDeclaration": False})
        self.assertEqual(sorted(map(self.place, found)), ["bin/main.ml:1:44", "lib/lexer.mll:2:72"])

    def test_symbols(self):
        def outline(symbols):
            return [(s["name"], outline(s["children"])) for s in symbols]

        self.assertEqual(outline(self.ask("documentSymbol", "lib/draw.ml")),
                         [("Size", [("width", [])]), ("pair", []), ("widths", [])])
        found = self.client.request("workspace/symbol", query="WIDTH")["result"]
        self.assertEqual([s["name"] for s in found], ["width", "widths"])


class Rename(ServerTest):
    def rename(self, name, marked, new):
        changes = self.ask("rename", name, marked, newName=new)["changes"]
        names = {self.name_of(uri): edits for uri, edits in changes.items()}
        return {name: apply_edits(self.text(name), edits) for name, edits in names.items()}

    def test_across_files(self):
        texts = self.rename("bin/main.ml", "$shift", "move")
        self.assertEqual(sorted(texts),
                         ["bin/main.ml", "lib/lexer.mll", "lib/shape.ml", "lib/shape.mli"])
        for name, text in texts.items():
            self.assertEqual(text, self.text(name).replace("shift", "move"))

    def test_puns(self):
        for marked, new, line in [
            ("{ $x = 0", "left", "let shift ~by { left = x; y } = { left = x + by; y }"),
            ("= $x + by", "n", "let shift ~by { x = n; y } = { x = n + by; y }"),
            ("+ $by", "n", "let shift ~by:n { x; y } = { x = x + n; y }"),
        ]:
            with self.subTest(marked):
                text = self.rename("lib/shape.ml", marked, new)["lib/shape.ml"]
                self.assertEqual(text.splitlines()[-1], line)

    def test_what_would_change_the_meaning_is_refused(self):
        for marked, new in [("pair $a", "b"), ("let $pair", "Pair"), ("let $pair", "let"),
                            ("List.$map", "each"), ("open $Shape", "Form")]:
            with self.subTest(marked):
                self.assertEqual(self.ask("rename", "lib/draw.ml", marked, newName=new)["code"],
                                 -32803)
        self.open("lib/draw.ml", "let a = 1 let b = 2 let c = a + b")
        self.assertIn("code", self.ask("rename", "lib/draw.ml", "let $b", newName="a"))

    def test_the_new_name_is_one_name(self):
        self.open("lib/draw.ml", "let f x = x")
        for new in ["y z", "y (* *)"]:
            self.assertIn("code", self.ask("rename", "lib/draw.ml", "f $x", newName=new))

    def test_a_use_in_unchecked_code_is_not_left_behind(self):
        for rest in ["let b = (inc 1 ]] ) ] 3", "let b = [%foo inc]"]:
            with self.subTest(rest):
                self.open("lib/draw.ml", "let inc x = x\n" + rest)
                refusal = self.ask("rename", "lib/draw.ml", "let $inc", newName="next")
                self.assertIn("could not be checked", refusal["message"])
        self.open("lib/draw.ml", "(* inc *)\nlet inc x = x\nlet a = inc 1\nlet b = ]] ) ]")
        text = self.rename("lib/draw.ml", "let $inc", "next")["lib/draw.ml"]
        self.assertEqual(text.count("next"), 2)

    def test_names_that_are_declared_twice_or_locally(self):
        for text, old, new in [
            ("module type S = sig val $v1 : int end let m = (module struct let v1 = 1 end : S)",
             "v1", "v2"),
            ("type t = A1 | B type u = t = A1 | B let x = $A1", "A1", "A2"),
            ("let x () = let exception E1 in raise $E1", "E1", "E2"),
        ]:
            with self.subTest(text):
                self.open("lib/draw.ml", text.replace("$", ""))
                self.assertEqual(self.rename("lib/draw.ml", text, new)["lib/draw.ml"],
                                 self.text("lib/draw.ml").replace(old, new))

    def test_files_that_changed_unannounced_are_read_again(self):
        self.rename("lib/shape.ml", "let $origin", "zero")
        main = self.root / "bin/main.ml"
        main.write_text("(* moved *)\n" + main.read_text())
        self.assertEqual(self.rename("lib/shape.ml", "let $origin", "zero")["bin/main.ml"],
                         main.read_text().replace("origin", "zero"))


class Writing(ServerTest):
    def complete(self, text):
        self.open("lib/draw.ml", text.replace("$", ""))
        items = self.ask("completion", "lib/draw.ml", text)["items"]
        return sorted(item["label"] for item in items)

    def test_completion(self):
        for text, labels in [
            ("let f alpha = let also = 1 in al$", ["alpha", "also"]),
            ("let x = List.fold_r$", ["fold_right", "fold_right2"]),
            ("let x = Shape.$", ["Dot", "Line", "origin", "point", "shift", "t", "x", "y"]),
            ("let f (p : Shape.point) = p.$", ["x", "y"]),
            ("open Shape let f = function Do$", ["Domain", "Dot"]),
            ("let f x = (Shape.sh$", ["shift"]),
            ("let f alpha =\n  let q = alp$\n\nlet g = 1", ["alpha"]),
            ("let x = Sha$", ["Shape"]),
            ("let x = Dra$", []),
            ("let x = 1.$", []),
            ("let x = (* The end.$ *) 1", []),
            ('let x = "The end.$"', []),
            ("let f r = r.$", ["contents"]),
        ]:
            with self.subTest(text):
                self.assertEqual(self.complete(text), labels)

    def test_signature_help(self):
        for text, parameter in [("let x = Shape.shift $", "by:int"),
                                ("let x = Shape.shift ~by:1 $", "Geo.Shape.point"),
                                ("let x = List.map succ $", "int list"),
                                ("let x = List.map (String.make 1 $) []", "char")]:
            with self.subTest(text):
                self.open("lib/draw.ml", text.replace("$", ""))
                found = self.ask("signatureHelp", "lib/draw.ml", text)
                signature = found["signatures"][0]
                start, end = signature["parameters"][found["activeParameter"]]["label"]
                self.assertEqual(signature["label"][start:end], parameter)

    def test_inlay_hints(self):
        self.open("lib/draw.ml", "let f a (b : int) = let c = [ b ] in (a, c)")
        hints = self.ask("inlayHint", "lib/draw.ml", range=EVERYTHING)
        self.assertEqual([(h["position"]["character"], h["label"]) for h in hints],
                         [(7, ": 'a"), (25, ": int list")])

    def test_a_fix_is_a_code_action(self):
        self.open("lib/draw.ml", 'let s = "😀é" let f n = f (n - 1)')
        (action,) = self.ask("codeAction", "lib/draw.ml", range=EVERYTHING)
        (edits,) = action["edit"]["changes"].values()
        self.assertEqual(apply_edits(self.text("lib/draw.ml"), edits),
                         'let s = "😀é" let rec f n = f (n - 1)')
