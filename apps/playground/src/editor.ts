import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { yaml } from "@codemirror/lang-yaml";
import { defaultHighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { StateEffect, StateField } from "@codemirror/state";
import {
  Decoration,
  EditorView,
  WidgetType,
  keymap,
  lineNumbers,
  type DecorationSet,
} from "@codemirror/view";
import { element } from "./dom.js";
import type { Fault } from "./messages.js";

class Note extends WidgetType {
  constructor(private readonly text: string) {
    super();
  }

  toDOM(): HTMLElement {
    return Object.assign(element("div", this.text), { className: "fault-note" });
  }
}

const setMarks = StateEffect.define<DecorationSet>();
const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, { effects, changes }) =>
    effects.find((effect) => effect.is(setMarks))?.value ?? old.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** The case's text. Tab is left to the browser, so the keyboard can always move on. */
export class Editor {
  private readonly view: EditorView;

  constructor(parent: HTMLElement, onEdit: () => void) {
    this.view = new EditorView({
      parent,
      extensions: [
        lineNumbers(),
        history(),
        // The page has its own use for this one.
        keymap.of([...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"), ...historyKeymap]),
        yaml(),
        syntaxHighlighting(defaultHighlightStyle),
        marks,
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": "The case, in YAML" }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
      ],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** It can be undone. */
  set text(insert: string) {
    const changes = { from: 0, to: this.view.state.doc.length, insert };
    this.view.dispatch({ changes, selection: { anchor: 0 }, annotations: isolateHistory.of("full") });
  }

  /** Marks a line, with a note under it, in place of any earlier mark. */
  mark(at: Fault["at"]): void {
    const { view } = this;
    if (!at) return view.dispatch({ effects: setMarks.of(Decoration.none) });
    const { from, to } = view.state.doc.line(Math.min(at.line, view.state.doc.lines));
    const marked = Decoration.set([
      Decoration.line({ class: "fault-line" }).range(from),
      Decoration.widget({ widget: new Note(at.note), block: true, side: 1 }).range(to),
    ]);
    view.dispatch({ effects: setMarks.of(marked) });
    // Someone who is typing should keep their place.
    if (!view.hasFocus)
      view.scrollDOM.scrollTop = view.lineBlockAt(from).top - view.scrollDOM.clientHeight / 2;
  }
}
