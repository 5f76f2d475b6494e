"""The playground, used with a mouse, a finger and a keyboard."""

import json

from site_case import SiteCase

from browser import CONTROL, query

PROGRAM = 'let s = "é😀" let id x = x let n = id 1, [| 2. |].(0)'
MISTAKE = 'let s = "é😀" let half x = x /. 2'

# Its types double in size at each line, until a limit ends the check.
ENDLESS = "let x0 z = z\n" + "".join(f"let x{i + 1} = (x{i}, x{i})\n" for i in range(40))


def word(text):
    """Code that finds the last occurrence of a text in the editor, as a range."""
    return f"""(() => {{
      const walker = document.createTreeWalker({query('.cm-content')}, NodeFilter.SHOW_TEXT);
      const range = new Range();
      for (let node; (node = walker.nextNode()); ) {{
        const at = node.data.lastIndexOf({json.dumps(text)});
        if (at >= 0) range.setStart(node, at), range.setEnd(node, at + 1);
      }}
      return range;
    }})()"""


class Use(SiteCase):
    def choose(self, menu, value):
        self.browser.evaluate(
            f"(m => {{ m.value = {json.dumps(value)};"
            f" m.dispatchEvent(new Event('change', {{bubbles: true}})) }})({query(menu)})"
        )
        self.settle()

    def view(self, name):
        self.browser.click(query(f"#tab-{name}"))
        self.settle()
        return self.browser.text("#output")

    def test_typing_shows_the_signature_and_the_link_holds_the_program(self):
        self.visit(code="")
        self.browser.click(query(".cm-line"))
        self.browser.type('let twice f x = f (f x) let s = "#&=%+é"')
        self.browser.wait_for_text("#text", "val twice : ('a -> 'a) -> 'a -> 'a")
        self.view("typed")
        self.browser.open(self.browser.evaluate("location.href"))
        self.browser.wait_for_text("#text", "let s : string")
        self.assertIn('"#&=%+é"', self.browser.text(".cm-content"))

    def test_a_damaged_link_gives_the_nearest_choices(self):
        self.visit(lang="constructor", view="toString", algo="-o", code="let x = 1")
        self.assertEqual(self.browser.text("#text"), "val x : int\n")

    def test_pointing_shows_a_type(self):
        self.visit(code=PROGRAM)
        self.browser.point(word("id"))
        self.browser.wait_for_text(".cm-tooltip", "int -> int\nval id : 'a -> 'a")
        self.browser.click(word(".("))
        self.browser.wait_for_text("#cursor", "float")

    def test_a_click_applies_a_fix(self):
        self.visit(code=MISTAKE)
        self.assertEqual(self.browser.text("#status"), "1 error")
        self.assertEqual(self.browser.text(".cm-lintRange-error"), "2")
        self.assertIn("val half : float -> float", self.browser.text("#text"))
        self.assertEqual(self.view("core"), "Mend the errors to see this.")
        self.browser.click(query(".fix"))
        self.browser.wait_for_text("#status", "Well typed")
        self.assertEqual(self.browser.text(".cm-content"), MISTAKE + ".0")
        self.assertIn("half", self.browser.text("#text"))

    def test_a_click_chooses_an_alternative(self):
        self.visit(code="let f (b : bool) = !b")
        self.assertEqual(self.browser.text(".fix"), "Perhaps")
        self.browser.click(query(".hint + .hint .fix"))
        self.browser.wait_for_text("#status", "Well typed")
        self.assertEqual(self.browser.text(".cm-content"), "let f (b : bool) = b")

    def test_the_tree_and_the_editor_follow_each_other(self):
        self.visit(code=PROGRAM, view="tree")
        self.browser.click(word("id"))
        self.browser.wait_for_text("#details", "Tvar id : int -> int\ntype arguments: 'a := int")
        self.browser.click(query("#tree .row"))
        self.assertEqual(self.browser.text(".cm-line").split(" let")[0], 'let s = "é😀"')
        marked = "[...document.querySelectorAll('.cm-line .current')].map(e => e.textContent)"
        self.assertEqual("".join(self.browser.evaluate(marked)), 'let s = "é😀"')

    def test_the_keyboard_alone(self):
        self.visit(code=MISTAKE)
        self.browser.press(*["Tab"] * 4)
        self.browser.press(".", modifiers=CONTROL)
        self.browser.wait_for_text("#status", "Well typed")
        self.browser.press("End")
        self.browser.wait_for_text("#cursor", "2.0\nfloat")
        self.browser.press("Tab", "ArrowRight", "ArrowRight")
        self.browser.wait_for_text("#tree", "TIlet half")
        self.browser.press("Tab", "End", "ArrowRight", "ArrowDown", "ArrowRight", "ArrowDown")
        self.assertEqual(self.browser.text("#details"), "Pvar half : float -> float")
        self.browser.press("Enter")
        self.browser.type("a_")
        self.browser.wait_for_text("#tree", "TIlet a_half")

    def test_a_phone(self):
        self.visit(phone=True, code=MISTAKE)
        self.browser.tap(word("half"))
        self.browser.wait_for_text("#cursor", "float -> float")
        self.browser.tap(query(".fix"))
        self.browser.wait_for_text("#status", "Well typed")
        self.browser.tap(query("#tab-tree"))
        self.browser.wait_for_text("#tree", "TIlet half")
        self.browser.tap(query("#tree .row"))
        self.browser.wait_for_text("#tree", "bind")
        self.assertEqual(self.browser.evaluate("document.documentElement.scrollWidth"), 390)

    def test_the_views_of_a_course(self):
        self.visit(lang="miniml", code="let id = fun x -> x in (id 1, id true)")
        self.assertEqual(self.browser.text("#text"), "- : int * bool\n")
        self.assertIn("- : int * bool = (1, true)", self.view("steps"))
        self.assertNotIn("mgu", self.view("trace"))
        self.choose("#algo", "w")
        self.assertIn("mgu", self.browser.text("#text"))
        self.assertEqual(self.browser.text("#command"), "mlfront -algo w -trace prog.mml")
        self.view("derivation")
        self.assertIn("⊢ id true : bool", self.browser.evaluate(query("#page") + ".srcdoc"))
        self.choose("#system", "simple")
        self.assertEqual(self.browser.text("#status"), "1 error")

    def test_each_example(self):
        self.visit()
        first = self.browser.text(".cm-content")
        titles = self.browser.evaluate(f"[...{query('#examples')}.options].map(o => o.text)")[1:]
        for index, title in enumerate(titles):
            with self.subTest(title):
                self.choose("#examples", str(index))
                status = "3 errors" if "Mistakes" in title else "Well typed"
                self.assertEqual(self.browser.text("#status"), status)
                self.assertNotIn("nothing to show", self.browser.text("#output"))
        self.browser.evaluate(f"history.go({1 - len(titles)})")
        self.browser.wait_for_text(".cm-content", first)

    def test_a_long_check_is_ended_by_a_button_or_by_an_edit(self):
        self.visit(code="")
        for by_button in (True, False):
            self.browser.click(query(".cm-line"))
            self.browser.press("a", modifiers=CONTROL)
            self.browser.type(f"(* {by_button} *) {ENDLESS}")
            self.browser.wait_for_text("#status", "Checking")
            if by_button:
                self.browser.click(query("#stop"))
                self.assertEqual(self.browser.text("#status"), "Stopped")
        self.browser.press("a", modifiers=CONTROL)
        self.browser.type("let x = 1")
        self.browser.wait_for_text("#text", "val x : int")

    def test_it_goes_on_after_the_browser_s_stack_has_run_out(self):
        self.visit(code="module M = struct " * 2000 + "end " * 2000)
        self.assertIn("nested too deeply", self.browser.text("#input"))
        self.choose("#examples", "0")
        self.assertEqual(self.browser.text("#status"), "Well typed")

    def test_source_text_stays_text(self):
        markup = "</script><img src=x><b>&amp;"
        self.visit(code=f'[@@@ocaml.ppwarning "{markup}"] let s = "{markup}"')
        self.assertIn(markup, self.browser.text("#problems"))
        self.assertIn(markup, self.view("typed"))
        self.assertIn(markup, self.view("core"))
        self.view("tree")
        self.browser.click(word("img"))
        self.browser.wait_for_text("#details", markup)
        self.assertIsNone(self.browser.evaluate(query("main b, main img[src]")))
