"""The server refuses what is past its limits and goes on, and long texts keep their places."""

import random
import re

from support import Client, ServerTest


def framed(body: bytes) -> bytes:
    return b"Content-Length: %d\r\n\r\n%s" % (len(body), body)


def place_of(text: str, offset: int) -> dict[str, int]:
    lines = re.split("\r\n|\r|\n", text[:offset])
    return {"line": len(lines) - 1, "character": len(lines[-1].encode("utf-16-le")) // 2}


def insertion(place: dict[str, int], text: str) -> dict[str, object]:
    return {"range": {"start": place, "end": place}, "text": text}


class Limits(ServerTest):
    def change(self, changes: list[dict[str, object]]) -> None:
        document = self.client.document(self.root / "lib/draw.ml")
        self.client.notify("textDocument/didChange", textDocument=document, contentChanges=changes)

    def test_messages(self) -> None:
        for body, complaint in [
            (b" " * (64 << 20) + b"1", "longer than 64 MB"),
            (b"[" + b"1," * 1000000 + b"1]", "a million values"),
            (b"[" + b"1," * 999999 + b"1]", "no request"),
            (b'"\\"' + b"," * 2000000 + b'"', "no request"),
            (b"[" * 2049 + b"]" * 2049, "depth"),
            (b"[" * 2048 + b"]" * 2048, "no request"),
        ]:
            with self.subTest(complaint):
                self.client.write(framed(body))
                self.assertIn(complaint, self.client.answer()["error"]["message"])
        self.assertEqual(self.open("lib/draw.ml"), [])

    def test_changes_that_go_back_and_forth_in_a_long_document(self) -> None:
        self.open("lib/draw.ml", " " * 2000000)
        self.change([insertion({"line": line, "character": 0}, " ") for line in [0, 1] * 300])
        self.client.write(Client.frame({"id": 1, "method": "no/such"}))
        while (message := self.client.receive())["method"] != "window/logMessage":
            pass
        self.assertIn("too many changes", message["params"]["message"])
        self.assertEqual(self.client.answer()["id"], 1)

    def test_places_after_random_changes(self) -> None:
        choose = random.Random(1)
        text = "(*" + " " * 1000 + "*) let _ = nothing"
        self.open("lib/draw.ml", text)
        for _ in range(30):
            changes = []
            for _ in range(30):
                at = choose.randrange(2, text.index("*)"))
                at -= text[at - 1:at + 1] == "\r\n"
                new = choose.choice(["\n", "\r", "\r\n", "é", "😀", "x" * 40])
                changes.append(insertion(place_of(text, at), new))
                text = text[:at] + new + text[at:]
            self.change(changes)
            (error,) = self.client.await_version(self.root / "lib/draw.ml")
            self.assertEqual(error["range"]["start"], place_of(text, text.index("nothing")))

    def test_a_deep_outline_is_flattened(self) -> None:
        self.open("lib/draw.ml", "module M = struct " * 60 + "end " * 60)
        symbols, widths = self.ask("documentSymbol", "lib/draw.ml"), []
        while symbols:
            widths.append(len(symbols))
            symbols = symbols[0]["children"]
        self.assertEqual(widths, [1] * 49 + [11])
