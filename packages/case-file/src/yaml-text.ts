import { InputError, expectAtMost } from "@fluctfem/core";
import {
  Composer,
  Lexer,
  LineCounter,
  Parser,
  isAlias,
  isCollection,
  isNode,
  isPair,
  isScalar,
  isSeq,
  type CST,
  type Document,
  type Node,
  type YAMLError,
} from "yaml";

const MOST = { depth: 50, aliases: 10_000, values: 1_000_000 };

export interface ParsedYaml {
  readonly document: Document;
  readonly data: unknown;
  readonly lines: LineCounter;
}

/** Says where a line is, for an error. */
type Place = (line: number) => string;

// One that is not closed runs to the end of its line, so that no text is scanned twice.
const QUOTED = String.raw`"[^"\\\n]*(?:\\.[^"\\\n]*){0,999}"?|(?<![\p{L}\d])'[^'\n]*'?`;
const JSON_COMMENT = new RegExp(String.raw`${QUOTED}|(?<![^\s,{}[\]"\d])(//.*|/\*[^]*?(?:\*/|$))`, "gu");
const CURLY_QUOTES = new RegExp(
  String.raw`${QUOTED}|(?<=(?:^|[:,[{-])[ \t]{0,99})(?:[“„”]([^“„”"\n]*)[”“]|[‘‚]([^‘‚’'\n]*)[’‘])(?=[ \t]*(?:$|[:,\]}#]))`,
  "gmu",
);

