import { InputError } from "@fluctfem/core";
import { LineCounter, isMap, isNode, isSeq, parseDocument, type Document } from "yaml";
import { describe } from "./schema/values.js";

export interface CaseSourceOptions {
  /** How errors refer to the text. Default "case". */
  readonly name?: string;
  /** Changes to make, each as `a.b=VALUE` with the value in YAML. `null` removes the key. */
  readonly overrides?: readonly string[];
}

type Container = Record<string, unknown>;

const isContainer = (value: unknown): value is Container => typeof value === "object" && value !== null;

/** UTF-8, or UTF-16 with or without its mark. */
export function decodeText(content: Uint8Array | string): string {
  if (typeof content === "string") return content;
  const [a, b] = content;
  const encoding =
    (a === 0xff && b === 0xfe) || (a > 0 && b === 0)
      ? "utf-16le"
      : (a === 0xfe && b === 0xff) || a === 0
        ? "utf-16be"
        : "utf-8";
  return new TextDecoder(encoding).decode(content);
}

/** Text pasted from a page or a PDF has no-break spaces, and the parser does not end a line at a lone CR. */
function tidy(text: string): string {
  return text.replace(/\r(?!\n)/g, "\n").replace(/[\u00a0\u202f]/g, " ");
}

function parseYaml(
  text: string,
  placeAt: (offset: number) => string,
  lineCounter?: LineCounter,
): { document: Document; data: unknown } {
  const document = parseDocument(text, { lineCounter, prettyErrors: false, merge: true, stringKeys: true });
  const [fault] = [...document.errors, ...document.warnings];
  if (fault) {
    const remedy =
      fault.code === "DUPLICATE_KEY"
        ? "Keep one of the two."
        : fault.code === "TAB_AS_INDENT"
          ? "Indent with spaces."
          : "Check the brackets and the indentation, and put expressions in quotes.";
    throw new InputError(`not valid YAML (${fault.message.split("\n")[0]})`, {
      place: placeAt(fault.pos[0]),
      remedy,
    });
  }
  try {
    const data: unknown = document.toJS();
    // An alias inside its own anchor makes a cycle, which this refuses.
    JSON.stringify(data);
    return { document, data };
  } catch (error) {
    throw new InputError(`not valid YAML (${(error as Error).message.split("\n")[0]})`, {
      place: placeAt(0),
      remedy: "Write the values out, without aliases.",
    });
  }
}

/** A case as the user wrote it, in YAML or JSON, which can say on what line a key stands. */
export class CaseSource {
  readonly name: string;
  readonly data: Container;
  private readonly document: Document;
  private readonly lines = new LineCounter();
  private readonly overridden: string[] = [];
  /** The keys that a sweep has set, and their values in words. */
  private readonly swept: Readonly<Record<string, string>> = {};

  constructor(content: Uint8Array | string, { name = "case", overrides = [] }: CaseSourceOptions = {}) {
    this.name = name;
    const { document, data } = parseYaml(
      tidy(decodeText(content)),
      (offset) => this.lineAt(offset),
      this.lines,
    );
    if (!isContainer(data) || Array.isArray(data)) {
      throw new InputError(`expected a map of keys, got ${describe(data)}`, {
        place: name,
        remedy: "Start from an example: fluctfem init.",
      });
    }
    this.document = document;
    // Copied, so that an override of an aliased value changes only the place that it names.
    this.data = overrides.length ? (copy(data) as Container) : data;
    for (const override of overrides) this.override(override);
  }

