import { InputError, decodeText, expectAtMost } from "@fluctfem/core";
import { isMap, isNode, isSeq, type Document, type LineCounter } from "yaml";
import { describe } from "./values.js";
import { parseYaml } from "./yaml-text.js";

export const MOST_CASE_BYTES = 4e6;

export interface CaseSourceOptions {
  /** How errors refer to the text. Default "case". */
  readonly name?: string;
  /** Changes to make, each as `a.b=VALUE` with the value in YAML. `null` removes the key. */
  readonly overrides?: readonly string[];
}

type Container = Record<string, unknown>;

const isContainer = (value: unknown): value is Container => typeof value === "object" && value !== null;

function textOf(content: Uint8Array | string, name: string): string {
  try {
    expectAtMost(
      content.length,
      MOST_CASE_BYTES,
      "bytes in this case",
      "Put long lists of positions in a file.",
    );
    return decodeText(content);
  } catch (error) {
    throw error instanceof InputError ? error.at(name) : error;
  }
}

/** A case as the user wrote it, in YAML or JSON, which can say on what line a key stands. */
export class CaseSource {
  readonly name: string;
  readonly data: Container;
  private readonly document: Document;
  private readonly lines: LineCounter;
  private readonly overridden: string[] = [];
  /** The keys that a sweep has set, and their values in words. */
  private readonly swept: Readonly<Record<string, string>> = {};

  constructor(content: Uint8Array | string, { name = "case", overrides = [] }: CaseSourceOptions = {}) {
    this.name = name;
    const { document, data, lines } = parseYaml(textOf(content, name), (line) => `${name}, line ${line}`);
    if (!isContainer(data) || Array.isArray(data)) {
      throw new InputError(`expected a map of keys, got ${describe(data)}`, {
        place: name,
        remedy: "Start from an example: fluctfem init.",
      });
    }
    this.document = document;
    this.lines = lines;
    this.data = data;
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
      data: Object.fromEntries(data),
      swept: Object.fromEntries(swept) as unknown,
    });
    for (const [path, value] of Object.entries(values)) {
      const place = `sweep.${path}`;
      const lost = this.overridden.find((key) => `${key}.`.startsWith(`${path}.`));
      if (lost)
        throw new InputError(`this would replace --set ${lost}`, { place, remedy: "Add --set sweep=null." });
      point.assign(path, value, place);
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
    // A name with = in it goes in double quotes.
    const [, key, text] = /^((?:"[^"]*"|[^="])+)=(.+)$/s.exec(assignment) ?? [];
    const path = key?.trim().replaceAll('"', "").normalize();
    const place = `--set ${path ?? assignment}`;
    if (!path)
      throw new InputError("expected key=value", { place, remedy: "Write it like time.steps=1000." });
    this.assign(path, parseYaml(decodeText(text), () => place).data, place);
    this.overridden.push(path);
  }

  private assign(path: string, value: unknown, place: string): void {
    const keys = keysOf(path, this.data);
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
      const child = Object.hasOwn(parent, key) && parent[key] !== null ? parent[key] : {};
      if (!isContainer(child))
        throw new InputError(`${keys.slice(0, depth + 1).join(".")} is a single value, with no keys inside`, {
          place,
          remedy: "Set it whole.",
        });
      // Copied, since an alias or another point of a sweep may share it.
      parent = parent[key] = (Array.isArray(child) ? [...child] : { ...child }) as Container;
    });
  }
}

/** Whether one of two keys is, or lies inside, the other. */
function related(a: string, b: string): boolean {
  return `${a}.`.startsWith(`${b}.`) || b.startsWith(`${a}.`);
}

/** The keys along a path. A dot parts them, unless it is inside a name that the case has. */
function keysOf(path: string, data: unknown): string[] {
  const keys: string[] = [];
  for (let rest = `${path}.`; rest;) {
    const here = isContainer(data) ? data : {};
    const dotted = Array.isArray(here) ? [] : Object.keys(here).filter((key) => key.includes("."));
    const key = dotted.find((name) => rest.startsWith(`${name}.`)) ?? rest.slice(0, rest.indexOf("."));
    keys.push(key);
    [rest, data] = [rest.slice(key.length + 1), here[key]];
  }
  return keys;
}
