import { InputError } from "@fluctfem/core";
import { suggest } from "@fluctfem/core/internal";

/** A kind of part that plugins can add, such as elements. */
export interface Kind<Part> {
  /** The key of a plugin under which they stand. */
  readonly key: string;
  /** What a user calls one. */
  readonly noun: string;
  /** The method that marks one. Without it a part is a function, and with `orFunction` it may be. */
  readonly method?: string;
  readonly orFunction?: boolean;
  /** Whether two parts can have one name, since no case could mean both. */
  apart?(a: Part, b: Part): boolean;
  /** Wraps a part that is not built in, so that it is checked when a case uses it. */
  guard?(part: Part, name: string): Part;
  /** For another way of writing some kind of part: that kind, and the part as it should be. */
  convert?(part: Part): readonly [kind: Kind<unknown>, part: unknown];
}

export interface Entry<Part> {
  /** As it was registered. */
  readonly name: string;
  readonly part: Part;
  readonly builtIn: boolean;
}

const alike = (a: string, b: string): boolean => a.trim().toLowerCase() === b.trim().toLowerCase();

/** Parts by kind and name. Letter case does not matter in a name. */
export class Registry {
  private readonly kinds = new Map<string, Kind<unknown>>();
  private readonly entries = new Map<string, Entry<unknown>[]>();

  /** Takes a plugin: its `kinds`, and then its parts under the key of each kind. */
  add(plugin: object & { readonly kinds?: readonly Kind<unknown>[] }, builtIn = false): void {
    const { kinds } = this;
    if (typeof plugin !== "object" || plugin === null) {
      throw new InputError("the module's default export is not a plugin", {
        remedy: `Export an object with any of: ${[...kinds.keys()].join(", ")}.`,
      });
    }
    const { kinds: more = [], ...parts } = plugin;
    for (const kind of more) if (!kinds.has(kind.key)) kinds.set(kind.key, kind);
    for (const [key, named] of Object.entries(parts)) {
      const kind = kinds.get(key);
      if (!kind)
        throw new InputError(`a plugin cannot add "${key}"`, { remedy: suggest(key, [...kinds.keys()]) });
      for (const [name, part] of Object.entries(named ?? {})) this.addPart(kind, { name, part, builtIn });
    }
  }

  /** Every part of a kind, in the order in which they were added. */
  all<Part>(kind: Kind<Part>): readonly Entry<Part>[] {
    return (this.entries.get(kind.key) ?? []) as Entry<Part>[];
  }

  /** The last part of this name that `suits`. `place` is the key that asked for it. */
  find<Part>(
    kind: Kind<Part>,
    name: string,
    place: string,
    suits: (part: Part) => boolean = () => true,
  ): Entry<Part> {
    const suited = this.all(kind).filter(({ part }) => suits(part));
    const found = suited.findLast((entry) => alike(entry.name, name));
    if (found) return found;
    const known = [...new Set(suited.map((entry) => entry.name))];
    const hint = known.length > 0 ? suggest(name, known) : "List the module that adds it under plugins.";
    throw new InputError(`unknown ${kind.noun} "${name}"`, {
      place,
      remedy: hint.endsWith("?") ? `${hint} The choices are ${known.join(", ")}.` : hint,
    });
  }

  private addPart(kind: Kind<unknown>, { name, part, builtIn }: Entry<unknown>): void {
    const { key, noun, method, orFunction = !method } = kind;
    const marked = method && typeof (Object(part) as Record<string, unknown>)[method] === "function";
    const [home, own] = (marked && kind.convert?.(part)) || [kind, part];
    if (this.all(home).some((other) => alike(other.name, name) && !home.apart?.(other.part, own ?? {})))
      throw new InputError(`the ${noun} "${name}" exists already`, { remedy: "Give it another name." });
    if (!marked && !(orFunction && typeof part === "function"))
      throw new InputError(`${key}.${name} is no ${noun}`, {
        remedy: orFunction ? "Make it a function that builds one." : `Give it a ${method} method.`,
      });
    const guarded = builtIn ? own : (home.guard?.(own, name) ?? own);
    this.entries.set(home.key, [...this.all(home), { name, part: guarded, builtIn }]);
  }
}