/** Undoes what pages, word processors and JSON editors put in. Every line keeps its number. */
function tidy(text: string): string {
  const plain = text
    .normalize()
    .replace(/[\u200b\u2060\ufeff]|^```\w*$/gm, "")
    .replace(/[\u00a0\u2000-\u200a\u202f\u3000]/g, " ")
    .replace(CURLY_QUOTES, (all, double?: string, single?: string) =>
      double === undefined && single === undefined
        ? all
        : `'${(double ?? single ?? "").replaceAll("'", "''")}'`,
    );
  if (!/^\s*(\{|\/[/*])/.test(plain)) return plain;
  const bare = plain.replace(JSON_COMMENT, (all, comment?: string) => comment?.replace(/[^\n]/g, "") ?? all);
  return /^\s*\{/.test(bare) ? bare : plain;
}

const NOT_UTF8 = [
  "the text is not in UTF-8, and does not say which code page it is in",
  "Save the file as UTF-8.",
] as const;

function remedyFor({ code }: YAMLError, line: string): string {
  if (code === "TAB_AS_INDENT") return "Indent with spaces.";
  if (code === "BAD_DQ_ESCAPE") return "In double quotes a backslash starts an escape: write a path with /.";
  if (/^[^\s:{[][^:]*$/.test(line)) return "Write key: value, or start a title or a remark with #.";
  return "Check the brackets and the indentation, and put expressions in quotes.";
}

/** One reading of a text. Its size is measured on the syntax tree, before any alias is expanded. */
class Reading {
  readonly lines = new LineCounter();
  readonly document: Document;
  private readonly anchors = new Map<string, { values: number; depth: number } | undefined>();

  constructor(
    private readonly text: string,
    private readonly place: Place,
  ) {
    const composer = new Composer({ schema: "core", merge: true, stringKeys: true, uniqueKeys: false });
    const [first, ...others] = composer.compose(this.tokens(), true, text.length);
    const second = others.find(({ contents }) => !isScalar(contents) || contents.value !== null);
    if (second) this.fail(second.range[0], "a second document starts here", "Keep one case in a file.");
    this.document = first;
  }

  get fault(): YAMLError | undefined {
    return this.document.errors[0] ?? this.document.warnings[0];
  }

  finish(): ParsedYaml {
    const { document, lines, fault } = this;
    if (fault) {
      const line = this.text.split("\n")[lines.linePos(fault.pos[0]).line - 1] ?? "";
      if (line.includes("\ufffd")) this.fail(fault.pos[0], ...NOT_UTF8);
      this.fail(fault.pos[0], `not valid YAML (${fault.message.split("\n")[0]})`, remedyFor(fault, line));
    }
    this.measure(document.contents);
    try {
      return { document, lines, data: document.toJS({ maxAliasCount: -1 }) };
    } catch (error) {
      return this.fail(
        0,
        `not valid YAML (${(error as Error).message.split("\n")[0]})`,
        "Write the values out, without aliases.",
      );
    }
  }

  private fail(offset: number, problem: string, remedy?: string): never {
    throw new InputError(problem, {
      place: this.place(Math.max(1, this.lines.linePos(offset).line)),
      remedy,
    });
  }

  private atMost(offset: number, amount: number, most: number, what: string): void {
    try {
      expectAtMost(amount, most, what, "Put long lists of positions in a file.");
    } catch (error) {
      this.fail(offset, (error as InputError).problem, (error as InputError).remedy);
    }
  }

  private tooDeep(offset: number): never {
    this.fail(offset, `more than ${MOST.depth} levels of nesting`, "Check the brackets and the indentation.");
  }

  private *tokens(): Generator<CST.Token> {
    const parser = new Parser(this.lines.addNewLine);
    this.lines.addNewLine(0);
    // Parsing takes seconds for a million values, and counting what parts them takes none.
    this.atMost(
      0,
      this.text.length - this.text.replace(/[,\n]/g, "").length,
      MOST.values,
      "commas and lines",
    );
    let aliases = 0;
    for (const lexeme of new Lexer().lex(this.text)) {
      if (lexeme.startsWith("*")) this.atMost(parser.offset, ++aliases, MOST.aliases, "aliases or more");
      for (const token of parser.next(lexeme)) {
        yield token;
        if (token.type === "error") return;
      }
      if (parser.stack.length > MOST.depth + 2) this.tooDeep(parser.offset);
    }
    yield* parser.end();
  }

  /** How many values a node stands for, and how deep they go. */
  private measure(node: unknown): { values: number; depth: number } {
    const size = { values: 1, depth: 0 };
    if (!isNode(node)) return size;
    const [offset] = node.range ?? [0];
    if (isAlias(node)) {
      return (
        this.anchors.get(node.source) ??
        this.fail(
          offset,
          `*${node.source} has no complete anchor before it`,
          "Define it first, or put the text in quotes.",
        )
      );
    }
    if (node.anchor) this.anchors.set(node.anchor, undefined);
    if (isScalar(node) && typeof node.value === "string") {
      if (node.value.includes("\ufffd")) this.fail(offset, ...NOT_UTF8);
      // A long text counts for more, since each copy of it may be parsed.
      size.values += node.value.length >> 5;
    }
    if (isCollection(node)) {
      if (node.flow) this.refuseDecimalCommas(node);
      const keys = new Set<unknown>();
      for (const item of node.items) {
        if (isPair(item)) this.checkKey(item.key, keys);
        const inner = this.measure(isPair(item) ? item.value : item);
        size.values += inner.values;
        size.depth = Math.max(size.depth, inner.depth + 1);
      }
      this.atMost(offset, size.values, MOST.values, "values, with every alias written out");
      if (size.depth > MOST.depth) this.tooDeep(offset);
    }
    if (node.anchor) this.anchors.set(node.anchor, size);
    return size;
  }

  private checkKey(key: unknown, seen: Set<unknown>): void {
    this.measure(key);
    if (!isScalar(key)) return;
    const [offset] = key.range ?? [0];
    if (key.value === "__proto__") this.fail(offset, "__proto__ cannot be a key", "Use another name.");
    if (seen.has(key.value) && key.value !== "<<")
      this.fail(offset, `the key ${String(key.value)} is given twice`, "Keep one of the two.");
    seen.add(key.value);
  }

  /** In brackets a comma separates, so 0,5 would be two values. That is believed only where all commas are alike. */
  private refuseDecimalCommas(node: Node): void {
    const [start, end] = node.range ?? [0, 0];
    const inside = this.text.slice(start + 1, end - 1).trim();
    const parts = inside.split(/, +|; */);
    const numbers = parts.every((part) => /^[-−+]?\d+([.,]\d+)?([ed][-+]?\d+)?$/i.test(part));
    const suspect = isSeq(node)
      ? numbers && parts.find((part) => (parts.length > 1 ? /,/ : /,0\d/).test(part))
      : /: +([-−+]?\d+,\d+)([ed][-+]?\d+)? *(,|;|$)/i.exec(
          inside.replace(new RegExp(QUOTED, "gu"), '""'),
        )?.[1];
    if (suspect)
      this.fail(
        start,
        `${suspect} may be one number with a decimal comma, or two`,
        "Write decimals with a point, and put a comma and a space between values.",
      );
  }
}

/** Tabs have no width in YAML. A text that is indented by tabs alone is read if their width makes no difference. */
function untabbed(text: string, place: Place): ParsedYaml | undefined {
  if (/^ +[^\s#]|^ +\t+[^\s#]/m.test(text)) return undefined;
  const spaced = (width: number): string =>
    text.replace(
      /^(\t*)(-\t)?/gm,
      (_, tabs: string, dash?: string) => " ".repeat(width * tabs.length) + (dash ? "-".padEnd(width) : ""),
    );
  const [first, second] = [2, 4]
    .map((width) => new Reading(spaced(width), place))
    .filter(({ fault }) => !fault)
    .map((reading) => reading.finish());
  return second && JSON.stringify(first.data) !== JSON.stringify(second.data) ? undefined : first;
}

/** YAML or JSON as people save it, within the limits. */
export function parseYaml(given: string, place: Place): ParsedYaml {
  const text = tidy(given);
  const reading = new Reading(text, place);
  return (reading.fault && /^\t/m.test(text) && untabbed(text, place)) || reading.finish();
}