  /** Runs `work`, and puts the file and line before the key of any refusal. */
  locating<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { place = "" } = error;
      // A place may go on into another file, as in "domain.file: a.msh, line 3".
      const [key] = place.split(": ");
      const set = this.overridden.some((path) => related(path, key));
      const own = Object.keys(this.swept).find((path) => related(path, key));
      const line = set
        ? `--set ${place}`
        : [this.lineOf(own ? `sweep.${own}` : key), place].filter(Boolean).join(": ");
      const point = Object.entries(this.swept).map(([path, value]) => `${path} = ${value}`);
      throw error.at(point.length > 0 ? `${line} (with ${point.join(", ")})` : line);
    }
  }

  /** Whether an override has set or removed this very key. */
  overrides(key: string): boolean {
    return this.overridden.includes(key);
  }

  /** This case without its sweep, and with these values at these keys. */
  sweptTo(values: Readonly<Record<string, unknown>>): CaseSource {
    const data = Object.entries(this.data).filter(([key]) => key !== "sweep" && key !== "plots");
    const swept = Object.entries(values).map(([path, value]) => [path, JSON.stringify(value)]);
    const point = Object.create(CaseSource.prototype) as CaseSource;
    Object.assign(point, this, {
      data: copy(Object.fromEntries(data)),
      swept: Object.fromEntries(swept) as unknown,
    });
    for (const [path, value] of Object.entries(values)) {
      const place = `sweep.${path}`;
      const lost = this.overridden.find((key) => `${key}.`.startsWith(`${path}.`));
      if (lost)
        throw new InputError(`this would replace --set ${lost}`, { place, remedy: "Add --set sweep=null." });
      point.assign(path, copy(value), place);
    }
    return point;
  }

  private lineAt(offset: number): string {
    return `${this.name}, line ${Math.max(1, this.lines.linePos(offset).line)}`;
  }

  /** The line of the key, or of as much of its path as is there. */
  private lineOf(key: string): string {
    let [node, rest, place]: [unknown, string, string] = [this.document.contents, `${key}.`, this.name];
    for (;;) {
      const entries = isMap(node)
        ? node.items.map((pair) => [String(pair.key), pair.key, pair.value])
        : isSeq(node)
          ? node.items.map((item, k) => [k, item, item])
          : [];
      const [name, marker, value] = entries.find(([name]) => rest.startsWith(`${name}.`)) ?? [];
      if (!isNode(marker) || !marker.range) return place;
      [node, rest, place] = [value, rest.slice(`${name}.`.length), this.lineAt(marker.range[0])];
    }
  }

  private override(assignment: string): void {
    const [, path, text] = /^\s*([^=]+?)\s*=(.+)$/s.exec(assignment) ?? [];
    const place = `--set ${path ?? assignment}`;
    if (!path)
      throw new InputError("expected key=value", { place, remedy: "Write it like time.steps=1000." });
    this.assign(path, parseYaml(text, () => place).data, place);
    this.overridden.push(path);
  }

  private assign(path: string, value: unknown, place: string): void {
    const keys = path.split(".");
    if (keys.includes("") || keys.includes("__proto__"))
      throw new InputError("expected key=value", { place, remedy: "Write a key like time.steps." });
    let parent = this.data;
    keys.forEach((key, depth) => {
      if (Array.isArray(parent) && !(/^\d+$/.test(key) && +key <= parent.length)) {
        throw new InputError(`${keys.slice(0, depth).join(".")} is a list of ${parent.length}`, {
          place,
          remedy: "Use an index from 0, or set the whole list.",
        });
      }
      if (depth === keys.length - 1) {
        if (value !== null) parent[key] = value;
        else if (Array.isArray(parent)) parent.splice(+key, 1);
        else delete parent[key];
        return;
      }
      const child = Object.hasOwn(parent, key) && parent[key] !== null ? parent[key] : (parent[key] = {});
      if (!isContainer(child))
        throw new InputError(`${keys.slice(0, depth + 1).join(".")} is a single value, with no keys inside`, {
          place,
          remedy: "Set it whole.",
        });
      parent = child;
    });
  }
}

/** Whether one of two keys is, or lies inside, the other. */
function related(a: string, b: string): boolean {
  return `${a}.`.startsWith(`${b}.`) || b.startsWith(`${a}.`);
}

function copy(value: unknown): unknown {
  if (!isContainer(value)) return value;
  return Array.isArray(value)
    ? value.map(copy)
    : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)]));
}
