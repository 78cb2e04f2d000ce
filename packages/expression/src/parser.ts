import { InputError, parseNumber } from "@fluctfem/core";
import { suggest } from "@fluctfem/core/internal";
import { BINARY, UNARY, VARIADIC } from "./functions.js";
import { call, constant, type Tree } from "./tree.js";

/** Numbers by name, which any expression may use. */
export type Parameters = Readonly<Record<string, number>>;

const [MAX_LENGTH, MAX_DEPTH] = [5000, 100];
const TOKEN = /((?:\d+(?:\.\d*)?|\.\d+)(?:[eEdD][+-]?\d+)?)|([\p{L}_][\p{L}\d_]*)|\*\*|[<>=!]=|&&|\|\||\S/gu;

const COMPARISONS = ["<", "<=", ">", ">=", "==", "!="];

/** Recursive descent, one method for each level of precedence. It builds a tree; no text is ever run. */
class Parser {
  private readonly tokens: RegExpExecArray[];
  private at = 0;
  private depth = 0;

  constructor(
    private readonly text: string,
    private readonly variables: readonly string[],
    private readonly parameters: Parameters,
  ) {
    this.tokens = [...text.replace(/[−–]/g, "-").replace(/[×·⋅]/g, "*").matchAll(TOKEN)];
  }

  whole(): Tree {
    const result = this.conditional();
    if (this.at < this.tokens.length) this.unexpected();
    return result;
  }

  private get next(): string {
    return this.tokens[this.at]?.[0] ?? "";
  }

  private take(token: string): boolean {
    return this.next === token && ++this.at > 0;
  }

  private fail(problem: string, remedy: string): never {
    const shown = this.text.length > 70 ? `${this.text.slice(0, 70)}…` : this.text;
    const where = this.at < this.tokens.length ? `character ${this.tokens[this.at].index + 1}` : "the end";
    throw new InputError(`${problem} at ${where} of ${JSON.stringify(shown)}`, { remedy });
  }

  private unexpected(wanted?: string): never {
    const [token, number, name] = this.tokens[this.at] ?? [];
    if (token === undefined)
      this.fail(
        `expected ${wanted}`,
        "Complete it; inside [ ] or { }, put an expression with a comma in quotes.",
      );
    if (number && this.tokens[this.at - 1]?.[1])
      this.fail(`unexpected "${token}"`, "Do not group digits, and write a product with *.");
    if (number || name || token === "(") this.fail(`unexpected "${token}"`, "Write a product with *.");
    this.fail(
      `unexpected "${token}"`,
      token === "," || token === ";"
        ? "Write decimals with a point, do not group digits, and put commas between values."
        : token === "="
          ? "Compare with ==."
          : "Remove it, or supply what is missing before it.",
    );
  }

  private nested(parse: () => Tree): Tree {
    if (++this.depth > MAX_DEPTH)
      this.fail(`more than ${MAX_DEPTH} levels of nesting`, "Simplify the expression.");
    const result = parse();
    this.depth--;
    return result;
  }

  private conditional(): Tree {
    return this.nested(() => {
      const test = this.chain(["||"], () => this.chain(["&&"], () => this.comparison()));
      if (!this.take("?")) return test;
      const yes = this.conditional();
      if (!this.take(":")) this.unexpected('":"');
      const no = this.conditional();
      return call("?", test, yes, no);
    });
  }

  private chain(operators: readonly string[], operand: () => Tree): Tree {
    let left = operand();
    while (operators.includes(this.next)) left = call(this.tokens[this.at++][0], left, operand());
    return left;
  }

  /** a < x < b means what it does in mathematics. */
  private comparison(): Tree {
    const sum = (): Tree => this.chain(["+", "-"], () => this.chain(["*", "/", "%"], () => this.signed()));
    const tests: Tree[] = [];
    let left = sum();
    while (COMPARISONS.includes(this.next)) tests.push(call(this.tokens[this.at++][0], left, (left = sum())));
    return tests.length ? tests.reduce((all, test) => call("&&", all, test)) : left;
  }

  /** A power binds from the right, and tighter than a sign before it. */
  private signed(): Tree {
    const sign = ["-", "+", "!"].find((token) => this.take(token));
    if (sign) {
      const operand = this.nested(() => this.signed());
      return sign === "+" ? operand : call(sign === "-" ? "negate" : "!", operand);
    }
    const base = this.primary();
    if (!this.take("^") && !this.take("**")) return base;
    return call(
      "pow",
      base,
      this.nested(() => this.signed()),
    );
  }

  private primary(): Tree {
    const [, number, name] = this.tokens[this.at] ?? [];
    if (this.take("(")) {
      const inner = this.conditional();
      if (!this.take(")")) this.unexpected('")"');
      return inner;
    }
    const [index, given] = [this.variables.indexOf(name), Object.hasOwn(this.parameters, name ?? "")];
    if (name && this.tokens[this.at + 1]?.[0] === "(" && index < 0 && !given)
      return this.call(name.toLowerCase());
    if (!number && !name) this.unexpected("a value");
    if (index >= 0 && given)
      this.fail(`"${name}" is both a parameter and a variable`, "Give the parameter another name.");
    if (name && index < 0 && !given && name.toLowerCase() !== "pi" && name !== "π") {
      this.fail(
        `unknown name "${name}"`,
        UNARY.has(name)
          ? `Write ${name}(…).`
          : `Only ${[...this.variables, ...Object.keys(this.parameters), "pi"].join(", ")} can be used here.`,
      );
    }
    this.at++;
    if (index >= 0) return { kind: "variable", index };
    return constant(number ? parseNumber(number) : given ? this.parameters[name] : Math.PI);
  }

  private call(name: string): Tree {
    const [unary, binary] = [UNARY.get(name), BINARY.get(name)];
    if (!unary && !binary)
      this.fail(`unknown function "${name}"`, suggest(name, [...UNARY.keys(), ...BINARY.keys()]));
    const start = this.at;
    this.at += 2;
    const inputs = [this.conditional()];
    while (this.take(",")) inputs.push(this.conditional());
    if (!this.take(")")) this.unexpected('")"');
    if (unary && inputs.length === 1) return call(name, inputs[0]);
    if (binary && (inputs.length === 2 || (inputs.length > 2 && VARIADIC.includes(name))))
      return inputs.reduce((a, b) => call(name, a, b));
    this.at = start;
    this.fail(
      `${name} is given ${inputs.length === 1 ? "1 argument" : `${inputs.length} arguments`}`,
      `It takes ${unary ? "one" : "two"}.`,
    );
  }
}

export function parse(source: string | number, variables: readonly string[], parameters: Parameters): Tree {
  if (typeof source === "number") return constant(source);
  if (source.length > MAX_LENGTH) {
    throw new InputError(`an expression may have ${MAX_LENGTH} characters, and this has ${source.length}`, {
      remedy: "Shorten it.",
    });
  }
  return new Parser(source, variables, parameters).whole();
}

/** The names in a text, whether or not it is a sound expression. */
export function namesIn(text: string): string[] {
  return [...text.matchAll(TOKEN)].flatMap(([, , name]) => name ?? []);
}
