// Errors and warnings: underlined in the editor, and listed below it with a button for each fix.
// They come as the command's JSON, which docs/command.md describes.
import { setDiagnostics } from "@codemirror/lint";
import { element } from "../../src/emit/html/text.js";
import { goTo } from "./editor.js";
import { Offsets } from "./offsets.js";

/** @import { EditorView } from "@codemirror/view" */

/** @typedef {{file: string, start_line: number, start_offset: number, end_offset: number}} Span */
/** @typedef {{message: string, edits: {span: Span, replacement: string}[]}} Fix */
/** @typedef {{span: Span | null, message: string}} Note */
/** @typedef {{notes: Note[], fixes: Fix[], alternatives?: Fix[]}} Advice */
/** @typedef {Note & Advice & {severity: "warning" | "error" | "trouble"}} Problem */

const MOST_LISTED = 100;

/**
 * A line that is not JSON is a complaint of the command itself.
 * @param {string} line
 * @returns {Problem}
 */
const readProblem = (line) =>
  line.startsWith("{")
    ? JSON.parse(line)
    : { severity: "trouble", span: null, message: line, notes: [], fixes: [] };

/**
 * @param {string} className
 * @param {string} text
 * @param {() => void} action
 */
function button(className, text, action) {
  const made = element("button", className, text);
  made.addEventListener("click", action);
  return made;
}

export class ProblemList {
  /**
   * @param {HTMLElement} list
   * @param {EditorView} editor
   */
  constructor(list, editor) {
    this.list = list;
    this.editor = editor;
    /** @type {Problem[]} */
    this.problems = [];
    this.file = "";
    this.offsets = new Offsets("");
  }

  /**
   * @param {string} file whose text is in the editor
   * @param {string} json
   */
  show(file, json) {
    this.file = file;
    this.offsets = new Offsets(this.editor.state.doc.toString());
    this.problems = json.split("\n").filter(Boolean).map(readProblem);
    this.list.replaceChildren(...this.problems.slice(0, MOST_LISTED).map((p) => this.entry(p)));
    const underlined = this.problems.flatMap((problem) => this.underline(problem));
    this.editor.dispatch(setDiagnostics(this.editor.state, underlined));
  }

  /** Such as "2 errors, 1 warning"; empty if there is none. */
  summary() {
    const warnings = this.problems.filter((problem) => problem.severity === "warning").length;
    return Object.entries({ error: this.problems.length - warnings, warning: warnings })
      .flatMap(([noun, count]) => (count ? `${count} ${noun}${count > 1 ? "s" : ""}` : []))
      .join(", ");
  }

  /**
   * Nothing for a place in another file, or once the text has changed.
   * @param {Span | null} span
   */
  rangeOf(span) {
    if (span?.file !== this.file || this.editor.state.doc.toString() !== this.offsets.text) return;
    return this.offsets.toRange({ start: span.start_offset, end: span.end_offset });
  }

  /** @param {Fix[]} fixes */
  apply(fixes) {
    const changes = fixes
      .flatMap((fix) => fix.edits)
      .flatMap(({ span, replacement }) => {
        const range = this.rangeOf(span);
        return range ? { ...range, insert: replacement } : [];
      });
    this.editor.dispatch({ changes });
    if (changes.length && this.list.matches(":has(:focus-visible)")) this.editor.focus();
  }

  /**
   * Applies the fixes of the problem at a position, or else of the first that has any.
   * @param {number} position
   */
  fixNear(position) {
    const fixable = this.problems.filter((problem) => problem.fixes.length);
    const here = fixable.find(({ span }) => {
      const range = this.rangeOf(span);
      return range && range.from <= position && position <= range.to;
    });
    this.apply((here ?? fixable.at(0))?.fixes ?? []);
  }

  /**
   * @param {Problem} problem
   * @returns {import("@codemirror/lint").Diagnostic[]}
   */
  underline({ span, severity, message, fixes }) {
    const range = this.rangeOf(span);
    const actions = fixes.length ? [{ name: "Fix", apply: () => this.apply(fixes) }] : [];
    if (!range) return [];
    return [{ ...range, severity: severity === "warning" ? severity : "error", message, actions }];
  }

  /**
   * @param {string} className
   * @param {Note} note
   */
  paragraph(className, { span, message }) {
    const visit = () => {
      const range = this.rangeOf(span);
      if (range) goTo(this.editor, range);
    };
    const place =
      span?.file === this.file ? [button("place", `line ${span.start_line}`, visit)] : [];
    return element("div", className, ...place, element("pre", "", message));
  }

  /**
   * @param {string} label
   * @param {Fix} fix
   */
  offer(label, fix) {
    const apply = button("fix", label, () => this.apply([fix]));
    return element("div", "hint", apply, element("pre", "", fix.message));
  }

  /** @param {Problem} problem */
  entry(problem) {
    const notes = problem.notes.map((note) => this.paragraph("note", note));
    const fixes = [
      ...problem.fixes.map((fix) => this.offer("Fix", fix)),
      ...(problem.alternatives ?? []).map((fix, i) => this.offer(i ? "Or" : "Perhaps", fix)),
    ];
    return element("li", problem.severity, this.paragraph("message", problem), ...notes, ...fixes);
  }
}
