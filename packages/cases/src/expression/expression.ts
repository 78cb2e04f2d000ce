import { InputError } from "@fluctfem/core";
import { parseNumber } from "@fluctfem/core/internal";
import { suggest } from "../spelling.js";
import { BINARY, UNARY, VARIADIC, modulo } from "./functions.js";

/** Takes the variables' values, in the order in which they were declared. */
type Evaluate = (values: ArrayLike<number>) => number;

export interface Expression {
  readonly evaluate: Evaluate;
  /** The variables that appear in it. */
  readonly uses: ReadonlySet<string>;
}

const [MAX_LENGTH, MAX_DEPTH] = [5000, 100];
const TOKEN = /((?:\d+(?:\.\d*)?|\.\d+)(?:[eEdD][+-]?\d+)?)|([\p{L}_][\p{L}\d_]*)|\*\*|[<>=!]=|&&|\|\||\S/gu;

type Operators = ReadonlyMap<string, (a: Evaluate, b: Evaluate) => Evaluate>;

const OR: Operators = new Map([["||", (a, b) => (v) => +(a(v) !== 0 || b(v) !== 0)]]);
const AND: Operators = new Map([["&&", (a, b) => (v) => +(a(v) !== 0 && b(v) !== 0)]]);
const COMPARISONS: Operators = new Map([
  ["<", (a, b) => (v) => +(a(v) < b(v))],
  ["<=", (a, b) => (v) => +(a(v) <= b(v))],
  [">", (a, b) => (v) => +(a(v) > b(v))],
  [">=", (a, b) => (v) => +(a(v) >= b(v))],
  ["==", (a, b) => (v) => +(a(v) === b(v))],
  ["!=", (a, b) => (v) => +(a(v) !== b(v))],
]);
const SUMS: Operators = new Map([
  ["+", (a, b) => (v) => a(v) + b(v)],
  ["-", (a, b) => (v) => a(v) - b(v)],
]);
const PRODUCTS: Operators = new Map([
  ["*", (a, b) => (v) => a(v) * b(v)],
  ["/", (a, b) => (v) => a(v) / b(v)],
  ["%", (a, b) => (v) => modulo(a(v), b(v))],
]);

/** Recursive descent, one method for each level of precedence. It builds closures; no text is ever run. */
class Parser {
  readonly uses = new Set<string>();
  private readonly tokens: RegExpExecArray[];
  private at = 0;
  private depth = 0;

  constructor(
    private readonly text: string,
    private readonly variables: readonly string[],
  ) {
    this.tokens = [...text.replace(/[−–]/g, "-").replace(/[×·⋅]/g, "*").matchAll(TOKEN)];
  }

  whole(): Evaluate {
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

  private nested(parse: () => Evaluate): Evaluate {
    if (++this.depth > MAX_DEPTH)
      this.fail(`more than ${MAX_DEPTH} levels of nesting`, "Simplify the expression.");
    const result = parse();
    this.depth--;
    return result;
  }

  private conditional(): Evaluate {
    return this.nested(() => {
      const test = this.chain(OR, () => this.chain(AND, () => this.comparison()));
      if (!this.take("?")) return test;
      const yes = this.conditional();
      if (!this.take(":")) this.unexpected('":"');
      const no = this.conditional();
      return (v) => (test(v) ? yes(v) : no(v));
    });
  }

  private chain(operators: Operators, operand: () => Evaluate): Evaluate {
    let left = operand();
    for (let join; (join = operators.get(this.next)) && ++this.at;) left = join(left, operand());
    return left;
  }

  /** a < x < b means what it does in mathematics. */
  private comparison(): Evaluate {
    const sum = (): Evaluate => this.chain(SUMS, () => this.chain(PRODUCTS, () => this.signed()));
    const tests: Evaluate[] = [];
    let left = sum();
    for (let compare; (compare = COMPARISONS.get(this.next)) && ++this.at;)
      tests.push(compare(left, (left = sum())));
    return tests.length ? tests.reduce((all, test) => (v) => all(v) * test(v)) : left;
  }

  /** A power binds from the right, and tighter than a sign before it. */
  private signed(): Evaluate {
    const sign = ["-", "+", "!"].find((token) => this.take(token));
    if (sign) {
      const operand = this.nested(() => this.signed());
      return sign === "-" ? (v) => -operand(v) : sign === "!" ? (v) => +(operand(v) === 0) : operand;
    }
    const base = this.primary();
    if (!this.take("^") && !this.take("**")) return base;
    const exponent = this.nested(() => this.signed());
    return (v) => base(v) ** exponent(v);
  }

  private primary(): Evaluate {
    const [, number, name] = this.tokens[this.at] ?? [];
    if (this.take("(")) {
      const inner = this.conditional();
      if (!this.take(")")) this.unexpected('")"');
      return inner;
    }
    if (name && this.tokens[this.at + 1]?.[0] === "(" && !this.variables.includes(name))
      return this.call(name.toLowerCase());
    if (!number && !name) this.unexpected("a value");
    const index = this.variables.indexOf(name);
    if (name && index < 0 && name.toLowerCase() !== "pi" && name !== "π") {
      this.fail(
        `unknown name "${name}"`,
        UNARY.has(name)
          ? `Write ${name}(…).`
          : `Only ${[...this.variables, "pi"].join(", ")} can be used here.`,
      );
    }
    this.at++;
    if (index >= 0) {
      this.uses.add(name);
      return (v) => v[index];
    }
    const value = number ? parseNumber(number) : Math.PI;
    return () => value;
  }

  private call(name: string): Evaluate {
    const [unary, binary] = [UNARY.get(name), BINARY.get(name)];
    if (!unary && !binary)
      this.fail(`unknown function "${name}"`, suggest(name, [...UNARY.keys(), ...BINARY.keys()]));
    const start = this.at;
    this.at += 2;
    const inputs = [this.conditional()];
    while (this.take(",")) inputs.push(this.conditional());
    if (!this.take(")")) this.unexpected('")"');
    const [first] = inputs;
    if (unary && inputs.length === 1) return (v) => unary(first(v));
    if (binary && (inputs.length === 2 || (inputs.length > 2 && VARIADIC.includes(name))))
      return inputs.reduce((a, b) => (v) => binary(a(v), b(v)));
    this.at = start;
    this.fail(
      `${name} is given ${inputs.length === 1 ? "1 argument" : `${inputs.length} arguments`}`,
      `It takes ${unary ? "one" : "two"}.`,
    );
  }
}

/** Parses arithmetic in the given variables. */
export function parseExpression(source: string | number, variables: readonly string[] = []): Expression {
  if (typeof source === "number") return { evaluate: () => source, uses: new Set() };
  if (source.length > MAX_LENGTH) {
    throw new InputError(`an expression may have ${MAX_LENGTH} characters, and this has ${source.length}`, {
      remedy: "Shorten it.",
    });
  }
  const parser = new Parser(source, variables);
  return { evaluate: parser.whole(), uses: parser.uses };
}
